#include "pairing/excess.h"

#include "network/limits.h"
#include "pairing/line_pairing.h"

namespace homeward {
namespace {

std::optional<Excess> excessOfLine(const DatedLine& line, DateRange dates, Days beyond) {
    const DateRange weeks = weeksPaired(line, dates.widenedBy(beyond));
    ByTerminal<long long> runs;
    for (Date monday = weeks.first; monday < weeks.end; monday += Days(daysInWeek)) {
        const Line week = weekOf(line, monday);
        const DateRange counted = dates.within(DateRange::weekOf(monday));
        for (const Terminal from : terminals) {
            if (departuresIn(week, from) > limits::departures) {
                return Excess{Excess::Of::DeparturesInWeek, departuresIn(week, from), monday};
            }
            for (Date date = counted.first; date < counted.end; ++date) {
                runs[from] += std::ranges::count_if(
                    week.trips[from], [&](const Trip& trip) { return trip.days.has(weekdayOf(date)); });
            }
        }
    }
    if (const long long most = std::max(runs.a, runs.b); most > limits::rosterRoundTrips) {
        return Excess{Excess::Of::RoundTrips, most};
    }
    return std::nullopt;
}

std::optional<Excess> excessOfRuns(const DatedCompany& company, DateRange dates, Days beyond) {
    const DateRange near = dates.widenedBy(beyond + Days(2 * daysInWeek));
    std::map<Date, int> runs;
    for (const ScheduledTrip& trip : tripsOf(company)) {
        const DateRange reach = trip.calendar.reachIn(near);
        for (Date date = reach.first; date < reach.end; ++date) {
            runs[date] += trip.calendar.runsOn(date, company.holidays) ? 1 : 0;
        }
    }
    long long total = 0;
    for (const auto& [date, count] : runs) {
        if (count > limits::companyRunsADay) {
            return Excess{Excess::Of::RunsOnDate, count, date};
        }
        total += dates.contains(date) ? count : 0;
    }
    if (total > limits::companyRuns) {
        return Excess{Excess::Of::Runs, total};
    }
    return std::nullopt;
}

} // namespace

std::optional<Excess> excessOf(const DatedCompany& company, DateRange dates, Days beyond) {
    // The limits on all runs are those of the search that joins them by transfers.
    std::optional<Excess> excess = company.hasTransfers ? excessOfRuns(company, dates, beyond) : std::nullopt;
    for (auto line = company.lines.begin(); !excess && line != company.lines.end(); ++line) {
        if (const auto base = baseForPairing(*line, company)) {
            excess = excessOfLine(lineOf(*line, *base, company), dates, beyond);
        }
    }
    return excess;
}

} // namespace homeward
