#include "formats/text_file.h"
#include "import/feeds/feed_company.h"
#include "import/feeds/feed_line.h"
#include "import/feeds/whole_trips.h"
#include "import/sheets/trips.h"
#include "support/scratch.h"
#include "text/time_words.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

/// "name|route|calls|block|duty" for each trip.
std::vector<std::string> detailsOf(const Timetable& trips) {
    std::vector<std::string> texts;
    for (const TripRow& row : trips) {
        QStringList cells{row.name};
        for (const TripField field : detailFields) {
            cells << fieldKey(row, field);
        }
        texts.push_back(cells.join('|').toStdString());
    }
    return texts;
}

std::string saidOf(const Imported& imported) {
    return describe(imported.remarks, 9).join('\n').toStdString();
}

TripRow tripCalling(const QString& departs, const QString& arrives, const QString& calls) {
    TripRow row;
    setField(row, TripField::Departs, departs);
    setField(row, TripField::Arrives, arrives);
    setField(row, TripField::Calls, calls);
    return row;
}

TEST(TripCalls, AreReadAsTypedAndWrittenInOneForm) {
    const TripRow row = tripCalling("22:00", "23:00 +1", " Gate 12 2330;Dale  1:05 AM; Fell 22:30 +1; ");
    EXPECT_EQ(row.calls.value, (TripCalls{{"Gate 12", 23h + 30min}, {"Dale", 65min}, {"Fell", 46h + 30min}}));
    EXPECT_EQ(timeTo(row.calls.value->at(1), 22h), 185min);
    EXPECT_EQ(fieldKey(row, TripField::Calls), "Gate 12 23:30; Dale 01:05; Fell 22:30 +1");
    EXPECT_EQ(fieldError(row, TripField::Calls), "");
}

TEST(TripCalls, InErrorAreNamedAndKept) {
    for (const auto& [calls, error] :
         {std::pair("Midford 08:30; Gate 12", "\"Gate 12\" is not a place and a time"),
          std::pair("08:30", "\"08:30\" is not a place and a time"),
          std::pair("Midford 05:59", "\"Midford 05:59\" is not between"),
          std::pair("Midford 11:01", "\"Midford 11:01\" is not between"),
          std::pair("Dale 10:05; Midford 08:30", R"("Midford 08:30" is earlier than "Dale 10:05")")}) {
        const TripRow row = tripCalling("06:00", "11:00", calls);
        EXPECT_THAT(fieldError(row, TripField::Calls).toStdString(), HasSubstr(error));
        EXPECT_EQ(fieldKey(row, TripField::Calls), calls);
    }
}

TEST(TripCalls, KeepTheirShareOfATripThatIsRetimed) {
    TripRow row = tripCalling("06:00", "10:00", "Midford 07:00; Dale 09:00");
    row.retime(22h, 2h, {});
    EXPECT_EQ(fieldKey(row, TripField::Calls), "Midford 23:00; Dale 01:00");
    row.retime(8h, 10h, {});
    EXPECT_EQ(fieldKey(row, TripField::Calls), "Midford 08:30; Dale 09:30");
}

Imported sheetOf(const QString& text, Minutes ahead = {}) {
    const std::vector<Workbook> books{{"f", {readDelimited(text, {"f"})}}};
    const Layout layout = findLayout(books, {});
    Imported line = readTrips(books, layout, {.ahead = [&](const Endpoints&) { return ahead; }}).imported;
    EXPECT_EQ(describe(layout.doubts, 9) + describe(line.errors, 9), QStringList()) << text.toStdString();
    return line;
}

TEST(SheetDetails, ComeFromTheirColumns) {
    for (const QString header : {"trip,route,departure,arrival,calls,block,duty",
                                 "Trip,Line no.,Dep,Arr,Calling at,Bus working,Driver shift",
                                 "Рейс,№ маршруту,Відправлення,Прибуття,Проміжні зупинки,Випуск,Наряд"}) {
        const Imported line = sheetOf(header + "\n101,X7,06:00,11:00,Midford 08:30; Dale 10:05,B4,12; 31\n"
                                               "102,〃,07:00,12:00,,-,12; 31");
        EXPECT_THAT(detailsOf(line.line().trips.out),
                    ElementsAre("101|X7|Midford 08:30; Dale 10:05|B4|12; 31", "102|X7|||12; 31"));
        EXPECT_EQ(line.line().trips.out[0].duties, (QStringList{"12", "31"}));
        EXPECT_EQ(line.line().trips.out[0].days.value, Weekdays::daily());
        EXPECT_EQ(saidOf(line), "");
    }
}

