#include "network/week_kinds.h"

namespace homeward {

std::vector<WeekKind> kindsOfWeeks(std::span<const ScheduledTrip> trips, const Holidays& holidays,
                                   DateRange weeks) {
    struct Week {
        std::vector<std::pair<const ScheduledTrip*, int>> usualRuns;
        bool hasRuns = false;
        bool isExceptional = false;
    };
    std::vector<Week> found(weeks.days() / daysInWeek);
    for (const ScheduledTrip& trip : trips) {
        const DateRange reach = trip.calendar.reachIn(weeks);
        for (Date date = reach.first; date < reach.end; ++date) {
            Week& week = found[(date - weeks.first).count() / daysInWeek];
            const bool runs = trip.calendar.runsOn(date, holidays);
            const bool usuallyRuns = trip.calendar.usuallyRunsOn(date);
            week.hasRuns |= runs;
            week.isExceptional |= runs != usuallyRuns;
            if (usuallyRuns) {
                week.usualRuns.emplace_back(&trip, weekdayOf(date));
            }
        }
    }
    const auto commonest = std::ranges::max_element(found, {}, [&](const Week& week) {
        return week.usualRuns.empty() ? 0 : std::ranges::count(found, week.usualRuns, &Week::usualRuns);
    });
    std::vector<WeekKind> kinds;
    std::ranges::transform(found, std::back_inserter(kinds), [&](const Week& week) {
        if (!week.hasRuns) {
            return WeekKind::Empty;
        }
        if (week.isExceptional) {
            return WeekKind::Exceptional;
        }
        return week.usualRuns == commonest->usualRuns ? WeekKind::Usual : WeekKind::OtherSeason;
    });
    return kinds;
}

} // namespace homeward
