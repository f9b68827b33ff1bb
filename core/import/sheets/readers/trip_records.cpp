#include "import/sheets/bands/lengths.h"
#include "import/sheets/bands/read_backward.h"
#include "import/sheets/bands/side_by_side.h"
#include "import/sheets/readers/field_roles.h"
#include "import/sheets/readers/readers.h"
#include "text/days_in_prose.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <algorithm>
#include <ranges>

namespace homeward {
namespace {

int headerPoints(const Band& band) {
    if (std::ranges::count(band.times, Meaning::Departure, &TimeField::role) > 0 ||
        std::ranges::count(band.times, Meaning::Arrival, &TimeField::role) > 1 ||
        (band.times.size() == 1 && (saysOnlyTime(band.times[0].name) || endsInTitle(band.times[0].name)))) {
        return evidence::headers;
    }
    QSet<QString> places;
    for (const TimeField& time : band.times) {
        places << time.name;
    }
    places.removeIf([](const QString& name) { return !isPlaceName(name); });
    return places.size() >= 2 && 3 * places.size() >= std::ssize(band.times) ? evidence::places : 0;
}

/// A field headed "Sat" is no stop, unless all stops have such codes.
void dropFieldsOfDays(std::vector<TimeField>& times) {
    const bool areCodes = std::ranges::all_of(times, [](const TimeField& time) {
        return !time.name.isEmpty() && time.name.size() <= 4 && time.name == time.name.toUpper();
    });
    if (times.size() > 1 && !areCodes) {
        std::erase_if(times,
                      [](const TimeField& time) { return time.name.size() >= 3 && daysInTitle(time.name); });
    }
}

/// A field at an end of the stops is none of them if the times that rise along the others fall there.
void dropStrayEnds(const Grid& grid, const Band& band, std::vector<TimeField>& times) {
    const auto stepAfter = [&](std::size_t index) {
        return usualStep(grid, band, times[index].field, times[index + 1].field);
    };
    const auto isNamed = [](const TimeField& time) { return !time.name.isEmpty(); };
    if (times.size() < 3 || sameName(times.front().name, times.back().name)) {
        return;
    }
    const std::size_t last = times.size() - 1;
    const bool isNamedBetween = times.size() > 3 && std::all_of(times.begin() + 1, times.end() - 1, isNamed);
    if (!times[last].role && ((stepAfter(last - 1) == Step::Back && stepAfter(last - 2) == Step::On) ||
                              (isNamedBetween && !isNamed(times[last])))) {
        times.pop_back();
    } else if (!times[0].role && stepAfter(0) == Step::Back && stepAfter(1) == Step::On) {
        times.erase(times.begin());
    }
}

/// Some sheets list their stops by name, or as they were typed. The trips then agree on another order.
void sortStops(const Grid& grid, const Band& band, std::vector<TimeField>& times, const Endpoints& wanted,
               Problems& remarks) {
    constexpr std::size_t mostStops = 200;
    const auto isStop = [](const TimeField& time) { return !time.role && isPlaceName(time.name); };
    if (times.size() < 3 || times.size() > mostStops || band.records.size() < 2 ||
        !std::ranges::all_of(times, isStop)) {
        return;
    }
    const auto stepOf = [&](const TimeField& x, const TimeField& y) {
        return usualStep(grid, band, x.field, y.field);
    };
    const auto fallsAfter = [&](std::size_t index) {
        return stepOf(times[index], times[index + 1]) == Step::Back;
    };
    const auto falls = std::ranges::count_if(std::views::iota(std::size_t{0}, times.size() - 1), fallsAfter);
    // One fall at an end is rather a column of other times.
    const bool isStray = falls == 1 && ((fallsAfter(0) && !wanted.has(times.front().name)) ||
                                        (fallsAfter(times.size() - 2) && !wanted.has(times.back().name)));
    std::map<int, std::ptrdiff_t> rank;
    for (const TimeField& time : falls == 0 || isStray ? std::vector<TimeField>() : times) {
        rank[time.field] = std::ranges::count_if(
            times, [&](const TimeField& other) { return stepOf(time, other) == Step::Back; });
    }
    std::vector<TimeField> sorted = times;
    std::ranges::stable_sort(sorted, {}, [&](const TimeField& time) { return rank[time.field]; });
    const auto isOutOfStep = [&](const TimeField& x, const TimeField& y) {
        return stepOf(x, y) != Step::On || sameName(x.name, y.name);
    };
    if (falls > 0 && !isStray &&
        std::ranges::adjacent_find(
            times, [&](const TimeField& x, const TimeField& y) { return rank[x.field] < rank[y.field]; }) !=
            times.end() &&
        std::ranges::adjacent_find(sorted, isOutOfStep) == sorted.end()) {
        times = sorted;
        remarks.push_back({grid.place(band.records.first, times.front().field),
                           Text::tr("The stops are not in the order of travel, and are read in the order of "
                                    "their times: from %1 to %2.")
                               .arg(quoted(times.front().name), quoted(times.back().name))});
    }
}

/// Trips' numbers such as 0802 look like times. They stand apart from the stops, and do not lead up to them.
void dropTripNumbers(const Grid& grid, Band& band) {
    const std::vector<TimeField>& times = band.times;
    if (times.size() > 3 && !times[0].role && times[1].field > times[0].field + 1 &&
        timeShape(grid.at(band.records.first, times[0].field)) == TimeShape::Integer &&
        usualStep(grid, band, times[0].field, times[1].field) != Step::On &&
        usualStep(grid, band, times[1].field, times[2].field) == Step::On) {
        band.times.erase(band.times.begin());
    }
}

void addBand(const Grid& grid, Band band, const TableOnSheet& table, Proposal& proposal) {
    const bool isGiven = table.options.fields.has_value();
    if (!isGiven) {
        dropTripNumbers(grid, band);
        for (const Position cell : takeOutLengths(grid, band)) {
            proposal.accounts.emplace_back(cell, Fate::Length);
        }
    }
    const std::size_t allTimes = band.times.size();
    Band clocks = band;
    if (!isGiven) {
        dropFieldsOfDays(clocks.times);
    }
    Proposal unused{proposal.shape};
    const FieldRoles roles(grid, band, table, isGiven ? unused : proposal);
    auto sides = isGiven ? std::vector<std::vector<TimeField>>{band.times} : splitSideBySide(grid, clocks);
    std::size_t explained = 0;
    Fields before;
    for (std::size_t index = 0; index < sides.size(); ++index) {
        if (!isGiven) {
            sortStops(grid, band, sides[index], table.options.terminals, proposal.remarks);
        }
        dropStrayEnds(grid, band, sides[index]);
        explained += sides[index].size();
        for (Section& section :
             roles.sectionsFor(sides[index], {index, sides.size(), sides[index].front().field})) {
            if (index > 0 && before.days == section.fields.days && before.name == section.fields.name &&
                (before.days || !section.days.ticked.empty())) {
                section.days.outboundDeparture = before.departure;
            }
            std::ranges::move(splitOffBackward(section, band.followsHeader, proposal.remarks),
                              std::back_inserter(proposal.sections));
            checkSectionCount(std::ssize(proposal.sections), *grid.table);
        }
        before = proposal.sections.empty() ? before : proposal.sections.back().fields;
    }
    proposal.unexplained =
        std::max(proposal.unexplained, 1 - static_cast<double>(explained) / static_cast<double>(allTimes));
}

std::optional<Proposal> finished(Proposal proposal) {
    if (proposal.sections.empty()) {
        return std::nullopt;
    }
    const Section& first = proposal.sections.front();
    proposal.points +=
        !first.records.only.empty() && first.course.isSure && first.records.last > first.records.first
            ? evidence::ownDirection
            : 0;
    return proposal;
}

} // namespace

std::optional<Proposal> readTripsInRows(const TableOnSheet& table) {
    const Band& band = table.band;
    Proposal proposal{Shape::TripsInRows, headerPoints(band)};
    if (proposal.points == evidence::headers) {
        // Where rows and columns both say "Departure", the rows say more.
        proposal.points += evidence::clear;
    } else if (proposal.points == 0 && band.times.size() <= 2) {
        // Two times after a name are a trip, unless the name is a stop's.
        proposal.points = !band.headers.empty()    ? evidence::clear
                          : band.times.size() == 2 ? evidence::places
                                                   : evidence::places + evidence::hint;
    }
    addBand(table.rows, band, table, proposal);
    if (!proposal.sections.empty() && headerPoints(band) > 0) {
        const auto names = proposal.sections.front().fields.name;
        const Label* corner = names ? roleLabel(table.rows, band, *names) : nullptr;
        proposal.points += corner != nullptr && corner->role != Meaning::Stop ? evidence::hint : 0;
    }
    return finished(std::move(proposal));
}

std::optional<Proposal> readTripsInColumns(const TableOnSheet& table) {
    const std::vector<Band> bands = bandsAcross(table);
    if (bands.empty()) {
        return std::nullopt;
    }
    Proposal proposal{Shape::TripsInColumns, headerPoints(bands.front())};
    const auto headsStops = [&](int column) {
        const Label* corner = roleLabel(table.rows, table.band, column);
        return corner != nullptr && corner->role == Meaning::Stop;
    };
    proposal.points += std::ranges::any_of(bands.front().headers, headsStops) ? evidence::corner : 0;
    // One trip is less likely than many, where nothing heads them.
    proposal.points -= table.band.times.size() == 1 && proposal.points == 0 ? evidence::hint : 0;

    const Grid columns = table.columns();
    for (const Band& band : bands) {
        addBand(columns, band, table, proposal);
    }
    return finished(std::move(proposal));
}

} // namespace homeward
