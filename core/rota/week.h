#pragma once

#include "labour/rule_set.h"
#include "network/dated_round_trip.h"
#include "rota/rota.h"

#include <map>
#include <span>

namespace homeward::rota {

/// One depot's duties in the usual week, as if that week repeated for ever.
class Week {
public:
    /// It takes the depot's whole duties of the week from `monday`.
    Week(Date monday, labour::RuleSet rules, const Network& network, DepotId depot,
         std::span<const DatedRoundTrip> duties);

    Date monday() const { return monday_; }
    DepotId depot() const { return depot_; }
    /// A rota counts on no reduced rest, which leaves those for the month's repairs.
    const labour::RuleSet& rules() const { return rules_; }
    /// Its clocks never change.
    const Zone& zone() const { return zone_; }

    /// By weekday, and then by departure.
    const std::vector<DatedRoundTrip>& duties() const { return duties_; }
    int count() const { return static_cast<int>(duties_.size()); }
    int dayOf(int duty) const { return weekdayOf(duties_[duty].duty->date); }
    std::optional<int> find(int day, const std::string& name) const;
    /// Null for a cell without a duty, or with one that the week lacks.
    const DatedRoundTrip* dutyIn(const Row& row, int day) const;

    Week only(std::vector<int> duties) const;
    /// The duties that none of these rotas has.
    std::vector<int> leftBy(std::span<const Rota> rotas) const;

private:
    void index();

    Date monday_;
    DepotId depot_;
    labour::RuleSet rules_;
    Zone zone_;
    std::vector<DatedRoundTrip> duties_;
    std::map<std::pair<int, std::string>, int> byName_;
};

} // namespace homeward::rota
