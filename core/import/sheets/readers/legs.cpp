#include "import/sheets/readers/readers.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {
namespace {

/// The section of each row, where the rows say their own places.
using LegsByRow = std::map<int, const Section*>;

/// The last leg of the trip from `first` to `goal`: each leg leaves soon after the one before, from where
/// that ends.
std::optional<int> lastLegTo(const LegsByRow& legs, LegsByRow::const_iterator first, const QString& goal) {
    constexpr Minutes longestStay = std::chrono::hours(1);
    for (auto leg = first, next = std::next(first);; leg = next++) {
        const Endpoints& ends = leg->second->course.ends;
        if (sameName(ends.to, goal)) {
            return leg->first;
        }
        if (next == legs.end() || !sameName(next->second->course.ends.from, ends.to) ||
            sameName(next->second->course.ends.to, ends.from)) {
            return std::nullopt;
        }
        const auto arrives = roughTimeOf(*leg->second, leg->first, leg->second->fields.arrival);
        const auto leaves = roughTimeOf(*next->second, next->first, next->second->fields.departure);
        if (!arrives || !leaves || wrap(*leaves - *arrives, oneDay) > longestStay) {
            return std::nullopt;
        }
    }
}

} // namespace

std::optional<Proposal> readLegs(const TableOnSheet& table) {
    const Endpoints& wanted = table.options.terminals;
    const auto rows = wanted.isKnown() && table.band.records.size() <= limits::tables ? readTripsInRows(table)
                                                                                      : std::nullopt;
    if (!rows || std::ranges::any_of(rows->sections, [&](const Section& each) {
            return wanted.has(each.course.ends.from) && wanted.has(each.course.ends.to);
        })) {
        return std::nullopt;
    }
    LegsByRow legs;
    for (const Section& section : rows->sections) {
        for (int row = section.records.first; section.course.ends.isKnown() && section.fields.arrival &&
                                              !section.records.only.empty() && row <= section.records.last;
             ++row) {
            if (holdsRecord(section, row)) {
                legs.emplace(row, &section);
            }
        }
    }
    Proposal proposal{Shape::TripsInRows, evidence::certain};
    for (auto leg = legs.begin(); leg != legs.end(); ++leg) {
        const auto [row, own] = *leg;
        const Endpoints way = sameName(own->course.ends.from, wanted.from) ? wanted : wanted.reversed();
        if (const auto last =
                sameName(own->course.ends.from, way.from) ? lastLegTo(legs, leg, way.to) : std::nullopt) {
            Section& trip = proposal.sections.emplace_back(*own);
            trip.records = {row, row, own->records.only, last};
            trip.course.ends = way;
            trip.fields.duration.reset();
        }
        for (const auto field :
             {own->fields.departure, own->fields.arrival, own->fields.duration, own->fields.days}) {
            proposal.accounts.emplace_back(originOf(*own, row, field.value_or(*own->fields.departure)),
                                           Fate::OtherStop);
        }
    }
    proposal.remarks.push_back({table.rows.place(table.band.records.first, 0),
                                Text::tr("Rows that go on from one another are read as one trip. Those that "
                                         "do not join the two terminals are left out.")});
    return proposal.sections.empty() ? std::nullopt : std::optional(std::move(proposal));
}

} // namespace homeward
