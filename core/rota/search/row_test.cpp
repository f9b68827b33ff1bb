#include "rota/search/row_test.h"

#include "labour/allowances.h"
#include "labour/rulebook.h"
#include "labour/terms.h"

#include <bit>
#include <limits>

namespace homeward::rota {
namespace {

using labour::Measure;

constexpr std::array allMeasures{Measure::Driving, Measure::Work, Measure::Duty};

int plain(Minutes length) {
    return static_cast<int>(length.count());
}

} // namespace

RowTest::Duty RowTest::packed(const Week& usual, int duty) {
    const DatedRoundTrip& roundTrip = usual.duties()[duty];
    const labour::RuleSet& rules = usual.rules();
    const labour::Horizon horizon(DateRange::weekOf(usual.monday()), rules);
    const labour::WorkLog log({{&roundTrip, true}}, {}, horizon, usual.zone());
    const Moment monday = usual.zone().startOf(usual.monday());
    const auto at = [&](Moment moment) { return plain(moment - monday); };

    Duty own{usual.dayOf(duty), at(log.away(0).begins), at(log.away(0).ends), plain(roundTrip.duty->paid)};
    for (int bit = 0; bit < 3 * daysInWeek; ++bit) {
        const int begins = (bit - daysInWeek) * day;
        own.daysAway |= own.begins < begins + day && begins < own.ends ? 1U << static_cast<unsigned>(bit) : 0;
    }
    for (int weeks = -1; weeks <= 1; ++weeks) {
        const Interval window{monday + weeks * oneWeek, monday + (weeks + 1) * oneWeek};
        std::ranges::transform(allMeasures, own.inWeeks[weeks + 1].begin(),
                               [&](Measure measure) { return plain(log.sumIn(measure, window).amount); });
        own.inWeeks[weeks + 1][RowFacts::worked] = plain(labour::workedIn(log, window).amount);
    }
    for (const labour::WorkLog::Shift& logged : log.shifts()) {
        Shift shift{at(logged.duty.begins), at(logged.duty.ends)};
        const int intoNight = plain(wrap(Minutes(shift.begins) - rules.nightStarts, oneDay));
        shift.nightFrom = intoNight < plain(rules.night()) ? shift.begins : shift.begins + day - intoNight;
        shift.nightFrom = shift.nightFrom < shift.ends ? shift.nightFrom : 4 * week;
        auto& [driving, work, onDuty] = shift.parts;
        for (const labour::WorkLog::WorkedLeg& leg : logged.legs) {
            driving.emplace_back(at(leg.departs), at(leg.departs + leg.driving));
        }
        work = driving;
        work.emplace_back(shift.begins, shift.begins + plain(rules.signOn));
        work.emplace_back(shift.ends - plain(rules.signOff), shift.ends);
        onDuty = {{shift.begins, shift.ends}};
        std::ranges::transform(allMeasures, shift.amounts.begin(), [&](Measure measure) {
            return plain(log.amountIn(measure, logged, logged.duty));
        });
        own.shifts.push_back(std::move(shift));
    }
    return own;
}

RowTest::RowTest(const Week& usual)
    : rest_(plain(usual.rules().rest)), usualDriving_(plain(usual.rules().maxDriving.value_or(oneWeek))),
      extendedDays_(labour::allowancesOf(usual.rules()).extendedDays),
      weeklyRest_(usual.rules().weeklyRest ? std::max(1, plain(*usual.rules().weeklyRest)) : 0) {
    std::map<std::string, int> names;
    for (int duty = 0; duty < usual.count(); ++duty) {
        duties_.push_back(packed(usual, duty));
        duties_.back().name = names.try_emplace(usual.duties()[duty].duty->name, duty).first->second;
    }
    for (const labour::Rule& rule : labour::rulebook()) {
        const int value = rule.in(usual.rules()).count();
        const auto prepare = labour::Overloaded{
            [&](labour::BetweenShifts family) {
                drift_ = family == labour::BetweenShifts::StartDrift ? value : drift_;
                change_ = family == labour::BetweenShifts::StartChange ? value : change_;
            },
            [&](labour::RollingWindow family) {
                rolling_.push_back({family, value});
            },
            [&](labour::CalendarWindow family) {
                calendar_.push_back({family, value});
                depth_ = std::max(depth_, family.weeks);
            },
            // A month is the shortest time over which it is judged.
            [&](labour::AverageWeek family) {
                calendar_.push_back({{family.measure, 4}, 4 * value + 3});
                depth_ = std::max(depth_, 4);
            },
            [&](labour::WeeklyRestCount) { restsInFortnight_ = weeklyRest_ > 0 ? value : 0; },
            [&](labour::FreeDayCount family) {
                free_.push_back({family, value});
                depth_ = std::max(depth_, family.per == labour::FreeDayCount::Per::FourWeeks ? 4 : 1);
            },
            // These bind within a duty.
            [](labour::Parameter) {},
            [](labour::InShift) {},
            [](labour::WithoutBreak) {},
            [](labour::BreaksInShift) {},
        };
        if (rule.isOn(usual.rules())) {
            std::visit(prepare, rule.family);
        }
    }
}

int RowTest::faultOfStarts(int first, int second) const {
    const int moved = std::abs(second - first - day);
    if (second - first < plain(labour::driftHorizon)) {
        return faultOf(moved - std::min(drift_, change_));
    }
    return (second + 2 * week) / day == (first + 2 * week) / day + 1 ? faultOf(moved - change_) : 0;
}

int RowTest::faultBetween(int first, int second) const {
    if (first == noDuty || second == noDuty) {
        return 0;
    }
    const int begins = duties_[second].begins + (duties_[second].weekday == 0 ? week : 0);
    return faultOf(duties_[first].ends + rest_ - begins) + faultOfStarts(duties_[first].begins, begins);
}

void RowTest::judgeRests(std::span<const Placed> work, RowFacts& facts) const {
    const auto countRest = [&](int begins, int ends) {
        if (weeklyRest_ > 0 && begins < week && ends > 0 && ends - begins >= weeklyRest_) {
            (begins < 0 ? facts.restsOpen : facts.restsBegun) += (ends - begins) / weeklyRest_;
            // The row in which it began could not see so far.
            facts.restsBegun += begins < 0 && ends >= 2 * week ? week / weeklyRest_ : 0;
        }
    };
    const Placed* last = nullptr;
    int homeSince = -week;
    int stretchBegins = 0;
    for (const Placed& each : work) {
        const int begins = each.duty->begins + each.weeks * week;
        const int ends = each.duty->ends + each.weeks * week;
        countRest(homeSince, begins);
        if (last == nullptr || begins - homeSince >= weeklyRest_) {
            stretchBegins = begins;
        }
        if (each.weeks == 0 && last != nullptr) {
            const int lastBegins = last->duty->begins + last->weeks * week;
            facts.fault +=
                faultOf(homeSince + rest_ - begins) + faultOfStarts(lastBegins, begins) +
                (weeklyRest_ > 0 ? faultOf(ends - stretchBegins - plain(labour::longestStretch)) : 0);
            if (last->duty->weekday + last->weeks * daysInWeek + 1 == each.duty->weekday) {
                facts.startChanges += std::abs(begins - lastBegins - day);
                facts.dutyChanges += last->duty->name != each.duty->name ? 1 : 0;
            }
        }
        homeSince = std::max(homeSince, ends);
        last = &each;
    }
    countRest(homeSince, 2 * week);
}

int RowTest::faultOfExtendedDays(std::span<const Placed> work) const {
    int extended = 0;
    for (const Placed& each : work) {
        for (const Shift& shift : each.duty->shifts) {
            const int begins = shift.begins + each.weeks * week;
            extended += begins >= 0 && begins < week &&
                                shift.amounts[static_cast<std::size_t>(Measure::Driving)] > usualDriving_
                            ? 1
                            : 0;
        }
    }
    return std::max(0, extended - extendedDays_) * 2 * leastFault;
}

/// Of the windows that open from the Sunday before the row up to its own, and so close within the next row.
int RowTest::faultOfRolling(std::span<const Placed> work, const Limited<labour::RollingWindow>& limit) const {
    const auto measure = static_cast<std::size_t>(limit.family.measure);
    const auto excessFrom = [&](std::span<const Placed> later, int opens, bool isExact) {
        const int closes = opens + plain(limit.family.length);
        int sum = 0;
        bool binds = !limit.family.needsNightWork;
        for (auto each = later.begin();
             each != later.end() && each->duty->begins + each->weeks * week < closes; ++each) {
            const int end = closes - each->weeks * week;
            for (const Shift& shift : each->duty->shifts) {
                if (shift.begins + each->weeks * week < opens || shift.begins >= end) {
                    continue;
                }
                binds = binds || shift.nightFrom < end;
                sum += shift.amounts[measure];
                for (std::size_t part = 0; isExact && shift.ends > end && part < shift.parts[measure].size();
                     ++part) {
                    const auto [from, until] = shift.parts[measure][part];
                    sum -= std::max(0, until - std::max(from, end));
                }
            }
        }
        return binds ? sum - limit.value : 0;
    };
    int fault = 0;
    for (std::size_t index = 0; index < work.size(); ++index) {
        for (const Shift& shift : work[index].duty->shifts) {
            const int opens = shift.begins + work[index].weeks * week;
            if (opens >= -day && opens < week - day && excessFrom(work.subspan(index), opens, false) > 0) {
                fault += faultOf(excessFrom(work.subspan(index), opens, true));
            }
        }
    }
    return fault;
}

RowFacts RowTest::factsOf(const Cells& before, const Cells& row, const Cells& after) const {
    RowFacts facts;
    std::array<Placed, std::size_t{3} * daysInWeek> placed;
    std::size_t count = 0;
    int weeks = -1;
    for (const Cells* cells : {&before, &row, &after}) {
        for (const int index : *cells) {
            if (index == noDuty) {
                continue;
            }
            const Duty& duty = duties_[index];
            placed[count++] = {&duty, weeks};
            facts.daysAway |= duty.daysAway << static_cast<unsigned>((weeks + 1) * daysInWeek) >>
                              static_cast<unsigned>(daysInWeek);
            facts.paid += weeks == 0 ? duty.paid : 0;
            std::ranges::transform(facts.inWeek, duty.inWeeks[1 - weeks], facts.inWeek.begin(), std::plus());
        }
        ++weeks;
    }
    const std::span<const Placed> work(placed.data(), count);
    judgeRests(work, facts);
    facts.fault += extendedDays_ > 0 ? faultOfExtendedDays(work) : 0;
    for (const auto& limit : rolling_) {
        facts.fault += faultOfRolling(work, limit);
    }
    constexpr unsigned ownDays = 0x7FU << static_cast<unsigned>(daysInWeek);
    facts.loneDaysOff =
        std::popcount(~facts.daysAway & facts.daysAway << 1U & facts.daysAway >> 1U & ownDays);
    return facts;
}

int RowTest::faultOfFreeDays(std::span<const RowFacts* const> weeks,
                             const Limited<labour::FreeDayCount>& count) const {
    const auto occasion = (1U << static_cast<unsigned>(count.family.days)) - 1;
    int lacking = count.value;
    for (const RowFacts* facts :
         weeks.first(count.family.per == labour::FreeDayCount::Per::FourWeeks ? 4 : 1)) {
        for (int first = 0; first + count.family.days <= daysInWeek; ++first) {
            lacking -= count.family.firstDays.has(first) &&
                               (facts->daysAway >> static_cast<unsigned>(first + daysInWeek) & occasion) == 0
                           ? 1
                           : 0;
        }
    }
    return std::max(0, lacking) * 2 * leastFault;
}

int RowTest::faultOfWeeks(std::span<const RowFacts* const> weeks) const {
    int fault = 0;
    for (const auto& [window, most] : calendar_) {
        int sum = 0;
        for (const RowFacts* facts : weeks.first(window.weeks)) {
            sum += facts->inWeek[static_cast<std::size_t>(window.measure)];
        }
        fault += faultOf(sum - most);
    }
    for (const auto& count : free_) {
        fault += faultOfFreeDays(weeks, count);
    }
    return fault;
}

/// Rests are counted in halves, so that each week owes a whole number. One pass finds the worst window that
/// closes on each Monday, by keeping the worst opening among the odd weeks and the even.
int RowTest::faultOfCycle(std::span<const RowFacts> rows) const {
    constexpr int laps = 3;
    std::array<int, 2> worstOpening{std::numeric_limits<int>::min() / 2, std::numeric_limits<int>::min() / 2};
    int owed = 0;
    int lacking = 0;
    std::size_t parity = 0;
    for (int lap = 0; lap < laps; ++lap) {
        for (const RowFacts& row : rows) {
            lacking += lap == laps - 1 && owed + worstOpening[parity] > 0 ? 1 : 0;
            worstOpening[parity] = std::max(worstOpening[parity], -owed - 2 * row.restsOpen);
            owed += restsInFortnight_ - 2 * row.restsBegun;
            parity = 1 - parity;
        }
    }
    return (lacking + std::max(0, owed / laps)) * leastFault;
}

} // namespace homeward::rota
