#include "cli_fixture.h"
#include "formats/files.h"

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RoutesCli : public Cli {
protected:
    void SetUp() override {
        scratch.write("all.csv", "trip,route,from,to,departure,arrival,calls,block,duty\n"
                                 "1,10,Alder,Brook,06:00,08:00,\"Mill, West 06:30; Dale 07:00\",007,12; 31\n"
                                 "2,9,Brook,Alder,23:00,01:00,Dale 00:10,=B4,630\n"
                                 "3,X7,Brook,Cove,12:00,12:40,,,\n");
    }
};

TEST_F(RoutesCli, DetailsComeBackFromEveryExportInBothLanguages) {
    const Answer first = call("convert @all.csv --depots Alder --format csv --language en");
    EXPECT_THAT(first.out,
                HasSubstr("1,Alder,Brook,06:00,08:00,Daily,10,\"Mill, West 06:30; Dale 07:00\",007,"));
    for (const QString language : {"uk", "en"}) {
        for (const QString file : {"@t.csv", "@t.xlsx", "@t.homeward"}) {
            ASSERT_EQ(
                call("convert @all.csv --depots Alder --language " + language + " --output " + file).status,
                0);
            const Answer again = call("convert " + file + " --depots Alder --format csv --language en");
            EXPECT_EQ(again.out + again.errors, first.out) << file.toStdString();
        }
    }
}

TEST_F(RoutesCli, SolveNamesTheRoutesOfEachLine) {
    EXPECT_EQ(call("solve @all.csv --depots Alder --format json")["lines"][0]["routes"],
              (QJsonArray{"9", "10"}));
    EXPECT_THAT(call("solve @all.csv --depots Alder").out, AllOf(HasSubstr("Routes"), HasSubstr("9, 10")));
    EXPECT_THAT(call("solve @all.csv --from Alder --to Brook").out,
                testing::ContainsRegex("2 route.*: 9, 10"));
}

TEST_F(RoutesCli, AProjectKeepsTheNamesAndColoursOfAFeedsRoutes) {
    test::Entries feed = test::smallFeed();
    feed["routes.txt"] = "route_id,route_short_name,route_long_name,route_color\nr,7,Coast,FF8800\n";
    scratch.zip("feed.zip", feed);
    ASSERT_EQ(call("convert --gtfs @feed.zip --depots a --date 2027-01-11 --output @p.homeward").status, 0);
    const QJsonObject route{{"id", "r"}, {"number", "7"}, {"name", "Coast"}, {"colour", "#ff8800"}};
    EXPECT_EQ(call("convert @p.homeward --format json")["company"]["routes"], QJsonArray{route});
    scratch.write("p.homeward", readFile(scratch.path("p.homeward")).replace("#ff8800", "orange"));
    EXPECT_THAT(call("convert @p.homeward").errors, HasSubstr("colour"));
}

TEST_F(RoutesCli, APlaceOfACompanyIsGivenItsOwnZone) {
    scratch.write("z.csv",
                  "trip,from,to,departure,arrival\n1,Lviv,Rzeszow,08:00,08:00\n2,Rzeszow,Lviv,10:00,12:00\n");
    const QString roster =
        "roster @z.csv --depots Lviv --start 2027-02-01 --days 1 --zone-a Europe/Kyiv --format json";
    EXPECT_THAT(
        call(roster + " --zone rzeszow=Europe/Warsaw").out,
        AllOf(HasSubstr("T08:00:00+02:00"), HasSubstr("T08:00:00+01:00"), HasSubstr("T12:00:00+02:00")));
    EXPECT_THAT(call(roster + " --zone Rzeszow=Mars").errors, HasSubstr("a place and its zone"));
    EXPECT_THAT(call("convert @all.csv --depots Alder --zone Elm=UTC").errors, HasSubstr("no place \"Elm\""));
    const Answer twoZones = call("convert @all.csv --depots Alder --zone-a UTC --zone-b Europe/Kyiv");
    EXPECT_EQ(twoZones.status, 0);
    EXPECT_THAT(twoZones.errors, HasSubstr("--zone-b is not used"));
}

TEST_F(RoutesCli, AZoneMovesAFeedsTimesAndKeepsItsMoments) {
    scratch.zip("feed.zip", test::smallFeed());
    for (const QString choice : {"--depots a", "--from a --to b"}) {
        const Answer made = call("roster --gtfs @feed.zip --start 2027-01-11 --days 1 --format json "
                                 "--zone Brook=Europe/Warsaw " +
                                 choice);
        EXPECT_THAT(made.out, AllOf(HasSubstr("T06:00:00+02:00"), HasSubstr("T07:01:00+01:00"),
                                    HasSubstr("T08:00:00+01:00"), HasSubstr("T11:00:00+02:00")));
    }
}

} // namespace
} // namespace homeward::cli
