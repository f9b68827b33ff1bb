#include "rota/checker.h"

#include "labour/judge.h"
#include "labour/rulebook.h"

#include <set>
#include <tuple>

namespace homeward::rota {
namespace {

/// One crew's weeks around that of a row.
class Unrolled {
public:
    /// The duties of the first `ownWeeks` from that row are the ones to judge.
    Unrolled(const Rota& rota, const Week& week, int row, int ownWeeks, int judgedWeeks, int margin)
        : horizon_({week.monday(), week.monday() + Days(judgedWeeks * daysInWeek)}, week.rules()),
          week_(week) {
        std::multimap<Moment, std::pair<DatedRoundTrip, int>> byTime;
        for (int later = -margin; later < judgedWeeks + margin; ++later) {
            for (int day = 0; day < daysInWeek; ++day) {
                if (const DatedRoundTrip* duty = week.dutyIn(rota.rows[rota.rowAfter(row, later)], day)) {
                    DatedRoundTrip moved = *duty;
                    moved.moveBy(Days(later * daysInWeek));
                    byTime.emplace(moved.departs(), std::pair(moved, later));
                }
            }
        }
        for (auto& [departs, each] : byTime) {
            const auto& [duty, later] = each;
            duties_.push_back(duty);
            rows_.push_back(later >= 0 && later < ownWeeks ? std::optional(rota.rowAfter(row, later))
                                                           : std::nullopt);
        }
    }

    labour::WorkLog log() const {
        std::vector<labour::WorkLog::Entry> entries;
        for (std::size_t index = 0; index < duties_.size(); ++index) {
            entries.push_back({&duties_[index], rows_[index].has_value()});
        }
        return {entries, {}, horizon_, week_.zone()};
    }

    bool isOwn(int party) const { return rows_[party].has_value(); }

    Breach breachOf(const labour::Finding& finding) const {
        const int last = *std::find_if(finding.parties.rbegin(), finding.parties.rend(),
                                       [&](int party) { return isOwn(party); });
        return {*rows_[last], weekdayOf(duties_[last].duty->date), finding.rule, finding.shortfall};
    }

private:
    labour::Horizon horizon_;
    const Week& week_;
    std::vector<DatedRoundTrip> duties_;
    std::vector<std::optional<int>> rows_; ///< Of the duties to judge.
};

/// A shortage of weekly rests may take many weeks to show.
void checkYearsOfRests(const Rota& rota, const Week& week, std::vector<Breach>& breaches) {
    constexpr int weeksInYear = 52;
    const labour::Rule& rule = labour::ruleNamed("fortnight_rests");
    const int step = rota.kind == Kind::Fixed ? 1 : weeksInYear / 2;
    for (int row = 0; row < rota.size() && rule.isOn(week.rules()) &&
                      std::ranges::count(breaches, &rule, &Breach::rule) == 0;
         row += step) {
        const int weeks = rota.kind == Kind::Fixed ? 8 : weeksInYear;
        const Unrolled year(rota, week, row, weeks, weeks, 3);
        labour::WorkLog log = year.log();
        labour::judge(log, rule, labour::WeeklyRestCount());
        if (!log.findings().empty()) {
            breaches.push_back(year.breachOf(log.findings().front()));
        }
    }
}

} // namespace

std::vector<Breach> check(const Rota& rota, const Week& week) {
    std::vector<Breach> breaches;
    std::set<std::tuple<const labour::Rule*, int, Minutes>> seen;
    for (int row = 0; row < rota.size(); ++row) {
        const Unrolled weeks(rota, week, row, 1, 4, 3);
        labour::WorkLog log = weeks.log();
        labour::judge(log);
        for (const labour::Finding& finding : log.findings()) {
            // Each row that takes part finds it, at the same time of the rota's cycle.
            const LocalTime when = week.zone().toLocal(finding.when);
            const Date monday = mondayOf(std::chrono::floor<Days>(when));
            const int itsRow =
                rota.rowAfter(row, static_cast<int>((monday - week.monday()).count()) / daysInWeek);
            const bool isOfTwo = finding.parties.size() == 2 &&
                                 std::holds_alternative<labour::BetweenShifts>(finding.rule->family);
            if (finding.parties.size() > 1 && (!isOfTwo || weeks.isOwn(*finding.parties.rbegin())) &&
                seen.emplace(finding.rule, itsRow, when - monday).second) {
                breaches.push_back(weeks.breachOf(finding));
            }
        }
    }
    checkYearsOfRests(rota, week, breaches);
    std::ranges::stable_sort(breaches, {}, &Breach::row);
    return breaches;
}

std::vector<Breach> checkTerms(const Rota& rota, const Week& week, int firstRow, const labour::Terms& terms) {
    if (terms == labour::Terms()) {
        return {};
    }
    const int cycle = rota.kind == Kind::Fixed ? 1 : rota.size();
    const Unrolled weeks(rota, week, firstRow, cycle, cycle, 1);
    labour::WorkLog log = weeks.log();
    labour::judge(log, terms);
    std::vector<Breach> breaches;
    std::ranges::transform(log.findings(), std::back_inserter(breaches),
                           [&](const labour::Finding& finding) { return weeks.breachOf(finding); });
    return breaches;
}

bool hasUnknownDuty(const Rota& rota, const Week& week) {
    for (const Row& row : rota.rows) {
        for (int day = 0; day < daysInWeek; ++day) {
            if (!row.cells[day].duty.empty() && week.dutyIn(row, day) == nullptr) {
                return true;
            }
        }
    }
    return false;
}

} // namespace homeward::rota
