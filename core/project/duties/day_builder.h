#pragma once

#include "duties/service_day.h"
#include "pairing/dated_company.h"
#include "pairing/pairing.h"
#include "project/project.h"

namespace homeward {

/// A project's service days on some dates, with one pairing of its round trips for them all. The timetables
/// must have no fault.
class ServiceDays {
public:
    /// Settled runs are in none of the days. Throws Cancelled.
    ServiceDays(const Project& project, DateRange dates, Settled settled, const Watch& watch);

    /// Throws Refusal past the limit on trips, or where a block that is to be kept has trips that overlap.
    duties::ServiceDay on(Date date) const;
    /// With no date and no runs.
    const duties::ServiceDay& blank() const { return blank_; }
    /// Of the lines that the paper pairs.
    const std::vector<DatedRoundTrip>& roundTrips() const { return roundTrips_; }

private:
    duties::DayRun dayRunOf(const Run& run) const;
    TravelTimes travelTimes() const;
    bool isHomeWithinAShift(const DatedLeg& part, const labour::RuleSet& rules) const;
    bool isByRoundTrips(const CompanyLine& line) const;

    Project project_; ///< As a company.
    Settled settled_;
    std::vector<ScheduledTrip> trips_;
    std::map<TripId, TripRow> rows_;
    std::map<QString, PlaceId> places_;
    duties::ServiceDay blank_;
    std::vector<DatedRoundTrip> roundTrips_;
};

} // namespace homeward
