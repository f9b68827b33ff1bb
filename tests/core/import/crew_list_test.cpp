#include "formats/text_file.h"
#include "import/tables/crew_list.h"
#include "import/tables/leave_text.h"
#include "support/lines.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using testing::HasSubstr;

/// Each crew with its days, and then the warnings or the refusal.
std::string listed(const QString& text, const CrewListOptions& options = {depotAt(Terminal::A)}) {
    QStringList parts;
    const std::string refusal = test::refusalOf([&] {
        const CrewList list = readCrews(readDelimited(text, {"f"}),
                                        Workplaces(Project{.places = {{"Alder"}, {"Brook"}}}), options);
        const auto day = [](const char* name, std::optional<Date> date) {
            return date ? name + toQDate(*date).toString(Qt::ISODate) : QString();
        };
        for (const roster::Crew& crew : list.crews) {
            const QString sick = absencesText(crew.absences, true);
            parts << QStringList{QString::fromStdString(crew.name), absencesText(crew.absences, false),
                                 sick.isEmpty() ? sick : "sick " + sick, day("from ", crew.firstDay),
                                 day("until ", crew.lastDay)}
                         .join(' ')
                         .simplified();
        }
        parts << describe(list.remarks, 9);
    });
    return parts.isEmpty() ? refusal : parts.join(" | ").toStdString();
}

TEST(CrewList, ALeaveIsReadHoweverItIsLaidOut) {
    for (const char* text : {
             "Crew 1,A,2027-02-08..2027-02-14\nCrew 2,B",
             "name,leave,until\nCrew 1,2027-02-08,2027-02-14\nCrew 2,,",
             "Staff list\n\nDriver name,Leave from,Leave to,Depot\nCrew 1,08.02.2027,14.02.2027,Alder\nCrew "
             "2,,,Brook",
             "ПІБ;Відпустка;;Депо\n;з;по;\nCrew 1;08.02.27;14.02.27;A\nCrew 2;;;B",
             "Name,Leave from,Back at work\nCrew 1,08/02/2027,15/02/2027\nCrew 2",
             "Leave from,Name,Leave to\n2027-02-08,Crew 1,2027-02-14\n,Crew 2",
             "Name,Type,From,To\nCrew 1,Holiday,2027-02-08,2027-02-14\nCrew 2",
             "First name,Surname,Holiday start,Holiday end\nCrew,1,46426,46432\nCrew,2",
         }) {
        EXPECT_EQ(listed(text), "Crew 1 2027-02-08..2027-02-14 | Crew 2") << text;
    }
    for (const char* second : {"Crew 1,A,2027-02-15", ",,2027-02-15"}) {
        EXPECT_EQ(listed(QString("name,depot,leave\nCrew 1,A,2027-02-03\n") + second),
                  "Crew 1 2027-02-03, 2027-02-15");
    }
    EXPECT_EQ(
        listed("name,sick from,sick to,joins,last day\nCrew 1,2027-02-03,2027-02-04,2027-02-01,2027-03-31"),
        "Crew 1 sick 2027-02-03..2027-02-04 from 2027-02-01 until 2027-03-31");
}

TEST(CrewList, OtherShapesOfLeaveAreRead) {
    for (const char* text : {
             "Driver,First day off,Last day off\nAnn,08/02/2027,14/02/2027\nTotal,,",
             "Holidays 2027\nName,Holiday from,Holiday to\nAnn,8 Feb,14 Feb",
             "Графік відпусток\n№ з/п;Таб. №;ПІБ;Дата початку;Кількість днів\n1;7;Ann;08.02.2027;7",
             "Name,Leave,Approved?\nAnn,8-14 Feb 2027,Y\nAnn,1 Mar 2027,N\nAnn,2 Mar 2027,Not approved",
             "Name,Leave,Status\nAnn,8-14 Feb 2027,Not yet approved\nBob,,Left",
         }) {
        EXPECT_EQ(QString::fromStdString(listed(text)).section(" | f:", 0, 0), "Ann 2027-02-08..2027-02-14")
            << text;
    }
    EXPECT_EQ(listed("Name,Leave,When\nAnn,2027-02-08,PM\nAnn,2027-02-10,All day"),
              "Ann 2027-02-08 pm, 2027-02-10");
    EXPECT_THAT(listed("Staff no,Name,Leave\n007,Ann Oak,2027-02-08\n7,A. Oak,2027-02-10"),
                testing::StartsWith("Ann Oak 2027-02-08, 2027-02-10 | f:3"));
}

TEST(CrewList, GridsMayBeStackedOrHaveTheirDatesDown) {
    const QString month = "%1 2027\nName,Depot,1.0,2.0,3,4,5,6,7\nAnn,A,%2\n\n";
    EXPECT_THAT(listed(month.arg("February", ",L") + month.arg("March", "L")),
                testing::StartsWith("Ann 2027-02-02, 2027-03-01 | f:"));
    EXPECT_THAT(listed("Date,Ann,Bob\n2027-02-15,L,\n2027-02-16,L,S\n2027-02-17,,"),
                testing::StartsWith("Ann 2027-02-15..2027-02-16 | Bob sick 2027-02-16 | f:"));
}