TEST(SheetDetails, LeaveNamesDirectionsAndDaysAsTheyAre) {
    EXPECT_THAT(detailsOf(sheetOf("route,departure,arrival\nX7,06:00,07:00").line().trips.out),
                ElementsAre("X7|X7|||"));
    EXPECT_THAT(detailsOf(sheetOf("trip,route,dep,arr\n1,Alder - Brook,6:00,7:00\n2,Brook - Alder,8:00,9:00")
                              .line()
                              .trips.back),
                ElementsAre("2||||"));
    const Imported line = sheetOf("trip,dep,arr,duty,via,duty time\n1,6:00,7:00,Mon-Fri,Midford,8 h");
    EXPECT_THAT(detailsOf(line.line().trips.out), ElementsAre("1||||"));
    EXPECT_EQ(fieldKey(line.line().trips.out[0], TripField::Days), "Mon-Fri");
}

TEST(SheetDetails, CallsInErrorAreLeftOutWithARemark) {
    const Imported line =
        sheetOf("trip,dep,arr,calls\n1,6:00,8:00,Mill 7:00\n2,9:00,11:00,Mill 7:00\n3,12:00,14:00,ask");
    EXPECT_THAT(detailsOf(line.line().trips.out), ElementsAre("1||Mill 07:00||", "2||||", "3||||"));
    EXPECT_THAT(saidOf(line),
                testing::AllOf(HasSubstr("calls of trip \"2\""), HasSubstr("\"ask\" is not a place")));
}

TEST(SheetDetails, StopsBetweenTheTerminalsBecomeCalls) {
    const QString stops = "Trip,Alder,Mill,Dale,Brook\n1,20:00,6:00,22:00,4:00\n2,10:00,-,11:00,12:00";
    EXPECT_THAT(detailsOf(sheetOf(stops).line().trips.out),
                ElementsAre("1||Mill 06:00; Dale 22:00 +1||", "2||Dale 11:00||"));
    EXPECT_THAT(detailsOf(sheetOf(stops, 1h).line().trips.out), ElementsAre("1||||", "2||||"));
    EXPECT_THAT(detailsOf(sheetOf("Trip,Stop,Arrival,Departure,Duty\n1,Alder,,6:00,12\n1,Mill,7:00,7:05,31\n"
                                  "1,Brook,8:00,,31\n2,Brook,,9:00,31\n2,Alder,11:00,,31")
                              .line()
                              .trips.out),
                ElementsAre("1||Mill 07:05||12; 31"));
}

TEST(SheetDetails, ARunListKeepsEachDatesBlockUnderOneName) {
    const Imported line =
        sheetOf("departure,arrival,block\n2027-02-01 06:00,07:00,B1\n2027-02-01 08:00,09:00,B1\n"
                "2027-02-06 06:00,07:00,B6\n2027-02-15 06:00,07:00,B1");
    EXPECT_THAT(detailsOf(line.line().trips.out), ElementsAre("101|||B1|", "101|||B6|", "102|||B1|"));
    EXPECT_EQ(fieldKey(line.line().trips.out[0], TripField::ExtraDates), "2027-02-01, 2027-02-15");
}

class FeedDetails : public testing::Test {
protected:
    Imported line() {
        const gtfs::Feed feed(scratch.zip("feed.zip", tables));
        const gtfs::LineChoice choice{{{"a"}, {"b"}}, monday};
        return gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, choice.stops), choice);
    }

    Imported company() {
        const gtfs::Feed feed(scratch.zip("feed.zip", tables));
        return gtfs::companyOfFeed(feed, gtfs::findWholeTrips(feed), {{{"a"}}, monday});
    }

    void setCalls(const QByteArray& rows) {
        tables["stop_times.txt"] = "trip_id,departure_time,stop_id,stop_sequence,timepoint\n" + rows;
    }

    const QDate monday{2027, 1, 11};
    test::Scratch scratch;
    test::Entries tables = test::smallFeed();
};

TEST_F(FeedDetails, ATripHasItsRouteTimingPointsAndBlock) {
    tables["routes.txt"] =
        "route_id,route_short_name,route_long_name,route_color\nr,7,Coast,FF8800\ns,7,Hills,red\n";
    tables["trips.txt"] = "route_id,service_id,trip_id,block_id\nr,work,1,B4\ns,work,2,\n";
    // The rows of a trip need not be together, nor in order.
    setCalls("1,7:30:00,z,3,1\n2,9:00:00,a,1,1\n2,9:30:00,m,2,0\n2,,z,3,\n2,10:00:00,b,4,1\n"
             "1,6:00:00,a,1,1\n1,7:00:30,m,2,1\n1,8:00:00,b,4,1\n");
    const auto expected = ElementsAre("7 06:00|7 [1]|Midway 07:00; Zenith 07:30|B4|", "7 09:00|7 [2]|||");
    const QList<Route> routes{{"r", "7 [1]", "Coast", "#ff8800"}, {"s", "7 [2]", "Hills", ""}};
    EXPECT_THAT(detailsOf(line().line().trips.out), expected);
    EXPECT_THAT(detailsOf(company().lines.at(0).trips.out), expected);
    EXPECT_EQ(line().routes, routes);
    EXPECT_EQ(company().routes, routes);
}

