#include "import/feeds/timing_points.h"

#include "text/limits.h"

#include <unordered_set>

namespace homeward::gtfs {
namespace {

/// The trip, and then those as which the bus goes on.
std::vector<std::string> tripsOf(const Crossing& crossing) {
    std::vector<std::string> trips{crossing.trip};
    std::ranges::transform(crossing.continuations, std::back_inserter(trips), &Crossing::Continuation::trip);
    return trips;
}

} // namespace

void TimingPoints::note(const FeedTable& table, const std::string& trip, bool isWanted) {
    if (!columns_) {
        columns_ = {table.optional("stop_id"), table.optional("stop_sequence"),
                    table.optional("arrival_time"), table.optional("departure_time"),
                    table.optional("timepoint")};
    }
    if (trip != trip_) {
        closeRows();
        trip_ = trip;
    }
    isWanted_ = isWanted_ || isWanted;
    const std::string_view departure = table[columns_->departure];
    const std::string_view time = departure.empty() ? table[columns_->arrival] : departure;
    // The reference takes a time for exact unless its timepoint says otherwise.
    if (time.empty() || table[columns_->timepoint] == "0" || std::ssize(rows_) > limits::feedRows) {
        return;
    }
    if (const auto sequence = wholeNumber(table[columns_->sequence])) {
        rows_.emplace_back(Point{*sequence, {0, secondsIn(time).value_or(FeedCall::unreadable)}},
                           table[columns_->stop]);
    }
}

void TimingPoints::closeRows() {
    const auto listed = feed_.trips.find(trip_);
    if (listed != feed_.trips.end()) {
        const auto index = static_cast<std::size_t>(listed->second.index);
        passedOver_.resize(std::max(passedOver_.size(), index + 1));
        if (isWanted_ && kept_ + std::ssize(rows_) <= limits::feedRows) {
            kept_ += static_cast<int>(rows_.size());
            std::vector<Point>& points = byTrip_[trip_];
            for (auto& [point, stop] : rows_) {
                point.call.stop = feed_.places.indexOf(toText(stop));
                points.push_back(point);
            }
        } else {
            passedOver_[index] = true;
        }
    }
    rows_.clear();
    trip_.clear();
    isWanted_ = false;
}

bool TimingPoints::isWhole(const std::string& trip) const {
    const auto listed = feed_.trips.find(trip);
    if (listed == feed_.trips.end()) {
        return true;
    }
    return listed->second.index < std::ssize(passedOver_) && !passedOver_[listed->second.index];
}

void TimingPoints::readTable(const std::vector<Crossing>& crossings, const Watch& watch) {
    std::unordered_set<std::string> wanted;
    for (const Crossing& crossing : crossings) {
        std::ranges::move(tripsOf(crossing), std::inserter(wanted, wanted.end()));
    }
    byTrip_.clear();
    passedOver_.assign(feed_.trips.size(), false);
    kept_ = 0;

    FeedFiles files(feed_.path);
    FeedTable table(files, "stop_times.txt", watch);
    const auto column = table.required("trip_id");
    std::string trip;
    bool isWanted = false;
    while (table.next()) {
        if (table[column] != trip) {
            trip = table[column];
            isWanted = wanted.contains(trip);
        }
        if (isWanted) {
            note(table, trip, true);
        }
    }
    closeRows();
}

std::vector<FeedCall> TimingPoints::callsOf(const Crossing& crossing) const {
    constexpr int secondsInDay = std::chrono::seconds(oneDay).count();
    const std::vector<std::string> trips = tripsOf(crossing);
    std::vector<FeedCall> calls;
    for (const std::string& trip : trips) {
        const auto found = byTrip_.find(trip);
        if (found == byTrip_.end()) {
            continue;
        }
        const bool isFirst = &trip == &trips.front();
        const bool isLast = &trip == &trips.back();
        const int laterDays = isFirst ? 0 : crossing.continuations[&trip - trips.data() - 1].laterDays;
        for (Point point : found->second) {
            if ((isFirst && point.sequence <= crossing.first.sequence) ||
                (isLast && point.sequence >= crossing.last.sequence) || point.call.stop < 0) {
                continue;
            }
            if (point.call.time != FeedCall::unreadable) {
                point.call.time += laterDays * secondsInDay;
            }
            calls.push_back(point.call);
        }
    }
    return calls;
}

void TimingPoints::giveTo(std::vector<Crossing>& crossings, const Watch& watch) {
    closeRows();
    const auto isNoted = [&](const Crossing& crossing) {
        return std::ranges::all_of(tripsOf(crossing), [&](const std::string& trip) { return isWhole(trip); });
    };
    if (!std::ranges::all_of(crossings, isNoted)) {
        readTable(crossings, watch);
    }
    for (auto& [trip, points] : byTrip_) {
        std::ranges::stable_sort(points, {}, &Point::sequence);
    }
    for (Crossing& crossing : crossings) {
        if (isNoted(crossing)) {
            crossing.calls = callsOf(crossing);
        }
    }
}

} // namespace homeward::gtfs
