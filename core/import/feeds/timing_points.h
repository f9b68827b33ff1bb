#pragma once

#include "import/feeds/stop_times.h"

namespace homeward::gtfs {

/// Gathers the calls of some trips from the rows of stop_times.txt.
class TimingPoints {
public:
    /// The feed must outlive it.
    explicit TimingPoints(const Feed& feed) : feed_(feed) {}

    /// For a reader that goes through the table anyway, and may learn only from a trip's last row that the
    /// trip is wanted. Feeds nearly always keep a trip's rows together, so this spares a second reading.
    void note(const FeedTable& table, const std::string& trip, bool isWanted);

    /// Gives each crossing the calls between its ends. Reads the table if some of them were not noted. Throws
    /// Refusal and Cancelled.
    void giveTo(std::vector<Crossing>& crossings, const Watch& watch);

private:
    struct Columns {
        std::size_t stop;
        std::size_t sequence;
        std::size_t arrival;
        std::size_t departure;
        std::size_t timepoint;
    };
    struct Point {
        int sequence = 0;
        FeedCall call;
    };

    void closeRows();
    bool isWhole(const std::string& trip) const;
    void readTable(const std::vector<Crossing>& crossings, const Watch& watch);
    std::vector<FeedCall> callsOf(const Crossing& crossing) const;

    const Feed& feed_;
    std::optional<Columns> columns_;
    std::unordered_map<std::string, std::vector<Point>> byTrip_;
    std::vector<bool> passedOver_; ///< By the trip's index.
    int kept_ = 0;

    std::string trip_; ///< Of the latest rows.
    bool isWanted_ = false;
    std::vector<std::pair<Point, std::string>> rows_; ///< Each with its stop's id.
};

} // namespace homeward::gtfs