TEST_F(FeedDetails, CallsFollowRepeatsAndContinuationsAndStopAtTheTerminals) {
    tables["trips.txt"] = "route_id,service_id,trip_id\nr,work,1\nr,work,2\nr,work,3\n";
    setCalls("1,5:00:00,z,1\n1,6:00:00,a,2\n1,6:30:00,m,3\n2,6:35:00,m,1\n2,7:00:00,b,2\n"
             "3,0:00:00,b,1\n3,0:20:00,m,2\n3,1:00:00,a,3\n3,2:00:00,z,4\n");
    tables["transfers.txt"] = "from_trip_id,to_trip_id,transfer_type\n1,2,4\n";
    tables["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs\n3,22:50:00,24:00:00,3600\n";
    EXPECT_THAT(detailsOf(line().line().trips.out), ElementsAre("7|7|Midway 06:35||"));
    EXPECT_THAT(detailsOf(line().line().trips.back),
                ElementsAre("7 22:50|7|Midway 23:10||", "7 23:50|7|Midway 00:10||"));
}

TEST_F(FeedDetails, ATripHasARowForEachBlockThatItsDaysHave) {
    tables["calendar.txt"] += "sat,0,0,0,0,0,1,0,20270104,20270328\nsun,0,0,0,0,0,0,1,20270104,20270328\n";
    tables["routes.txt"] = "route_id\nr\n";
    tables["trips.txt"] =
        "route_id,service_id,trip_id,block_id\nr,work,1,B1\nr,sat,2,B1\nr,sun,3,B7\nr,work,4,B1\n";
    setCalls("1,6:00:00,a,1\n1,7:00:00,b,2\n2,6:00:00,a,1\n2,7:00:00,b,2\n3,6:00:00,a,1\n3,7:00:00,b,2\n"
             "4,8:00:00,a,1\n4,9:00:00,b,2\n");
    const Timetable trips = line().line().trips.out;
    EXPECT_THAT(detailsOf(trips), ElementsAre("101|r||B1|", "101|r||B7|", "102|r||B1|"));
    EXPECT_EQ(fieldKey(trips[0], TripField::Days), "Mon-Sat");
    EXPECT_EQ(fieldKey(trips[1], TripField::Days), "Sun");
    EXPECT_EQ(trips[1].feedIds.at(0).id, "3");
}

TEST_F(FeedDetails, BadTimesOnTheWayCostOnlyTheCalls) {
    for (const QByteArray time : {"noon", "5:00:00", "9:00:00"}) {
        setCalls("out,6:00:00,a,1\nout," + time + ",m,2\nout,8:00:00,b,3\n");
        EXPECT_THAT(detailsOf(line().line().trips.out), ElementsAre("7|7|||"));
        EXPECT_THAT(saidOf(line()), HasSubstr("the calls of 1 trip"));
    }
}

TEST_F(FeedDetails, ACompanysTimesAreByTheClocksOfItsPlaces) {
    tables["agency.txt"] = "agency_name,agency_timezone\nMade-up Buses,UTC\n";
    tables["stops.txt"] =
        "stop_id,stop_name,stop_timezone\na,Alder,Europe/Kyiv\nm,Midway,\nb,Brook,Europe/Kyiv\n";
    setCalls("out,6:00:00,a,1\nout,7:00:00,m,2\nout,8:00:00,b,3\n");
    const auto times = [](const Imported& read) {
        const TripRow& trip = read.lines.at(0).trips.out.at(0);
        return QStringList{read.zone,
                           read.places.at(0).zone,
                           read.places.at(1).zone,
                           clockText(*trip.departs.value),
                           fieldKey(trip, TripField::Calls),
                           clockText(*trip.arrives.value)}
            .join('|');
    };
    EXPECT_EQ(times(company()), "Europe/Kyiv|Europe/Kyiv|Europe/Kyiv|08:00|Midway 09:00|10:00");
    tables["stops.txt"].replace("Brook,Europe/Kyiv", "Brook,Europe/Warsaw");
    EXPECT_EQ(times(company()), "UTC|Europe/Kyiv|Europe/Warsaw|08:00|Midway 09:00|09:00");
}

} // namespace
} // namespace homeward
