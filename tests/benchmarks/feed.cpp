#include "formats/zip_reader.h"
#include "import/feeds/feed_line.h"
#include "measure.h"
#include "support/lines.h"
#include "support/scratch.h"
#include "text/limits.h"

namespace homeward::test {
namespace {

constexpr int tripCount = 200'000;
constexpr int callsInTrip = 25;
constexpr int routeCount = 1000;

/// Five million stop times, in rows as wide as real feeds have.
Entries largeFeed() {
    Entries tables = smallFeed();
    QByteArray& stops = tables["stops.txt"] = "stop_id,stop_name,stop_lat,stop_lon\n";
    QByteArray& trips = tables["trips.txt"] = "route_id,service_id,trip_id\n";
    QByteArray& calls = tables["stop_times.txt"] = "trip_id,arrival_time,departure_time,stop_id,stop_"
                                                   "sequence,pickup_type,drop_off_type,shape_dist_traveled\n";
    for (int stop = 0; stop < routeCount * callsInTrip; ++stop) {
        stops += QString::asprintf("S%05d,Stop %d,50.1,30.2\n", stop, stop).toLatin1();
    }
    Dice dice(3);
    std::array<char, 100> row{};
    for (int trip = 0; trip < tripCount; ++trip) {
        trips += QString::asprintf("r,work,T%07d\n", trip).toLatin1();
        const bool isBack = trip / routeCount % 2 == 1;
        for (int call = 0, minute = dice.between(300, 1300); call < callsInTrip;
             ++call, minute += dice.between(1, 6)) {
            const int stop = trip % routeCount * callsInTrip + (isBack ? callsInTrip - 1 - call : call);
            calls.append(row.data(),
                         std::snprintf(row.data(), row.size(),
                                       "T%07d,%02d:%02d:00,%02d:%02d:00,S%05d,%d,0,0,%d\n", trip, minute / 60,
                                       minute % 60, minute / 60, minute % 60, stop, call + 1, call * 731));
        }
    }
    return tables;
}

void unzip(const QString& path) {
    ZipReader zip(path, limits::feedBytes);
    std::vector<char> buffer(std::size_t{1} << 16);
    for (const QString& entry : zip.entries()) {
        for (const ByteSource source = zip.open(entry); source(buffer) > 0;) {
        }
    }
}

void importFeed(benchmark::State& state) {
    const Scratch scratch;
    const QString path = scratch.zip("feed.zip", largeFeed());
    double importing = 0;
    double unzipping = 0;
    const auto import = [&] {
        const gtfs::Feed feed(path);
        const gtfs::LineChoice choice{{{"S00000"}, {"S00024"}}, QDate(2027, 2, 3)};
        const Imported line = gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, choice.stops), choice);
        require(line.line().tripCount() == tripCount / routeCount, "trips are missing");
    };
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            const double seconds = secondsOf(import);
            state.SetIterationTime(seconds);
            importing += seconds;
            unzipping += secondsOf([&] { unzip(path); });
        }
    });
    state.counters["times_unzipping"] = importing / unzipping;
}

BENCHMARK(importFeed)->UseManualTime()->Iterations(3);

} // namespace
} // namespace homeward::test
