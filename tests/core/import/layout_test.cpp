#include "formats/text_file.h"
#include "import/sheets/trips.h"
#include "support/lines.h"
#include "support/scratch.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// All that was made of a table, on one line: terminals, trips out, trips back, and what was said about it.
std::string reading(const QString& text, const ImportOptions& options = {}) {
    const std::vector<Workbook> books{{"f", {readDelimited(text, {"f"})}}};
    const Layout layout = findLayout(books, options);
    const Imported read = readTrips(books, layout, options).imported;
    const ImportedLine& line = read.line();
    QStringList parts{line.origins.out + '-' + line.origins.back, test::textsOf(line.trips.out).join(", "),
                      test::textsOf(line.trips.back).join(", ")};
    for (const auto& [mark, problems] :
         {std::pair("?", layout.doubts), std::pair("!", read.errors), std::pair("~", read.remarks)}) {
        for (const Problem& problem : problems) {
            parts << mark + describe(problem);
        }
    }
    return parts.join(" | ").toStdString();
}

TEST(Layout, ATripToARow) {
    const std::string expected = "- | 1 06:30 12:05, 2 21:40 03:25 | ";
    for (const char* text : {
             "trip,departure,arrival\n1,06:30,12:05\n2,21:40,03:25",
             "1,06:30,12:05\n2,21:40,03:25",
             "Coast "
             "timetable\n\nFare,Arr,No.,Dep,Km\n12.50,12:05,1,06:30,340\n\n9.30,03:25,2,21:40,340\n\nTotal,"
             "2\nDirector,,signed",
             "Trip,Departure,Duration (min)\n1,0630,335\n2,2140,345",
             "No,Trip,Departs,Arrives\n7,1,06:30,12:05\n8,2,21:40,03:25",
             "Trip,1,2\nDeparture,6.30,21.40\nArrival,12.05,3.25",
             "Trip,Start,End\n1,2027-01-04 06:30,2027-01-04 12:05\n2,21:40,03:25",
         }) {
        EXPECT_EQ(reading(text), expected) << text;
    }
    EXPECT_THAT(reading("School days only\n1,06:30,12:05"), testing::HasSubstr("was not applied"));
    EXPECT_EQ(reading("trip,departure,arrival\n<b>7</b>,06:30,12:05"), "- | <b>7</b> 06:30 12:05 | ");
    EXPECT_EQ(reading("1;6;12\n2;9.3;14.5"), "- | 1 06:00 12:00, 2 09:30 14:50 | ");
}

TEST(Layout, BreaksOnTheWay) {
    for (const char* text : {
             "trip,departure,arrival,breaks\n1,06:30,12:05,0:45\n2,21:40,03:25,",
             "Trip,\"Breaks, min\",Dep,Arr\n1,45,06:30,12:05\n2,-,21:40,03:25",
             "Trip,Dep,Arr,Breaks (hours)\n1,06:30,12:05,0.75\n2,21:40,03:25,0",
             "Рейс;Відправлення;Прибуття;Перерви в дорозі\n1;6.30;12.05;45 хв\n2;21.40;3.25;",
             "Trip,1,2\nDeparture,06:30,21:40\nArrival,12:05,03:25\nBreaks,0:45,0:00",
         }) {
        EXPECT_EQ(reading(text), "- | 1 06:30 12:05 0:45, 2 21:40 03:25 | ") << text;
    }
    const QString header = "trip,departure,arrival,breaks\n1,06:30,12:05,";
    EXPECT_THAT(reading(header + "0:75"), HasSubstr("!f:2: \"0:75\" is not a length of breaks"));
    EXPECT_THAT(reading(header + "130"), HasSubstr("!f:2: \"130\" is not a length of breaks"));
    EXPECT_THAT(reading(header + "9:15"), HasSubstr("!f:2: Breaks of \"9:15\" leave no driving"));
    EXPECT_THAT(reading(header + "yes"),
                HasSubstr("1 06:30 12:05 |  | ~f:1: The column \"breaks\" was not read"));
    EXPECT_THAT(reading("trip,departure,arrival,Pause\n1,06:30,12:05,0:20"),
                HasSubstr("12:05 0:20 |  | ~f:1: The column \"Pause\" is read as breaks on the way"));
}

