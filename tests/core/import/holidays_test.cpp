#include "formats/workbook.h"
#include "import/tables/holidays.h"
#include "import/tables/holidays_ics.h"
#include "import/tables/yearly_dates.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

/// "2027-01-01 6 New Year", with -1 for no service.
QStringList read(const QByteArray& bytes, const Answers& answers = {}) {
    const HolidayList list = isIcsCalendar(bytes) ? readIcsHolidays(bytes, "days.csv", "Europe/Kyiv")
                                                  : readHolidays(readWorkbook(bytes, "days.csv"), answers);
    QStringList texts;
    for (const auto& [date, holiday] : list.holidays) {
        texts << QString("%1 %2 %3")
                     .arg(isoText(date))
                     .arg(holiday.runsAs.value_or(-1))
                     .arg(holiday.name.c_str())
                     .trimmed();
    }
    return texts;
}

std::string refusal(const QByteArray& bytes) {
    return test::refusalOf([&] { read(bytes); });
}

QByteArray calendarWith(const QByteArray& events) {
    return QByteArray("BEGIN:VCALENDAR\nVERSION:2.0\n" + events + "END:VCALENDAR\n").replace("\n", "\r\n");
}

TEST(HolidayFiles, WhatADateRunsAsMayBeSaidInWords) {
    EXPECT_THAT(
        read("date,timetable\n2027-12-23,Normal service\n2027-12-24,wie Samstag\n2027-12-25,Closed\n"),
        ElementsAre("2027-12-24 5", "2027-12-25 -1"));
}

TEST(HolidayFiles, TablesComeInAnyOrderOfColumns) {
    EXPECT_THAT(read("2027-01-01\n"), ElementsAre("2027-01-01 6"));
    EXPECT_THAT(read("name;date;runs as\nEve;24.12.2027;Sat\nDay;25.12.2027;none\n"),
                ElementsAre("2027-12-24 5 Eve", "2027-12-25 -1 Day"));
    EXPECT_THAT(read("Holidays of the year\n\nDate,Until,Name\n2027-12-25,2027-12-26,Feast\n"),
                ElementsAre("2027-12-25 6 Feast", "2027-12-26 6 Feast"));
}

TEST(HolidayFiles, TheWeekdayOfTheDateIsNotWhatItRunsAs) {
    EXPECT_THAT(read("1 Jan 2027,Friday,New Year\n3 May 2027,Monday,May Day\n"),
                ElementsAre("2027-01-01 6 New Year", "2027-05-03 6 May Day"));
}

TEST(HolidayFiles, DayAndMonthAreDecidedByTheWholeColumnOrAskedAbout) {
    EXPECT_THAT(read("05/03/2027\n12/25/2027\n"), ElementsAre("2027-05-03 6", "2027-12-25 6"));
    EXPECT_THAT(refusal("05/03/2027\n"), HasSubstr("05/03/2027"));
    EXPECT_THAT(read("05/03/2027\n", {{"date-order", {"dmy"}}}), ElementsAre("2027-03-05 6"));
}

TEST(HolidayFiles, ErrorsNameThePlaceAndTheValue) {
    EXPECT_THAT(refusal("date,name\n2027-01-01,A\n2027-02-30,B\n"),
                AllOf(HasSubstr("days.csv:3:"), HasSubstr("2027-02-30")));
    EXPECT_THAT(refusal("date,runs as\n2027-01-01,Funday\n"),
                AllOf(HasSubstr(":2:"), HasSubstr("\"Funday\"")));
    EXPECT_THAT(refusal("Dear all\nsee you soon\n"),
                AllOf(HasSubstr(":1:"), HasSubstr("\"Dear all\" is not a date")));
    EXPECT_THAT(refusal("2027-01-01,Sun\n2027-01-01,Sat\n"), HasSubstr("2027-01-01 is listed twice"));
    EXPECT_THAT(refusal("1950-01-01..2090-01-01\n"), HasSubstr("over the limit"));
}

TEST(HolidayFiles, AnEventOfACalendarEndsBeforeItsEnd) {
    EXPECT_THAT(
        read(calendarWith("BEGIN:VEVENT\nDTSTART;VALUE=DATE:20271225\nDTEND;VALUE=DATE:20271227\nSUMMARY:"
                          "Rest\\, fea\n st\nEND:VEVENT\n"
                          "BEGIN:VEVENT\nDTSTART;VALUE=DATE:20270601\nSTATUS:CANCELLED\nEND:VEVENT\n")),
        ElementsAre("2027-12-25 6 Rest, feast", "2027-12-26 6 Rest, feast"));
}

