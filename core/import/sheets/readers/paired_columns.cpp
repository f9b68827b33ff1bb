#include "import/sheets/readers/readers.h"
#include "text/limits.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr Minutes longestStay = std::chrono::hours(3);

/// From the first column that names a place in every row with times.
std::vector<Stop> stopsIn(const Grid& rows, const Band& band) {
    for (int column = rows.fields.first; column <= rows.fields.last; ++column) {
        const Label* header = roleLabel(rows, band, column);
        bool namesPlaces = header == nullptr || header->role == Meaning::Stop;
        std::vector<Stop> stops;
        for (int row = band.records.first; namesPlaces && row <= band.records.last; ++row) {
            if (rows.hasTime(row)) {
                stops.push_back({row, rows.at(row, column).text.simplified()});
                namesPlaces = isPlaceName(stops.back().name);
            }
        }
        if (namesPlaces && stops.size() > 1) {
            return stops;
        }
    }
    return {};
}

/// Nothing unless the trip only leaves at one end, only arrives at the other, and stays briefly between.
std::optional<Section> tripIn(const Grid& rows, std::vector<Stop> stops, int arrivals, int departures) {
    std::vector<bool> onlyLeaves;
    for (const Stop& stop : stops) {
        const auto arrives = parseTime(rows.at(stop.field, arrivals).text);
        const auto leaves = parseTime(rows.at(stop.field, departures).text);
        if (arrives && leaves && wrap(leaves->time - arrives->time, oneDay) > longestStay) {
            return std::nullopt;
        }
        if (arrives.has_value() != leaves.has_value()) {
            onlyLeaves.push_back(leaves.has_value());
        }
    }
    if (onlyLeaves.empty() || onlyLeaves.front() == onlyLeaves.back()) {
        return std::nullopt;
    }
    if (onlyLeaves.back()) {
        std::ranges::reverse(stops);
    }
    Section section;
    section.table = rows.table;
    section.orientation = Orientation::TripsAcross;
    section.records.first = section.records.last = departures;
    section.records.ofArrivals = arrivals;
    section.fields = {.departure = stops.front().field, .arrival = stops.back().field};
    section.course.ends = {stops.front().name, stops.back().name};
    section.course.isSure = true;
    section.course.mayHaveShortTrips = stops.size() > 2;
    section.course.stops = std::move(stops);
    return section;
}

} // namespace

std::optional<Proposal> readPairedColumns(const TableOnSheet& table) {
    const Grid& rows = table.rows;
    const Band& band = table.band;
    std::vector<int> arrivals;
    std::vector<int> departures;
    for (const TimeField& time : band.times) {
        if (time.role == Meaning::Arrival || time.role == Meaning::Departure) {
            (time.role == Meaning::Arrival ? arrivals : departures).push_back(time.field);
        }
    }
    if (arrivals.empty() || arrivals.size() != departures.size() || band.records.size() > limits::tables) {
        return std::nullopt;
    }
    const std::vector<Stop> stops = stopsIn(rows, band);
    std::vector<Section> sections;
    for (std::size_t index = 0; index < arrivals.size(); ++index) {
        auto section = tripIn(rows, stops, arrivals[index], departures[index]);
        if (!section) {
            return std::nullopt;
        }
        sections.push_back(std::move(*section));
    }
    return Proposal{Shape::PairedColumns, evidence::certain, std::move(sections)};
}

} // namespace homeward
