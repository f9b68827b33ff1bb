#include "import/feeds/feed_company.h"
#include "import/feeds/feed_line.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/whole_trips.h"
#include "support/lines.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward::gtfs {
namespace {

using testing::HasSubstr;

class Gtfs : public testing::Test {
protected:
    Imported line(const QString& from = "Alder", const QString& to = "b", QDate date = {2027, 1, 13}) {
        const Feed feed(scratch.zip("feed.zip", tables));
        const LineChoice choice{{feed.places.resolve(from), feed.places.resolve(to)},
                                date,
                                {},
                                chooseRoutes(feed, agencies, routes)};
        return lineOfFeed(feed, findCrossings(feed, choice.stops), choice);
    }

    QStringList out() { return test::textsOf(line().line().trips.out); }
    std::string refusal(const QString& to = "b", QDate date = {2027, 1, 13}) {
        return test::refusalOf([&] { line("a", to, date); });
    }

    void setCalls(const QByteArray& rows) {
        tables["stop_times.txt"] = "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n" + rows;
    }

    /// The days of a month on which the first trip runs.
    static std::vector<int> daysOf(const Imported& imported, int month = 1) {
        std::vector<int> days;
        for (QDate date(2027, month, 1); date.month() == month; date = date.addDays(1)) {
            if (imported.line().trips.out.at(0).calendar().runsOn(fromQDate(date))) {
                days.push_back(date.day());
            }
        }
        return days;
    }

    std::string remarks() { return describe(line().remarks, 9).join('\n').toStdString(); }

