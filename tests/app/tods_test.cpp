#include "cli_fixture.h"
#include "formats/files.h"
#include "formats/zip_reader.h"

namespace homeward::cli {
namespace {

using testing::ElementsAre;

class FeedExports : public Cli {
protected:
    /// Alder is a station, and the route is the second agency's. Each trip is "id from to departure arrival".
    void writeFeed(const QStringList& trips) {
        test::Entries feed = test::smallFeed();
        feed["agency.txt"] = "agency_id,agency_name,agency_timezone\nx,Other,UTC\ny,Ours,UTC\n";
        feed["routes.txt"] = "route_id,agency_id,route_short_name\nr,y,7\n";
        feed["trips.txt"] = "route_id,service_id,trip_id\n";
        feed["stop_times.txt"] = "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n";
        for (const QString& trip : trips) {
            const QStringList words = trip.split(' ');
            feed["trips.txt"] += "r,work," + words[0].toUtf8() + '\n';
            feed["stop_times.txt"] += QString("%1,%4:00,%4:00,%2,1\n%1,%5:00,%5:00,%3,2\n")
                                          .arg(words[0], words[1], words[2], words[3], words[4])
                                          .toUtf8();
        }
        scratch.zip("feed.zip", feed);
    }

    /// Some columns of a table, for Tuesday alone.
    QStringList todsOf(const QString& table, const QList<int>& columns) {
        const Answer answer = call("roster --gtfs @feed.zip --depots a --rules us --sign-on 0:15 --sign-off "
                                   "0:10 --start 2027-02-02 --days 1 --output @tods.zip");
        EXPECT_EQ(answer.status, 0) << answer.errors;
        QStringList rows;
        for (const QString& row : QString(ZipReader(scratch.path("tods.zip"), 1 << 20).read(table))
                                      .split('\n', Qt::SkipEmptyParts)
                                      .sliced(1)) {
            QStringList cells;
            std::ranges::transform(columns, std::back_inserter(cells),
                                   [&](int column) { return row.section(',', column, column).trimmed(); });
            rows << cells.join(' ');
        }
        return rows;
    }
};

TEST_F(FeedExports, AShiftOfSeveralRoundTripsIsOneRunWithOneSignOn) {
    writeFeed({"1 a1 b 06:00 07:00", "2 b a1 08:00 09:00", "3 a1 b 10:00 11:00", "4 b a1 12:00 13:00"});
    EXPECT_THAT(todsOf("run_events.txt", {1, 4}),
                ElementsAre("20270202_1 Sign-on", "20270202_1 Operate", "20270202_1 Operate",
                            "20270202_1 Operate", "20270202_1 Operate", "20270202_1 Sign-off"));
}

TEST_F(FeedExports, ASignOnBeforeMidnightIsWholeOnTheDayBefore) {
    writeFeed({"1 a1 b 00:05 02:00", "2 b a1 03:00 05:00"});
    EXPECT_THAT(todsOf("run_events.txt", {0, 4, 7, 9}).first(2),
                ElementsAre("homeward_20270201 Sign-on 23:50:00 24:05:00",
                            "homeward_20270202 Operate 00:05:00 02:00:00"));
}

TEST_F(FeedExports, ADeadheadNamesItsAgencyAndEndsAtAPlatform) {
    writeFeed({"1 a1 b 06:00 08:00"});
    EXPECT_THAT(todsOf("routes_supplement.txt", {1}), ElementsAre("y"));
    EXPECT_THAT(todsOf("stop_times_supplement.txt", {3}), ElementsAre("b", "a1"));
}

TEST_F(FeedExports, TripsGetTheirBlocks) {
    writeFeed({"1 a1 b 06:00 07:00", "2 b a1 08:00 09:00", "3 a1 a1 06:30 08:30"});
    ASSERT_EQ(call("duties --gtfs @feed.zip --depots a --date 2027-02-02 --feed-trips @trips.txt").status, 0);
    EXPECT_EQ(
        readFile(scratch.path("trips.txt")).simplified(),
        "route_id,service_id,trip_id,block_id r,work,1,20270202_1 r,work,2,20270202_1 r,work,3,20270202_2");
}

TEST_F(FeedExports, ThePlaceRadiusSaysWhichStopsAreOnePlace) {
    writeFeed({"1 a1 m 06:00 07:00"});
    const auto arrivesAt = [&](const QString& flag) {
        return call("duties --gtfs @feed.zip --depots a --date 2027-02-02 --format json " +
                    flag)["blocks"][0]["legs"][0]["to"]
            .toString();
    };
    EXPECT_EQ(arrivesAt(""), "Midway");
    EXPECT_EQ(arrivesAt("--place-radius 80000"), "Alder");
}

} // namespace
} // namespace homeward::cli
