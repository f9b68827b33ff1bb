#pragma once

#include "duties/judged_day.h"
#include "planning/duty_source.h"
#include "project/duties/day_builder.h"

#include <mutex>

namespace homeward {

/// A project's duties on any dates, from the plans that it stores. Threads may share one.
class DutyBook : public DutySource {
public:
    explicit DutyBook(Project project) : project_(std::move(project)) {}

    Pairing dutiesOn(DateRange dates, const Settled& settled, const Watch& watch) const override;
    const duties::ServiceDay& anyDay() const override;
    Date usualWeekFrom(Date date) const override;
    bool isMostlyLike(DateRange dates, Date monday) const override;

    duties::JudgedDay judged(duties::ServiceDay day, const Watch& watch) const;

private:
    std::vector<DatedRoundTrip> dutiesBefore(Date first, const ServiceDays& days, const Settled& settled,
                                             const Watch& watch) const;

    Project project_;
    mutable std::mutex mutex_;
    mutable std::map<QByteArray, duties::DayPlan> plans_; ///< By digest.
    mutable std::optional<duties::ServiceDay> anyDay_;
};

} // namespace homeward
