#include "pairing/company_pairing.h"

#include "network/in_parallel.h"
#include "pairing/chain_search.h"
#include "pairing/line_pairing.h"

namespace homeward {
namespace {

/// Runs this far from the dates may share a round trip with one on them.
constexpr Days margin(daysInWeek);

bool isPinnedRide(const DatedRoundTrip& roundTrip, const Overrules& overrules) {
    return std::ranges::any_of(overrules.pins, [&](const NamedRoundTrip& pin) {
        return pin.passenger && std::ranges::all_of(roundTrip.legs, [&](const DatedLeg& leg) {
                   return pin.trips[terminalOf(leg.from)].trip == leg.trip;
               });
    });
}

class CompanyPairer {
public:
    CompanyPairer(const DatedCompany& company, DateRange dates, const Settled& settled, const Watch& watch)
        : company_(company), dates_(dates), settled_(settled), watch_(watch),
          runs_(runsOf(company, dates.widenedBy(2 * margin))), itineraries_(company, runs_, settled.until),
          taken_{settled.runs} {
        for (const Run& run : runs_) {
            byKey_[keyOf(run, company.network)] = &run;
        }
    }

    Pairing pair() {
        const auto pairOne = [&](std::size_t index) { return pairLine(company_.lines[index]); };
        for (Pairing& line : inParallel(company_.lines.size(), pairOne)) {
            for (const auto& [monday, cap] : line.caps) {
                if (dates_.within(DateRange::weekOf(monday)).days() > 0) {
                    cap_ = std::max(cap_, cap);
                }
            }
            for (const auto& [date, count] : line.unusual) {
                found_.unusual[date] += count;
            }
            std::ranges::for_each(line.roundTrips, [&](DatedRoundTrip& each) { add(std::move(each)); });
        }
        for (const DatedRoundTrip& before : settled_.preferred) {
            if (canStay(before)) {
                add(before);
            }
        }
        for (DatedRoundTrip& joined : joinRuns(company_, itineraries_, leftOver(), cap_, watch_)) {
            add(std::move(joined));
        }
        sortByDeparture(found_.roundTrips);
        return std::move(found_);
    }

private:
    Pairing pairLine(const CompanyLine& own) const {
        const auto base = baseForPairing(own, company_);
        if (!base) {
            return {};
        }
        Pairing line = pairRuns(lineOf(own, *base, company_), dates_.widenedBy(margin), settled_, watch_);
        std::erase_if(line.roundTrips, [&](const DatedRoundTrip& each) {
            return each.isStranded || (each.idle() > Minutes(0) && !isPinnedRide(each, own.overrules));
        });
        for (DatedRoundTrip& roundTrip : line.roundTrips) {
            putInCompany(roundTrip, own, *base, company_.network);
        }
        // The plan takes a transfer for a part of its trip, and so cannot see that a break is due between
        // them.
        std::erase_if(line.roundTrips, [&](const DatedRoundTrip& each) {
            return base->approach > Minutes(0) && !itineraries_.isLawful(each);
        });
        return line;
    }

    bool canStay(const DatedRoundTrip& roundTrip) const {
        const auto isAsItWas = [&](DatedLeg leg) {
            if (leg.kind == DatedLeg::Kind::Transfer) {
                return true;
            }
            const auto run = byKey_.find(keyOf(leg, company_.network));
            leg.followsRest = false;
            return run != byKey_.end() && run->second->leg(leg.kind) == leg &&
                   (leg.kind == DatedLeg::Kind::Ride || !taken_.runs.contains(run->first));
        };
        return !roundTrip.isStranded && std::ranges::all_of(roundTrip.legs, isAsItWas) &&
               itineraries_.hasCurrentTransfers(roundTrip) && itineraries_.isLawful(roundTrip);
    }

    std::vector<const Run*> leftOver() const {
        const DateRange near = dates_.widenedBy(std::min(margin, std::chrono::ceil<Days>(cap_) + Days(1)));
        std::vector<const Run*> left;
        for (const Run& run : runs_) {
            const RunKey key = keyOf(run, company_.network);
            if (near.contains(key.second) && key.second >= settled_.until.value_or(near.first) &&
                !taken_.runs.contains(key)) {
                left.push_back(&run);
            }
        }
        return left;
    }

    void add(DatedRoundTrip roundTrip) {
        taken_.add(roundTrip, company_.network);
        if (bearsOn(roundTrip, dates_, company_.network)) {
            found_.roundTrips.push_back(std::move(roundTrip));
        }
    }

    const DatedCompany& company_;
    DateRange dates_;
    const Settled& settled_;
    const Watch& watch_;

    std::vector<Run> runs_;
    std::map<RunKey, const Run*> byKey_;
    Itineraries itineraries_;
    Settled taken_;
    Minutes cap_{};
    Pairing found_;
};

} // namespace

Pairing pairRuns(const DatedCompany& company, DateRange dates, const Settled& settled, const Watch& watch) {
    if (!company.hasTransfers) {
        const CompanyLine& line = company.lines.front();
        return pairRuns(lineOf(line, baseOf(line.ends, company).value(), company), dates, settled, watch);
    }
    return CompanyPairer(company, dates, settled, watch).pair();
}

} // namespace homeward