TEST(Layout, BothDirectionsInOneTable) {
    const std::string expected = "Alder-Brook | 1 06:00 08:00, 2 10:00 12:00 | 3 09:00 11:00, 4 13:00 15:00";
    for (const char* text : {
             "Trip,From,To,Dep,Arr\n1,Alder,Brook,6:00,8:00\n3,Brook,Alder,9:00,11:00\n2,Alder,Brook,10:00,"
             "12:00\n4,BROOK,Alder,13:00,15:00",
             "Trip,Direction,Dep,Arr\n1,Alder - Brook,6:00,8:00\n3,Brook - Alder,9:00,11:00\n2,Alder - "
             "Brook,10:00,12:00\n4,Brook - Alder,13:00,15:00",
             "Alder - Brook,,,Brook - "
             "Alder\nTrip,Dep,Arr,Trip,Dep,Arr\n1,6:00,8:00,3,9:00,11:00\n2,10:00,12:00,4,13:00,15:00",
             "Alder → Brook\nTrip,Dep,Arr\n1,6:00,8:00\n2,10:00,12:00\nReturn\n3,9:00,11:00\n4,13:00,15:00",
             "Trip,Alder,Mill,Brook\n1,6:00,-,8:00\n2,10:00,11:00,12:00\n\nTrip,Brook,Mill,Alder\n3,9:00,10:"
             "00,11:00\n4,13:00,|,15:00",
             "Stop,km,,1,2\nAlder,0,dep,6:00,10:00\nMill,40.5,arr,7:00,\n,,dep,7:05,\nBrook,80,arr,8:00,12:"
             "00\n\nStop,km,,3,4\nBrook,0,dep,9:00,13:00\nAlder,80,arr,11:00,15:00",
             "1,2,Stop,3,4\n6:00,10:00,Alder,11:00,15:00\n7:00,,Mill,,14:00\n8:00,12:00,Brook,9:00,13:00",
             "1,2,Stop,3,4\n6:00,10:00,Alder,11:00,15:00\n8:00,12:00,Brook,9:00,13:00",
         }) {
        EXPECT_EQ(reading(text), expected) << text;
    }
    EXPECT_EQ(reading("Bus,Alder,Mill,Brook,Brook,Mill,Alder\n7,6:00,7:00,8:00,9:00,10:00,11:00"),
              "Alder-Brook | 7 06:00 08:00 | 7 09:00 11:00");
    EXPECT_EQ(reading("Departure from Alder,Departure from Brook\n6:00,9:00", {.travelTime = Minutes(120)}),
              "Alder-Brook | 101 06:00 08:00 | 201 09:00 11:00");
}

TEST(Layout, ATripMayHaveAColumnOfArrivalsAndOneOfDepartures) {
    const QString text = "Прибуття;Стоянка;Відправлення;Відстань;Зупинка;Прибуття;Стоянка;Відправлення\n"
                         ";;6:00;0;Alder;11:00;;\n7:00;5;7:05;40;Mill;9:55;5;10:00\n8:00;;;80;Brook;;;9:00";
    EXPECT_EQ(reading(text), "Alder-Brook | 101 06:00 08:00 | 201 09:00 11:00");
    EXPECT_EQ(reading(text, {.terminals = {"Alder", "Mill"}}),
              "Alder-Mill | 101 06:00 07:00 | 201 10:00 11:00");
    EXPECT_EQ(reading(",Weekdays,,Sundays\nStop,Arr,Dep,Arr,Dep\nAlder,-,6:00,-,7:00\nBrook,8:00,-,9:00,-\n\n"
                      "Daily\nStop,Arr,Dep\nBrook,,9:00\nAlder,11:00,"),
              "Alder-Brook | 101 06:00 08:00 Mon-Fri, 102 07:00 09:00 Sun | 201 09:00 11:00");
}

