#include "import/sheets/bands/lengths.h"
#include "import/sheets/bands/read_backward.h"
#include "import/sheets/bands/side_by_side.h"
#include "import/sheets/readers/field_roles.h"
#include "import/sheets/readers/readers.h"
#include "text/days_in_prose.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {
namespace {

int headerPoints(const Band& band) {
    if (std::ranges::count(band.times, Meaning::Departure, &TimeField::role) > 0 ||
        (band.times.size() == 1 && saysOnlyTime(band.times[0].name))) {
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
        std::ranges::move(takeOutLengths(grid, band), std::back_inserter(proposal.lengths));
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
    proposal.points += !first.records.only.empty() && first.course.isSure ? evidence::ownDirection : 0;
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