TEST(HolidayFiles, DatesMayStandAcrossOrUnderTheirYears) {
    EXPECT_THAT(read("2027-01-01,2027-03-08\n"), ElementsAre("2027-01-01 6", "2027-03-08 6"));
    EXPECT_THAT(read("Holiday,2027,2028\nSpring,29 March,17 April\n"),
                ElementsAre("2027-03-29 6 Spring", "2028-04-17 6 Spring"));
}

TEST(HolidayFiles, AHolidayMayComeEachYearOrFollowEitherEaster) {
    EXPECT_EQ(easterSunday(2027, Easter::Western), QDate(2027, 3, 28));
    EXPECT_EQ(easterSunday(2049, Easter::Western), QDate(2049, 4, 18));
    EXPECT_EQ(easterSunday(2027, Easter::Orthodox), QDate(2027, 5, 2));
    EXPECT_EQ(easterSunday(2024, Easter::Orthodox), QDate(2024, 5, 5));
    const int year = QDate::currentDate().year() + 3;
    const auto line = [](QDate date) { return date.toString(Qt::ISODate) + " 6"; };
    EXPECT_THAT(
        read("date\n24 Aug\nEaster-2\nOrthodox Easter+1\n"),
        testing::IsSupersetOf({line({year, 8, 24}), line(easterSunday(year, Easter::Western).addDays(-2)),
                               line(easterSunday(year, Easter::Orthodox).addDays(1))}));
}

TEST(HolidayFiles, ACalendarIsReadAsItsStandardSays) {
    const auto event = [](const QByteArray& lines) {
        return "BEGIN:VEVENT\nUID:u\n" + lines + "\nEND:VEVENT\n";
    };
    EXPECT_THAT(read(calendarWith(event("DTSTART;VALUE=DATE\n :20270824\nSUMMARY:\xD0\n \x94"))),
                ElementsAre("2027-08-24 6 Д"));
    EXPECT_THAT(read(calendarWith(event("DTSTART:20270823T210000Z\nDTEND:20270824T210000Z"))),
                ElementsAre("2027-08-24 6"));
    EXPECT_THAT(read(calendarWith(event("DTSTART:20270823T220000Z\nDTEND:20270823T230000Z"))),
                ElementsAre("2027-08-24 6"));
    EXPECT_THAT(read(calendarWith(event("DTSTART;VALUE=DATE:20270301\nRRULE:FREQ=YEARLY;COUNT=2") +
                                  event("RECURRENCE-ID;VALUE=DATE:20280301\nDTSTART;VALUE=DATE:20280303"))),
                ElementsAre("2027-03-01 6", "2028-03-03 6"));
    EXPECT_THAT(read(calendarWith(event("DTSTART:20270301T000000\nRDATE;VALUE=PERIOD:20270601T000000/P2D"))),
                ElementsAre("2027-03-01 6", "2027-06-01 6", "2027-06-02 6"));
    EXPECT_THAT(read(calendarWith(event("DTSTART;VALUE=DATE:20270301\nDESCRIPTION:Observance")) +
                     calendarWith(event("DTSTART;VALUE=DATE:20270302"))),
                ElementsAre("2027-03-02 6"));
    const HolidayList list =
        readIcsHolidays(calendarWith(event("DTSTART;VALUE=DATE:20270301\nRRULE:FREQ=OFTEN")), "f", "UTC");
    EXPECT_THAT(describe(list.remarks, 1).join("").toStdString(), HasSubstr("repeats cannot be read"));
}

TEST(HolidayFiles, AnEventThatRecursGivesEachOfItsDates) {
    EXPECT_THAT(
        read(calendarWith(
            "BEGIN:VEVENT\nDTSTART;VALUE=DATE:20270503\nRRULE:FREQ=YEARLY;BYMONTH=5;BYDAY=1MO;COUNT=3\n"
            "EXDATE;VALUE=DATE:20280501\nSUMMARY:May\nEND:VEVENT\n")),
        ElementsAre("2027-05-03 6 May", "2029-05-07 6 May"));
}

} // namespace
} // namespace homeward