TEST(Layout, DirectionsSideBySideGoOnThroughSectionsOfDays) {
    EXPECT_EQ(
        reading(
            "Alder - Brook,,,Brook - Alder\nTrip,Dep,Arr,Trip,Dep,Arr\nWeekdays\n1,6:00,8:00,3,9:00,11:00\n"
            "Saturdays\n5,7:00,9:00,6,10:00,12:00"),
        "Alder-Brook | 1 06:00 08:00 Mon-Fri, 5 07:00 09:00 Sat | 3 09:00 11:00 Mon-Fri, 6 10:00 12:00 Sat");
}

TEST(Layout, DaysComeFromColumnsTitlesTicksAndFootnotes) {
    const std::string expected = "- | 1 06:00 08:00 Mon-Fri, 2 10:00 12:00 Sun | ";
    for (const char* text : {
             "1,6:00,8:00,Mon-Fri\n2,10:00,12:00,Sun",
             "Weekdays\nTrip,Dep,Arr\n1,6:00,8:00\nSundays\n2,10:00,12:00",
             "Trip,Dep,Arr,Mon,Tue,Wed,Thu,Fri,Sat,Sun\n1,6:00,8:00,x,x,x,x,x,,\n2,10:00,12:00,0,0,0,0,0,-,1",
             "Trip,Dep,Arr\n1,6:00*,8:00\n2,10:00**,12:00\n* Monday to Friday only\n** Sundays",
         }) {
        EXPECT_EQ(reading(text), expected) << text;
    }
    EXPECT_THAT(reading("Trip,Dep,Arr\n1,6:00*,8:00\n* In term time"),
                HasSubstr("~f:2: Trip \"1\" has the footnote \"* In term time\""));
    EXPECT_THAT(reading("Trip,Dep,Arr\n1,6:00,8:00\nOn Saturdays bus 1 leaves later"),
                HasSubstr("~f:3: The note"));
}

TEST(Layout, DaysAreNeitherLostNorInvented) {
    const std::string expected = "Alder-Brook | 101 06:00 08:00 Mon-Fri, 102 10:00 12:00 Sat | ";
    for (const char* text : {
             "Route 7,Mon-Fri,Sat\nAlder,6:00,10:00\nBrook,8:00,12:00",
             "From,To,Dep,Arr\nRoute 7 Monday to Friday\nAlder,Brook,6:00,8:00\nSaturday "
             "service\nAlder,Brook,10:00,12:00",
             "From,To,Dep,Arr,Mon-Fri,Sat\nAlder,Brook,6:00,8:00,x,\n,,10:00,12:00,,x",
             "Stop,101,102\nAlder,6:00,10:00\nBrook,8:00,12:00\nDays,Mon-Fri,Sat\nDays are shown above",
         }) {
        EXPECT_EQ(reading(text), expected) << text;
    }
    EXPECT_EQ(reading("Poz,Dep,Arr\n1.,6:00,8:00\n2.,9:00,11:00"), "- | 1. 06:00 08:00, 2. 09:00 11:00 | ");
    EXPECT_EQ(reading("Departure day,Departure,Arrival day,Arrival\nMon,8:00,Wed,14:00"),
              "- | 101 08:00 14:00+2 Mon | ");
    EXPECT_THAT(reading("Dep,Arr\n6:00,8:00\nПо парних числах\n9:00,11:00"), HasSubstr("~f:3: The note"));
    EXPECT_THAT(reading("Dep,Arr\n11:45,12:25\n1:30,2:10"),
                HasSubstr("~f:3: \"1:30\" is read as a time before noon"));
    EXPECT_THAT(reading("Leeds,06:30,18:30\nTadcaster,07:00,19:00\nYork,07:30,19:30"),
                HasSubstr("?f:1: Nothing here shows"));
}

TEST(Layout, AStopMayHaveAPlatformInItsName) {
    for (const char* text :
         {"Trip,Alder,Mill,Herne Bay\n1,6.00,7.00,8.00", "Trip,Alder,Bay,Herne Bay\n1,0600,12,0800"}) {
        EXPECT_EQ(reading(text), "Alder-Herne Bay | 1 06:00 08:00 | ") << text;
    }
    EXPECT_EQ(reading("Trip,Departure platform,Departure,Arrival\n1,3,6:00,8:00"), "- | 1 06:00 08:00 | ");
}

