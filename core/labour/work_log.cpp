#include "labour/work_log.h"

#include <algorithm>

namespace homeward::labour {
namespace {

/// Holds more weekly rests than any window can ask for.
constexpr Minutes veryLong = 100'000 * oneWeek;

} // namespace

WorkLog::WorkLog(std::vector<Entry> entries, std::vector<DateRange> absences, const Horizon& horizon,
                 const Zone& zone)
    : entries_(std::move(entries)), absences_(std::move(absences)), horizon_(horizon), zone_(zone) {
    const Moment start = zone.startOf(horizon.dates().first);
    Moment homeSince = start - veryLong;
    for (int index = 0; index < count(); ++index) {
        home_.push_back({homeSince, away(index).begins});
        homeSince = std::max(homeSince, away(index).ends);
    }
    home_.push_back({homeSince, start + veryLong});
    findShifts();
}

void WorkLog::findShifts() {
    std::vector<std::pair<Interval, WorkedLeg>> legs;
    for (int index = 0; index < count(); ++index) {
        const DatedRoundTrip& plan =
            entries_[index].planned != nullptr ? *entries_[index].planned : roundTrip(index);
        for (auto planned = plan.legs.begin(); const DatedLeg& leg : roundTrip(index).legs) {
            leg.forEachSpell([&](const Spell& spell) {
                legs.push_back({{spell.departs + (planned->departs - leg.departs) - rules().signOn,
                                 spell.arrives + (planned->arrives - leg.arrives) + rules().signOff},
                                {spell, &leg, index}});
            });
            ++planned;
        }
    }
    std::ranges::stable_sort(legs, {}, [](const auto& each) { return each.first.begins; });
    for (const auto& [planned, worked] : legs) {
        const Interval onTheRoad{worked.departs, worked.arrives};
        const Interval duty{worked.departs - (worked.leg->departs - worked.leg->signsOn(rules())),
                            worked.arrives + (worked.leg->signsOff(rules()) - worked.leg->arrives)};
        if (shifts_.empty() || planned.begins - shifts_.back().planned.ends >= rules().shortestRest()) {
            shifts_.push_back(
                {duty, {}, {}, duty.begins == away(worked.roundTrip).begins, planned, onTheRoad});
        }
        Shift& shift = shifts_.back();
        shift.planned = shift.planned.joinedWith(planned);
        // Only the leg that arrives last says when the crew signs off.
        shift.duty.ends = onTheRoad.ends >= shift.onTheRoad.ends ? duty.ends : shift.duty.ends;
        shift.onTheRoad.ends = std::max(shift.onTheRoad.ends, onTheRoad.ends);
        shift.legs.push_back(worked);
        shift.parties.insert(worked.roundTrip);
    }
}

DateRange WorkLog::dates() const {
    return count() == 0 ? DateRange() : zone_.datesOf({home_.front().ends, home_.back().begins});
}

int WorkLog::daysPresent(DateRange dates) const {
    int present = 0;
    for (Date date = dates.first; date < dates.end; ++date) {
        present += std::ranges::none_of(absences_, [&](DateRange absent) { return absent.contains(date); });
    }
    return present;
}

Minutes WorkLog::amountIn(Measure measure, const Shift& shift, Interval window) const {
    if (measure == Measure::Duty) {
        return window.overlap(shift.duty);
    }
    Minutes amount{};
    for (const WorkedLeg& worked : shift.legs) {
        amount += window.overlap(measure == Measure::Work ? worked.atWork() : worked.atTheWheel());
    }
    if (measure == Measure::Work) {
        amount += window.overlap({shift.duty.begins, shift.onTheRoad.begins}) +
                  window.overlap({shift.onTheRoad.ends, shift.duty.ends});
    }
    return amount;
}

WorkLog::Sum WorkLog::sumIn(Measure measure, Interval window) const {
    Sum sum;
    const auto endsBefore = [&](const Shift& shift) { return shift.duty.ends <= window.begins; };
    for (auto shift = std::ranges::partition_point(shifts_, endsBefore);
         shift != shifts_.end() && shift->duty.begins < window.ends; ++shift) {
        if (const Minutes amount = amountIn(measure, *shift, window); amount > Minutes(0)) {
            sum.amount += amount;
            sum.parties.insert(shift->parties.begin(), shift->parties.end());
        }
    }
    return sum;
}

bool WorkLog::report(const Rule& rule, Moment when, Value shortfall, Parties parties) {
    if (shortfall.count() <= 0 ||
        std::ranges::none_of(parties, [&](int index) { return entries_[index].isOwn; })) {
        return false;
    }
    findings_.push_back({&rule, when, shortfall, std::move(parties)});
    return true;
}

Parties allFrom(int first, int last) {
    Parties parties;
    for (int index = std::min(first, last); index <= std::max(first, last); ++index) {
        parties.insert(parties.end(), index);
    }
    return parties;
}

} // namespace homeward::labour
