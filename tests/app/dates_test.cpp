#include "cli_fixture.h"

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// "2027-02-01T06:00:00+02:00", for each driven leg with that name.
QStringList departuresOf(const Answer& roster, const QString& trip) {
    QStringList found;
    for (const QJsonValue crew : roster["crews"].toArray()) {
        for (const QJsonValue roundTrip : crew["round_trips"].toArray()) {
            for (const QJsonValue leg : roundTrip["legs"].toArray()) {
                if (leg["trip"] == trip && leg["kind"] == "drive") {
                    found << leg["departs"].toString();
                }
            }
        }
    }
    found.sort();
    return found;
}

QStringList daysOf(const Answer& roster, const QString& trip) {
    QStringList days = departuresOf(roster, trip);
    std::ranges::transform(days, days.begin(), [](const QString& text) { return text.mid(8, 2); });
    return days;
}

TEST_F(Cli, DatesOfTripsAndHolidaysShapeTheRosterAndSurviveEveryFormat) {
    scratch.write("out.csv", "trip,departure,arrival,days,first date,last date,except dates,extra dates\n"
                             "1,06:00,08:00,Mon-Fri,2027-02-02,2027-02-10,\"2027-02-04, "
                             "2027-02-09\",2027-02-06\n2,16:00,18:00,daily\n");
    scratch.write("days.csv", "2027-02-08,Fair\n");
    const QString roster = " --start 2027-02-01 --days 14 --format json";
    const QStringList days{"02", "03", "05", "06", "10"};
    EXPECT_EQ(daysOf(call("roster @@ --holidays @days.csv" + roster), "1"), days);
    ASSERT_EQ(call("convert @@ --holidays @days.csv --output @line.homeward").status, 0);
    EXPECT_EQ(daysOf(call("roster @line.homeward" + roster), "1"), days);
    for (const QString file : {"@line.csv", "@line.xlsx"}) {
        ASSERT_EQ(call("convert @line.homeward --output " + file).status, 0);
        EXPECT_EQ(daysOf(call("roster --holidays @days.csv " + file + roster), "1"), days);
    }
}

TEST_F(Cli, BadDatesAreNamedWithTheirPlace) {
    for (const auto& [cells, words] :
         {std::pair("2027-03-01,2027-02-01", "2027-02-01"), {"2027-02-30,", "2027-02-30"}}) {
        scratch.write("out.csv", QByteArray("trip,departure,arrival,first date,last date\n1,06:00,08:00,") +
                                     cells + '\n');
        const Answer answer = call("solve @@");
        EXPECT_EQ(answer.status, 2);
        EXPECT_THAT(answer.errors, AllOf(HasSubstr("out.csv:2:"), HasSubstr(words)));
    }
}

TEST_F(Cli, TwoSeasonsImportOnceTheirDatesAreKnown) {
    const QByteArray header = "trip,from,to,departure,arrival\n";
    scratch.write("both.csv", "Winter timetable\n" + header +
                                  "w,Alder,Brook,07:00,08:00\nwb,Brook,Alder,09:00,10:00\n\n" +
                                  "Summer timetable\n" + header +
                                  "s,Alder,Brook,06:00,07:00\nsb,Brook,Alder,08:00,09:00\n");
    const QString roster = "roster @both.csv --start 2027-05-30 --days 4 --format json";
    EXPECT_THAT(call(roster).errors, HasSubstr("--season"));
    const Answer answer = call(roster + " --season summer=2027-06-01..2027-08-31");
    EXPECT_EQ(daysOf(answer, "w"), (QStringList{"30", "31"})) << answer.errors;
    EXPECT_EQ(daysOf(answer, "s"), (QStringList{"01", "02"}));
}

TEST_F(Cli, TheTitlesOfSeasonsGiveTheirDatesOrAreAskedAbout) {
    const auto read = [&](const QByteArray& first, const QByteArray& second, const QString& flags = {}) {
        const QByteArray header = "\"\ntrip,from,to,departure,arrival\n";
        scratch.write("both.csv", '"' + first + header + "1,P,Q,07:00,08:00\n2,Q,P,09:00,10:00\n\n\"" +
                                      second + header + "3,P,Q,06:00,07:00\n4,Q,P,08:00,09:00\n");
        return call("convert @both.csv --format csv " + flags);
    };
    const Answer dated = read("Summer, 1 June – 31 August 2027", "Winter 1 September – 31 May 2028");
    EXPECT_THAT(dated.out, AllOf(HasSubstr("2027-06-01,2027-08-31"), HasSubstr("2027-09-01,2028-05-31")));
    EXPECT_THAT(dated.errors, testing::Not(HasSubstr("not applied")));
    EXPECT_THAT(read("Summer from 1 June 2027", "Winter").out, HasSubstr(",2027-05-31"));
    for (const char* winter : {"Winter (not 25 December 2027)", "Winter, 1 September – 31 May"}) {
        EXPECT_THAT(read("Summer, 1 June – 31 August", winter).errors, HasSubstr("--season"));
        EXPECT_THAT(read("Summer, 1 June – 31 August", winter, "--season summer=2027-06-01..2027-08-31").out,
                    HasSubstr("2027-06-01..2027-08-31"));
    }
}

TEST_F(Cli, AFeedRunsOnItsOwnDatesAndCountsFromNoonLessTwelveHours) {
    test::Entries feed = test::smallFeed();
    feed["agency.txt"] = "agency_name,agency_timezone\nQuill,Europe/Kyiv\n";
    feed["calendar.txt"] += "all,1,1,1,1,1,1,1,20270101,20270329\n";
    feed["calendar_dates.txt"] = "service_id,date,exception_type\nall,20270326,2\n";
    feed["trips.txt"] = "route_id,service_id,trip_id,trip_short_name\nr,all,out,o\nr,all,back,b\n";
    feed["stop_times.txt"] = "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
                             "out,1:30:00,,a1,1\nout,2:30:00,,b,2\nback,9:00:00,,b,1\nback,10:00:00,,a1,2\n";
    scratch.zip("feed.zip", feed);
    const Answer answer = call("roster --gtfs @feed.zip --from Alder --to Brook --date 2027-01-13 --start "
                               "2027-03-25 --days 7 --format json");
    EXPECT_THAT(departuresOf(answer, "o"),
                testing::ElementsAre("2027-03-25T01:30:00+02:00", "2027-03-27T01:30:00+02:00",
                                     "2027-03-28T00:30:00+02:00", "2027-03-29T01:30:00+03:00"))
        << answer.out;
    EXPECT_THAT(answer.errors, HasSubstr("The feed runs from 2027-01-01 to 2027-03-29"));
}

} // namespace
} // namespace homeward::cli