    QStringList agencies;
    QStringList routes;
    test::Scratch scratch;
    test::Entries tables = test::smallFeed();
};

TEST_F(Gtfs, AStationStandsForItsPlatformsAndSecondsRoundOutward) {
    EXPECT_EQ(out(), QStringList{"7 06:00 08:01 Mon-Fri"});
    EXPECT_EQ(test::textsOf(line().line().trips.back), QStringList{"7 09:00 11:00 Mon-Fri"});
    EXPECT_EQ(line().line().origins.back, "Brook");
}

TEST_F(Gtfs, LinkedTripsMayLastOverADayAndAreOneTripInACompanyToo) {
    tables["calendar.txt"] = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,"
                             "end_date\nall,1,1,1,1,1,1,1,20270101,20270331\n";
    tables["stops.txt"] = "stop_id,stop_name\na,Alder\nm,Midway\nb,Brook\n";
    tables["trips.txt"] = "route_id,service_id,trip_id\nx,all,1\nx,all,2\nx,all,3\n";
    tables["routes.txt"] = "route_id,route_short_name\nx,7\n";
    tables["transfers.txt"] = "from_trip_id,to_trip_id,transfer_type\n1,2,4\n2,3,4\n";
    setCalls(
        "1,5:00:00,,a,1\n1,23:00:00,,m,2\n2,0:30:00,,m,1\n2,7:00:00,,b,2\n3,9:00:00,,b,1\n3,20:00:00,,a,2\n");
    EXPECT_EQ(line().line().trips.out.at(0).arrives.value, Minutes(31 * 60));

    const Feed feed(scratch.zip("feed.zip", tables));
    const Imported company = companyOfFeed(feed, findWholeTrips(feed), {{{"a"}}, {2027, 1, 13}});
    ASSERT_EQ(company.lines.size(), 1);
    EXPECT_EQ(company.line().trips.out.at(0).arrives.value, Minutes(31 * 60));
    EXPECT_EQ(company.line().trips.back.at(0).departs.value, Minutes(9 * 60));
}

TEST_F(Gtfs, HeadwaysThatOverlapOrHaveNoFixedTimesAreNamed) {
    tables["trips.txt"] = "route_id,service_id,trip_id\nx,work,1\n";
    setCalls("1,6:00:00,,a1,1\n1,7:00:00,,b,2\n");
    const QByteArray header = "trip_id,start_time,end_time,headway_secs,exact_times\n";
    tables["frequencies.txt"] = header + "1,6:00:00,8:00:00,3600,1\n1,7:00:00,9:00:00,3600,1\n";
    EXPECT_EQ(out().size(), 3);
    EXPECT_THAT(remarks(), testing::AllOf(HasSubstr("overlap"), testing::Not(HasSubstr("fixed"))));
    tables["frequencies.txt"] = header + "1,6:00:00,8:00:00,3600,\n";
    EXPECT_THAT(remarks(), HasSubstr("no fixed times"));
}

TEST_F(Gtfs, AWeekPastThePublishersWordIsNamed) {
    tables["feed_info.txt"] = "feed_end_date\n20270110\n";
    EXPECT_THAT(remarks(), HasSubstr("to 2027-01-10"));
    EXPECT_TRUE(line("Alder", "b", {2027, 1, 6}).remarks.empty());
}

TEST_F(Gtfs, AMixOfOperatorsOrModesIsNamedAndCanBeChosenFrom) {
    tables["agency.txt"] = "agency_id,agency_name,agency_timezone\nq,Quill,UTC\nr,Rails,UTC\n";
    tables["routes.txt"] =
        "route_id,agency_id,route_short_name,route_type\nbus,q,7,3\ncoach,q,X,200\nrail,r,IC,102\n";
    tables["trips.txt"] = "route_id,service_id,trip_id\nbus,work,1\ncoach,work,2\nrail,work,3\n";
    setCalls("1,6:00:00,,a1,1\n1,8:00:00,,b,2\n2,7:00:00,,a1,1\n2,8:30:00,,b,2\n3,9:00:00,,a1,1\n3,9:50:00,,"
             "b,2\n");
    EXPECT_THAT(remarks(), testing::AllOf(HasSubstr("operators: Quill (q), Rails (r)."),
                                          HasSubstr("modes: bus (bus, coach); train (rail).")));
    agencies = {"quill"};
    EXPECT_EQ(out().size(), 2);
    EXPECT_EQ(remarks(), "");
    routes = {"X", "rail"};
    EXPECT_EQ(out(), QStringList{"X 07:00 08:30 Mon-Fri"});
    agencies = {"Ferries"};
    EXPECT_THAT(refusal(), HasSubstr("no agency \"Ferries\". It has: Quill (q), Rails (r)."));
}

TEST_F(Gtfs, TripsThatContinueOneAnotherAreOneOnTheDaysThatAllRun) {
    tables["calendar.txt"] += "tue,0,1,0,0,0,0,0,20270101,20270328\n";
    tables["trips.txt"] = "route_id,service_id,trip_id,trip_short_name\nr,work,1,day\nr,work,2,\nr,tue,3,\nr,"
                          "work,4,night\nr,tue,5,\n";
    setCalls(
        "1,6:00:00,,a1,1\n1,6:30:00,,m,2\n2,6:32:00,,m,1\n2,7:00:00,,z,2\n3,7:02:00,,z,1\n3,8:00:00,,b,2\n"
        "4,23:00:00,,a1,1\n4,23:55:00,,m,2\n5,0:05:00,,m,1\n5,1:00:00,,b,2\n");
    tables["transfers.txt"] = "from_trip_id,to_trip_id,transfer_type\n1,2,4\n2,3,4\n2,2,5\n4,5,4\n1,5,1\n";
    EXPECT_EQ(out(), (QStringList{"day 06:00 08:00 Tue", "night 23:00 01:00 Mon"}));
    EXPECT_EQ(remarks(), "");
}

TEST_F(Gtfs, ABusThatRunsOnPastATerminalNeedsARelief) {
    setCalls("out,14:00:00,,z,30\nback,9:00:00,,b,1\nout,6:00:00,,a1,10\nback,11:00:00,,a1,2\nout,8:00:00,,b,"
             "20\n");
    EXPECT_THAT(remarks(),
                testing::AllOf(HasSubstr("runs on past Brook, or comes from beyond it, on 1 trip: \"out\""),
                               testing::Not(HasSubstr("Alder"))));
}

TEST_F(Gtfs, IsFoundInAFolderOrInsideAZipsFolder) {
    test::Entries nested{{"__MACOSX/feed/stop_times.txt", "junk"}};
    for (const QString& name : tables.keys()) {
        scratch.write("folder/" + name, tables[name]);
        nested["feed/" + name] =
            "\xEF\xBB\xBF\"" + tables[name].insert(tables[name].indexOf(','), '"').replace("\n", "\r\n");
    }
    EXPECT_EQ(Feed(scratch.path("folder")).routes.at(0).trips, 2);
    tables = nested;
    EXPECT_EQ(out(), QStringList{"7 06:00 08:01 Mon-Fri"});
}

TEST_F(Gtfs, ExceptionsHoldOnTheirDatesAndMayStandAlone) {
    tables["calendar_dates.txt"] = "service_id,date,exception_type\nwork,20270112,2\nwork,20270117,1\n";
    EXPECT_EQ(out(), QStringList{"7 06:00 08:01 Mon-Fri"});
    EXPECT_EQ(daysOf(line()),
              (std::vector{4, 5, 6, 7, 8, 11, 13, 14, 15, 17, 18, 19, 20, 21, 22, 25, 26, 27, 28, 29}));
    tables.remove("calendar.txt");
    setCalls("out,25:10:00,25:10:00,a,1\nout,101:00:00,101:00:00,b,2\n");
    EXPECT_EQ(out(), QStringList{"7 01:10 05:00+3 Mon"});
}

TEST_F(Gtfs, AShuttleGivesATripForEachCrossingAndMissingTimesAreSpread) {
    setCalls("out,6:00:00,6:00:00,a,1\nout,,,b,2\nout,8:00:00,8:10:00,a,3\nout,9:00:00,9:00:00,b,4\n");
    EXPECT_EQ(out(), (QStringList{"7 06:00 06:00 07:00 Mon-Fri", "7 08:10 08:10 09:00 Mon-Fri"}));
    EXPECT_EQ(test::textsOf(line().line().trips.back), QStringList{"7 07:00 08:00 Mon-Fri"});
}

TEST_F(Gtfs, ATripThatTurnsRoundArrivesBeforeItLeaves) {
    setCalls("out,6:00:00,6:00:00,a,1\nout,8:00:00,8:00:00,b,2\nout,9:00:00,9:00:00,b,3\nout,11:00:00,11:00:"
             "00,a,4\n");
    EXPECT_EQ(out() + test::textsOf(line().line().trips.back),
              (QStringList{"7 06:00 08:00 Mon-Fri", "7 09:00 11:00 Mon-Fri"}));
}

TEST_F(Gtfs, AServiceEndsOrSkipsADate) {
    tables["calendar.txt"] =
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
        "work,1,1,1,1,1,0,0,20270101,20270114\nother,1,1,1,1,1,0,0,20270101,20271231\n";
    EXPECT_EQ(daysOf(line()), (std::vector{1, 4, 5, 6, 7, 8, 11, 12, 13, 14}));
    tables.remove("calendar.txt");
    tables["calendar_dates.txt"] =
        "service_id,date,exception_type\nwork,20270105,1\nwork,20270113,1\nwork,20270119,1\n";
    EXPECT_EQ(daysOf(line()), (std::vector{5, 13, 19}));
}

TEST_F(Gtfs, FrequenciesCountFromTheFirstStopAndExcludeTheirEnd) {
    setCalls("out,0:00:00,0:00:00,z,1\nout,0:10:00,0:10:00,a,2\nout,0:40:00,0:40:00,b,3\n");
    tables["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs\nout,6:00:00,7:00:00,1800\n";
    EXPECT_EQ(out(), (QStringList{"7 06:10 06:10 06:40 Mon-Fri", "7 06:40 06:40 07:10 Mon-Fri"}));
    for (const QByteArray headway : {"0", "1"}) {
        tables["frequencies.txt"] =
            "trip_id,start_time,end_time,headway_secs\nout,6:00:00,22:00:00," + headway;
        EXPECT_THAT(refusal(), HasSubstr("frequencies.txt:2: A headway_secs"));
    }
}

TEST_F(Gtfs, StopTimesAreTheAgencysAndAreShownOnTheTerminalsClock) {
    tables["stops.txt"].replace("Brook,50,32,,", "Brook,50,32,,Europe/Warsaw");
    EXPECT_EQ(out(), QStringList{"7 06:00 07:01 Mon-Fri"});
    EXPECT_EQ(line().places.at(1).zone, "Europe/Warsaw");
    EXPECT_EQ(test::textsOf(line("b", "a").line().trips.out), QStringList{"7 08:00 11:00 Mon-Fri"});
}

TEST_F(Gtfs, AFeedInUtcKeepsLocalTimesThroughAClockChange) {
    tables["agency.txt"].replace("Europe/Kyiv", "GMT");
    tables["stops.txt"].replace("Alder,50,30,,", "Alder,50,30,,CET");
    tables["calendar_dates.txt"] = "service_id,date,exception_type\nsummer,20270328,1\n";
    tables["trips.txt"] += "r,summer,late\n";
    setCalls("out,6:00:00,6:00:00,a,1\nout,8:00:00,8:00:00,b,2\nlate,5:00:00,5:00:00,a,1\nlate,7:00:00,7:00:"
             "00,b,2\n");
    const Imported imported = line("a", "b", {2027, 3, 22});
    EXPECT_EQ(test::textsOf(imported.line().trips.out), QStringList{"7 07:00 08:00 Mon-Fri"});
    EXPECT_THAT(daysOf(imported, 3), testing::IsSupersetOf({26, 28}));
}

TEST_F(Gtfs, TellsOfUndatedTripsAndPassesCallsOnDemand) {
    EXPECT_TRUE(line().remarks.empty());
    tables["trips.txt"] += "r,never,lost\nr,work,taxi\n";
    tables["stop_times.txt"].replace("stop_sequence", "stop_sequence,start_pickup_drop_off_window") +=
        "lost,6:00:00,6:00:00,a,1\nlost,8:00:00,8:00:00,b,2\ntaxi,,,a,1,6:00:00\ntaxi,,,b,2,6:00:00\n";
    const Problems remarks = line().remarks;
    ASSERT_EQ(remarks.size(), 1U);
    EXPECT_THAT(describe(remarks[0]).toStdString(),
                HasSubstr("1 trip for which the feed has no dates, such as \"lost\""));
}

TEST_F(Gtfs, OffersOnlyThePlacesServedDirectly) {
    const Feed feed(scratch.zip("feed.zip", tables));
    QStringList names;
    for (const ServedPlace place : servedFrom(feed, {"b"})) {
        names << feed.places.groups()[place.group].name + QString::number(place.trips);
    }
    EXPECT_EQ(names, (QStringList{"Alder2", "Midway1"}));
    Watch watch;
    watch.cancel();
    EXPECT_THROW(servedFrom(feed, {"b"}, watch), Cancelled);
}

TEST_F(Gtfs, RefusesByName) {
    EXPECT_THAT(refusal("Nowhere"), HasSubstr("no stop \"Nowhere\""));
    EXPECT_THAT(refusal("b", {2028, 1, 1}), HasSubstr("from 2027-01-04 to 2027-03-28"));
    tables["stops.txt"] += "b2,Brook,40,20,,\n";
    EXPECT_THAT(refusal("brook"), HasSubstr("one of: b; b2"));
    setCalls("out,6:00:00,6:00:00,a,1\nout,6:75:00,,b,2\n");
    EXPECT_THAT(refusal(), HasSubstr("stop_times.txt:3: \"6:75:00\" is not a valid arrival_time"));
    setCalls("\"out,6:00:00,6:00:00,a,1\n\"out,7:00:00,,b,2\n");
    EXPECT_THAT(refusal(), HasSubstr("stop_times.txt:2: A quotation mark opens here"));
    tables.remove("trips.txt");
    EXPECT_THAT(refusal(), HasSubstr("no trips.txt"));
}

} // namespace
} // namespace homeward::gtfs
