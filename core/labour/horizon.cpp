#include "labour/horizon.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"

#include <algorithm>

namespace homeward::labour {
namespace {

constexpr Days longestRun{366};
constexpr Days fourWeeks{daysInFourWeeks};

} // namespace

Horizon::Horizon(DateRange dates, RuleSet rules, const std::vector<Period>& others)
    : periods_{{dates, std::move(rules)}} {
    const auto holding = [&](Date date) {
        return std::ranges::find_if(others, [&](const Period& other) { return other.dates.contains(date); });
    };
    for (Date first = dates.first; dates.end - first < longestRun; first = periods_.front().dates.first) {
        const auto before = holding(first - Days(1));
        if (before == others.end()) {
            break;
        }
        periods_.insert(periods_.begin(), {{before->dates.first, first}, before->rules});
        ++own_;
    }
    for (Date end = dates.end; end - dates.first < longestRun; end = periods_.back().dates.end) {
        const auto after = holding(end);
        if (after == others.end()) {
            break;
        }
        periods_.push_back({{end, after->dates.end}, after->rules});
    }
}

std::vector<DateRange> Horizon::alike(const Rule& rule) const {
    const auto isAlike = [&](std::size_t index) {
        return rule.in(periods_[index].rules) == rule.in(rules());
    };
    std::size_t index = own_;
    while (index > 0 && isAlike(index - 1)) {
        --index;
    }
    std::vector<DateRange> found;
    for (; index < periods_.size() && isAlike(index); ++index) {
        found.push_back(periods_[index].dates);
    }
    return found;
}

DateRange Horizon::reach() const {
    DateRange widest = dates();
    for (const Rule& rule : rulebook()) {
        if (rule.isOn(rules()) && rule.spansRosters()) {
            const std::vector<DateRange> periods = alike(rule);
            widest = widest.joinedWith({periods.front().first, periods.back().end});
        }
    }
    return {widest.first - lookBack(rules()), widest.end + lookBack(rules())};
}

DateRange Horizon::closeReach(DateRange worked) const {
    const Days margin = lookBack(rules());
    DateRange close = worked;
    for (const Rule& rule : rulebook()) {
        if (!rule.isOn(rules()) || !std::holds_alternative<AverageWeek>(rule.family)) {
            continue;
        }
        for (const DateRange window : averaged(rule)) {
            if (window.first < worked.end && worked.first < window.end) {
                close = close.joinedWith(window);
            }
        }
    }
    return {close.first - margin, close.end + margin};
}

DateRange Horizon::countedWeeks(const Rule& rule) const {
    // A week more on each side, for the fortnights that straddle a seam with a roster of other rules.
    const std::vector<DateRange> periods = alike(rule);
    return {mondayOf(periods.front().first) - Days(daysInWeek),
            mondayOf(periods.back().end - Days(1)) + Days(daysInFortnight)};
}

std::vector<DateRange> Horizon::runs(const Rule& rule) const {
    const std::vector<DateRange> periods = alike(rule);
    std::vector<DateRange> found;
    for (const DateRange first : periods) {
        if (first.first <= dates().first && periods.back().end - first.first < fourWeeks) {
            found.push_back({first.first, first.first + fourWeeks});
        }
        for (const DateRange last : periods) {
            if (first.first <= dates().first && last.end >= dates().end &&
                last.end - first.first <= longestRun) {
                found.push_back({first.first, last.end});
            }
        }
    }
    std::ranges::stable_sort(found, {}, &DateRange::days);
    return found;
}

std::vector<DateRange> Horizon::averaged(const Rule& rule) const {
    const std::vector<DateRange> periods = alike(rule);
    std::vector<DateRange> found;
    for (auto first = periods.begin(); first != periods.end(); ++first) {
        const auto fills = std::find_if(first, periods.end(),
                                        [&](DateRange last) { return last.end - first->first >= fourWeeks; });
        if (fills == periods.end()) {
            found.push_back({first->first, first->first + fourWeeks});
        }
        for (auto last = fills; last != periods.end() && last->end - fills->end < fourWeeks; ++last) {
            found.push_back({first->first, last->end});
        }
    }
    return found;
}

} // namespace homeward::labour