TEST(CrewList, AHeadingGivesTheDepotOfTheCrewsUnderIt) {
    const CrewList list = readCrews(readDelimited("Name,Phone\nBrook depot,\nAnn,1\nAlder,\nBob,2", {"f"}),
                                    Workplaces(Project{.places = {{"Alder"}, {"Brook"}}}), {});
    ASSERT_EQ(list.crews.size(), 2);
    EXPECT_EQ(list.crews[0].depot, depotAt(Terminal::B));
    EXPECT_EQ(list.crews[1].depot, depotAt(Terminal::A));
}

TEST(CrewList, DatesAreReadAsPeopleWriteThem) {
    for (const char* dates :
         {"08/02/2027 - 14/02/2027", "2/8/2027-2/14/2027", "8 Feb 2027 – 14 Feb 2027", "8-14 February 2027",
          "Feb 8, 2027 to Feb 14, 2027", "з 8 лютого 2027 по 14 лютого 2027", "08.02-14.02.2027",
          "2027-02-08 - 2027-02-14", "08-Feb-27..14-Feb-27", "8. Februar 2027 bis 14. Februar 2027"}) {
        EXPECT_EQ(listed(QString("name;leave\nCrew 1;\"%1\"").arg(dates)), "Crew 1 2027-02-08..2027-02-14")
            << dates;
    }
}

TEST(CrewList, DatesReadBackAsEachLocaleShowsThem) {
    const QString iso = "2027-02-03..2027-02-05";
    for (const auto& [locale, shown, order] : {std::tuple("uk_UA", "03.02.2027..05.02.2027", "dmy"),
                                               std::tuple("en_GB", "03/02/2027..05/02/2027", "dmy"),
                                               std::tuple("en_US", "02/03/2027..02/05/2027", "mdy"),
                                               std::tuple("sv_SE", "2027-02-03..2027-02-05", "dmy")}) {
        EXPECT_EQ(withLocalDates(iso, QLocale(locale)), shown);
        EXPECT_EQ(
            listed(QString("name,leave\nOne,") + shown, {depotAt(Terminal::A), {{"date-order", {order}}}}),
            "One " + iso.toStdString());
    }
}

TEST(CrewList, TheWholeListDecidesDayAndMonthOrElseTheUser) {
    const QString open = "name,leave\nCrew 1,03/02/2027\n";
    EXPECT_THAT(listed(open), HasSubstr("f:2: Nothing shows whether \"03/02/2027\""));
    EXPECT_EQ(listed(open, {depotAt(Terminal::A), {{"date-order", {"mdy"}}}}), "Crew 1 2027-03-02");
    EXPECT_EQ(listed(open + "Crew 2,15/02/2027"), "Crew 1 2027-02-03 | Crew 2 2027-02-15");
    EXPECT_EQ(listed(open + "Crew 2,02/15/2027"), "Crew 1 2027-03-02 | Crew 2 2027-02-15");
    EXPECT_THAT(listed(open + "Crew 2,15/02/2027\nCrew 3,02/15/2027"),
                HasSubstr("f:4: \"02/15/2027\" is not"));
}

TEST(CrewList, NothingIsLostInSilence) {
    for (const auto& [text, words] : std::initializer_list<std::pair<const char*, const char*>>{
             {"name,leave,Badge\nCrew 1,,555", "Crew 1 | f:1: The column \"Badge\" was not used."},
             {"name,depot,Poissa\nCrew 1,A,2027-02-08", "f:1: The column \"Poissa\" holds dates."},
             {"name,leave,\nCrew 1,2027-02-08,2027-02-14", "The column C holds dates."},
             {"name,depot,start date,end date\nCrew 1,A,2027-02-08,2027-02-14",
              "\"start date\" holds dates."},
             {"name,leave from,days\nCrew 1,2027-02-08,7",
              "Crew 1 2027-02-08..2027-02-14 | f:2: \"7\" is read as so many"},
             {"name,type,from,to\nCrew 1,Sick,2027-02-08,2027-02-09", "Crew 1 sick 2027-02-08..2027-02-09"},
             {"name;leave\nCrew 1;8, 9, 12 Feb 2027", "Crew 1 2027-02-08, 2027-02-09, 2027-02-12"},
             {"name,depot,1,2,3,4,5,6,7\nCrew 1,A,,H,H", "f:1: These columns are the days of a month."},
             {"name,leave from,Asti\nCrew 1,2027-02-08,2027-02-14", "\"Asti\" holds dates."},
             {"name,leave,until\nCrew 1,2027-02-08,", "have no last day"},
             {"name,leave,until\nCrew 1,,2027-02-08",
              "f:2: The days off end on \"2027-02-08\", and need one first day."},
             {"name,leave\nCrew 1,2027-02-14..2027-02-08",
              "f:2: The days off end on 2027-02-08, before they begin"},
             {"name,joins,last day\nCrew 1,2027-02-14,2027-02-08",
              "f:2: The last day, \"2027-02-08\", is before the first."},
             {"name,joins\nCrew 1,2027-02-30", "f:2: \"2027-02-30\" is not a date."},
             {"name,depot\nCrew 1,A\nCrew 1,B", "f:3: There is already a crew"},
         }) {
        EXPECT_THAT(listed(text), HasSubstr(words)) << text;
    }
}