TEST(Layout, AFootnoteIsFoundWhereverItsMarkStands) {
    for (const char* text : {
             "Trip,Dep,Arr,Notes\n1,6:00,8:00,\n2,9:00,11:00,*\n* Saturdays only",
             "Trip,Dep,Arr,Notes\n1,6:00,8:00,\n2,9:00,11:00,SX\nSX - Saturdays only",
             "Trip,Dep,Arr\n1,6:00,8:00\n2,9:00a,11:00\na - Saturdays only",
             "Trip,Alder,Mill,Brook\n1,6:00,7:00,8:00\n2,9:00,10:00*,11:00\n* Saturdays only",
             "Stop,1,2\nNotes,,A\nAlder,6:00,9:00\nBrook,8:00,11:00\n\nA - Saturdays only",
         }) {
        EXPECT_THAT(reading(text), testing::EndsWith(" | 1 06:00 08:00, 2 09:00 11:00 Sat | ")) << text;
    }
    for (const char* text : {"Dep,Arr\n6:00*,8:00\n* Saturdays\nReturn\n9:00*,11:00\n* Sundays",
                             "* Saturdays\nDep,Arr\n6:00*,8:00\nReturn\n* Sundays\n9:00*,11:00"}) {
        EXPECT_EQ(reading(text), "- | 101 06:00 08:00 Sat | 201 09:00 11:00 Sun") << text;
    }
}

TEST(Layout, WhatIsNotReadIsPointedOut) {
    for (const auto& [text, remark] : std::initializer_list<std::pair<const char*, const char*>>{
             {"Dep,Arr\n6:00,8:00\n* Saturdays only", "~f:3: The note"},
             {"Dep,Arr,Days,Notes\n6:00,8:00,Mon-Fri,School days only", "School days only\" was not applied"},
             {"Dep,Arr\n6:00,8:00\nHolidays\n9:00,11:00", "~f:3: The note"},
             {"Dep,Arr\n6:00,8:00\nthen every 60 minutes until\n18:00,20:00", "~f:3: \"then every"},
             {"Printed at,14:02\nDep,Arr\n6:00,8:00", "~f:1: Not read: the times in B1"},
             {"Check-in,Departs,Arrives\n6:00,6:30,8:00",
              "101 06:30 08:00 |  | ~f:2: Not read: the times in A2"},
             {"Dep,Arr\n6:00,8:00\nthen every 10 or 20 minutes\n9:00,11:00", "stand for several trips"},
             {"Dep,Arr\n9:00,10:00\n2:00,3:00", "~f:3: \"2:00\" is read as a time before noon"},
             {"Dep,Arr,Status\n6:00,8:00,cancelled", "\"cancelled\" was not applied"},
             {"Dep,Duration\n6:00,2.25 h", "!f:2: \"2.25 h\" is not the duration"},
             {"Dep,Arr\n2:00 PM,4:00", "~f:2: \"4:00\" is read"},
             {"Dep,Arr\n6:00,7:00\nPM\n6:30,7:30", "102 18:30 19:30 |  | ~f:3: The trips from \"PM\""},
             {"Dep,Arr,Mon,Tue,Wed\n6:00,8:00,x,x,school", "!f:2: \"school\" does not say"},
             {"Dep,Duration (hours)\n6:00,2.5\n9:00,2.2", "!f:2: A duration like"},
         }) {
        EXPECT_THAT(reading(text), HasSubstr(remark)) << text;
    }
    EXPECT_THAT(test::refusalOf([] { reading("1\t6:00\t8:00\t\"\n2\t9:00\t11:00\t\"\n"); }),
                HasSubstr("f:1: A quotation mark"));
}

TEST(Layout, CellsAreReadWithTheirNeighbours) {
    for (const char* text : {
             "Trip,Dep,,Arr,,Days\n1,2:00,PM,4:30,PM,Mon Tue",
             "Trip,Dep,Duration,Days\n1,14:00,2.5 h,Mon Tue",
             "Monday to Wednesday\nTrip,Dep,Arr,Days\n1,14:00,16:30,not Wed",
             "Trip,Dep,Arr\nMon-Tue,,,same fares\n1,14:00,16:30",
             "Trip,Dep,Arr,Mon,Tue,Wed\n1,14:00,16:30,✓,✓,x",
             "Fahrt;Ab;An;Mo;Di;Mi\n1;14:00;16:30;WAHR;WAHR;FALSCH",
             "Trip,Dep,Arr,Mon,Tue,Wed\n1,14:00,16:30,M,2,off",
         }) {
        EXPECT_EQ(reading(text), "- | 1 14:00 16:30 Mon, Tue | ") << text;
    }
    EXPECT_EQ(reading("Trip,Dep,Arr,\n1,6:00,8:00,+1"), "- | 1 06:00 08:00+1 | ");
}

TEST(Layout, DaysWrittenOnceMayStandForTheTripsAfterThem) {
    const std::string grouped =
        "- | 1 06:00 08:00 Mon-Fri, 2 10:00 12:00 Mon-Fri, 3 07:00 09:00 Sat, 4 11:00 13:00 Sat | ";
    EXPECT_EQ(reading("1,6:00,8:00,Mon-Fri\n2,10:00,12:00,-//-\n3,7:00,9:00,Sat\n4,11:00,13:00,〃"), grouped);
    EXPECT_THAT(
        reading("Days,Trip,Dep,Arr\nMon-Fri,1,6:00,8:00\n,2,10:00,12:00\nSat,3,7:00,9:00\n,4,11:00,13:00"),
        testing::StartsWith(grouped + " | ~f:3: Trips with no days are read as running on"));
    EXPECT_THAT(
        reading("Days,Trip,Dep,Arr\nSat,1,6:00,8:00\n,2,10:00,12:00\nSun,3,11:00,13:00\n,4,12:00,14:00"),
        AllOf(HasSubstr("2 10:00 12:00, 3"), HasSubstr("~f:3: Trips with no days are not read as")));
    EXPECT_EQ(reading("Days,Trip,Dep,Arr\nSat,1,6:00,8:00\n,2,10:00,12:00\nSat,3,7:00,9:00\n,4,12:00,14:00"),
              "- | 1 06:00 08:00 Sat, 2 10:00 12:00, 3 07:00 09:00 Sat, 4 12:00 14:00 | ");
    EXPECT_EQ(reading("From,To,Dep,Arr\nAlder,Brook,6:00,8:00\nditto,-“-,9:00,11:00"),
              "Alder-Brook | 101 06:00 08:00, 102 09:00 11:00 | ");
}

TEST(Layout, AWayBackThatMayLeaveTheNextDayIsPointedOut) {
    const QString header = "Bus,Days,Alder,Mill,Brook,Brook,Mill,Alder\n";
    EXPECT_THAT(reading(header + "7,Fri,21:00,22:00,23:00,0:30,1:30,2:30"),
                HasSubstr("~f:2: The way back leaves at \"0:30\""));
    EXPECT_EQ(
        reading(header + "7,Fri,6:00,7:00,8:00,9:00,10:00,11:00\n8,daily,21:00,22:00,23:00,0:30,1:30,2:30"),
        "Alder-Brook | 7 06:00 08:00 Fri, 8 21:00 23:00 | 7 09:00 11:00 Fri, 8 00:30 02:30");
}

TEST(Layout, ATripThatMissesATerminalIsLeftOutAndListed) {
    const QString text = "Trip,Alder,Mill,Brook\n1,6:00,7:00,8:00\n2,10:00,11:00,\n3,20:00,07:00,02:00";
    EXPECT_EQ(reading(text), "Alder-Brook | 1 06:00 08:00, 3 20:00 02:00+2 |  | ~f:3: Left out: trip \"2\", "
                             "which does not call at both terminals.");
    EXPECT_EQ(reading(text, {.terminals = {"Mill", "Alder"}}),
              "Mill-Alder |  | 1 06:00 07:00, 2 10:00 11:00, 3 20:00 07:00 | ~f: The trip at 20:00 takes "
              "11:00, and most in its direction take 1:00. Is that right?");
    EXPECT_THAT(reading("Trip,From,To,Dep,Arr\n1,Alder,Mill,5:00,6:00\n2,Alder,Brook,6:00,8:00\n3,Brook,"
                        "Alder,9:00,11:00"),
                testing::StartsWith("Alder-Brook | 2 06:00 08:00 | 3 09:00 11:00 | ~f:2: Left out: 1 trip "
                                    "from \"Alder\" to \"Mill\""));
}