TEST(CrewList, AGridOfDaysGivesLeaveByItsMarks) {
    const QString dated = "name,2027-02-08,2027-02-09,2027-02-10\nCrew 1,x,x,\nCrew 2,,FALSE,S";
    EXPECT_THAT(
        listed(dated),
        testing::StartsWith("Crew 1 2027-02-08..2027-02-09 | Crew 2 sick 2027-02-10 | f:2: The mark \"x\""));
    const QString numbered = "February 2027\nname,25,26,27,28,1,2,3\nCrew 1,E,,,Q,Q,,E";
    EXPECT_THAT(listed(numbered), HasSubstr("leave, sick or work: \"E, Q\""));
    EXPECT_EQ(listed(numbered, {depotAt(Terminal::A), {{"mark", {"e=work", "Q=leave"}}}}),
              "Crew 1 2027-02-28..2027-03-01");
}

TEST(CrewList, OnlyLeaveThatMayBeTakenCounts) {
    EXPECT_EQ(
        listed("Employee,Leave Type,Start Date,End Date,Status\nOne,Annual,2027-02-08,2027-02-09,Approved\n"
               "One,Annual,2027-03-08,2027-03-09,Declined\nTwo,Sick leave,2027-02-01,2027-02-01,Pending"),
        "One 2027-02-08..2027-02-09 | Two sick 2027-02-01 | f:3: Left out: days off that are \"Declined\". | "
        "f:4: Days off that are \"Pending\" are kept free.");
}

TEST(CrewList, RowsAndSheetsOfOneCrewAreOneCrew) {
    EXPECT_EQ(listed("id,name\n7,One\n8,Two\n007,One"), "One | Two");
    EXPECT_THAT(listed("id,name\n7,One\n007,Two"), HasSubstr("Another crew has the staff number"));
    Workbook book{"f"};
    for (const auto& [name, text] :
         {std::pair("Notes", "Ring first"), std::pair("Brook", "name,leave\nOne,2026-12-30"),
          std::pair("2027", "leave to,leave from,name\n2027-01-03,2027-01-02,One")}) {
        book.sheets.push_back(readDelimited(text, {"f", name}));
    }
    const CrewList list = readCrews(book, Workplaces(Project{.places = {{"Alder"}, {"Brook"}}}));
    ASSERT_EQ(list.crews.size(), 1);
    EXPECT_EQ(list.crews[0].depot, depotAt(Terminal::B));
    EXPECT_EQ(absencesText(list.crews[0].absences, false), "2026-12-30, 2027-01-02..2027-01-03");
    EXPECT_THAT(describe(list.remarks, 9),
                testing::ElementsAre(testing::Property(&QString::toStdString, HasSubstr("[Notes]"))));
}

TEST(CrewList, GivenRolesReadAnyLanguage) {
    const Answers answers{
        {"header", {"1"}}, {"roles", {"name=B,leave-from=C,leave-to=D,none=A"}}, {"depot", {"Brook"}}};
    EXPECT_EQ(listed("Rivi,Kuka,Alkaa,Loppuu\n1,One,2027-02-08,2027-02-09", {.answers = answers}),
              "One 2027-02-08..2027-02-09");
    EXPECT_THAT(listed("name\nOne", {.answers = {{"roles", {"nmae=A"}}}}),
                HasSubstr("The roles are: none, name, depot"));
}

TEST(CrewList, LeaveMayBeHalfADay) {
    EXPECT_THAT(listed("name,leave from,days\nOne,2027-02-03,0.5"),
                testing::StartsWith("One 2027-02-03 | f:2: \"0.5\" does not say which half"));
    EXPECT_EQ(listed("name,leave\nOne,\"2027-02-03 am, 2027-02-05 (afternoon), 2027-02-08\""),
              "One 2027-02-03 am, 2027-02-05 pm, 2027-02-08");
}

TEST(CrewList, TermsAreReadUnderTheirHeaders) {
    const QString header = "name,max hours,works on,earliest,latest,nights,phone,notes\n";
    const roster::Crew crew =
        readCrews(readDelimited(header + "One,16,Sat-Sun,6:30,22:00,no,0131 000,Prefers lates", {"f"}),
                  Workplaces(Project()), {depotAt(Terminal::A)})
            .crews.at(0);
    EXPECT_EQ(crew.terms, (labour::Terms{Minutes(960), Weekdays{5, 6}, Minutes(390), Minutes(1320), false}));
    EXPECT_EQ(crew.phone, "0131 000");
    EXPECT_EQ(crew.notes, "Prefers lates");
    EXPECT_THAT(listed(header + "One,lots,,early,,maybe"),
                testing::AllOf(HasSubstr("\"lots\" is not a number of hours"),
                               HasSubstr("\"early\" is not a time"), HasSubstr("\"maybe\"")));
}

} // namespace
} // namespace homeward