TEST(Layout, EveryBadCellIsReportedWithItsRowAndValue) {
    EXPECT_THAT(reading("trip,departure,arrival,days\n1,soon,later,\n2,07:75,13:00,\n3,08:00,,\n4,09:00,09:"
                        "00,\n5,10:00,11:00,even dates\n6,,"),
                AllOf(HasSubstr("!f:2: \"soon\""), HasSubstr("!f:2: \"later\""), HasSubstr("!f:3: \"07:75\""),
                      HasSubstr("!f:4: The arrival is missing"), HasSubstr("!f:5: The trip arrives at 09:00"),
                      HasSubstr("!f:6: \"even dates\""), HasSubstr("!f:7: The departure is missing")));
}

TEST(Layout, WhatIsAmbiguousIsAQuestionThatAnOptionSettles) {
    const QString codes = "cal\tD\tD\tD\n474\t5:35\t6:35\t7:35\n297\t5:45\t6:45\t7:45\n396\t6:16\t7:16\t8:16";
    EXPECT_THAT(reading(codes),
                AllOf(HasSubstr("?f:2: Nothing here shows"), HasSubstr("\"D\" means different days")));
    EXPECT_EQ(reading(codes, {.orientation = Orientation::TripsAcross, .dayCodes = {{"d", Weekdays{0}}}}),
              "474-396 | 101 05:35 06:16 Mon, 102 06:35 07:16 Mon, 103 07:35 08:16 Mon | ");

    const QString bare = "1,6:00,8:00,8:10\n2,9:00,11:00,11:20";
    EXPECT_THAT(reading(bare), HasSubstr("?f:1"));
    EXPECT_EQ(reading(bare, {.ranges = {*parseRange("A2:C2")}, .fields = Fields{0, 1, 2}}),
              "- | 2 09:00 11:00 | ");

    EXPECT_THAT(reading("Trip,Dep,Arr\n1,0.25,0.5"), HasSubstr("fractions of a day"));
    EXPECT_EQ(reading("Trip,Dep,Arr\n1,0.25,0.5", {.numbers = NumberStyle::DayFractions}),
              "- | 1 06:00 12:00 | ");
    EXPECT_THAT(reading("Trip,Dep,Duration\n1,6:00,5.5"), HasSubstr("A duration like \"5.5\""));
    EXPECT_THAT(reading("Trip,Dep\n1,6:00\n2,7:00"), HasSubstr("departures only"));
}

TEST(Layout, ASecondSeasonIsLeftOutUntilItIsChosen) {
    const QString text = "Winter\nTrip,Alder,Brook\n1,6:00,8:00\nSummer\nTrip,Alder,Brook\n1,7:00,9:00";
    EXPECT_THAT(reading(text),
                testing::StartsWith("Alder-Brook | 1 06:00 08:00 |  | ?f:6: A3:C3 (\"Winter\") and A6:C6"));
    EXPECT_EQ(reading(text, {.ranges = {*parseRange("A5:C6")}}), "Alder-Brook | 1 07:00 09:00 | ");
}

TEST(Layout, TwoFilesThatRunTheSameWayAreAQuestion) {
    const test::Scratch scratch;
    const QString out = scratch.write("out.csv", "Trip,Alder,Mill,Brook\n1,6:00,7:00,8:00");
    EXPECT_THAT(test::refusalOf([&] { importSheets({out, out}); }), HasSubstr("should be the way back"));
    EXPECT_THAT(test::refusalOf([&] { importSheets({out}); }), HasSubstr("one direction only"));
}

} // namespace
} // namespace homeward
