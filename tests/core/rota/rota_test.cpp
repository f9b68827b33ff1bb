#include "rota/checker.h"
#include "rota/figures.h"
#include "support/weeks.h"

#include <gmock/gmock.h>

namespace homeward::rota {
namespace {

using namespace std::chrono_literals;
using test::PlainDuty;
using testing::ElementsAre;
using testing::IsEmpty;

std::vector<std::string> faultsOf(const Rota& rota, const Week& week) {
    std::vector<std::string> faults;
    for (const Breach& breach : check(rota, week)) {
        faults.push_back(QString("%1 in row %2 on day %3")
                             .arg(breach.rule->key)
                             .arg(breach.row)
                             .arg(breach.day)
                             .toStdString());
    }
    return faults;
}

std::vector<PlainDuty> weekdaysAt(const std::vector<Minutes>& starts, Minutes length = 8h) {
    std::vector<PlainDuty> duties;
    for (int day = 0; day < 5; ++day) {
        for (const Minutes start : starts) {
            duties.push_back({day, start, length});
        }
    }
    return duties;
}

/// Tries every way to put the duties into so many rows.
bool fitsIn(const Week& week, Kind kind, int rows) {
    const auto ways = static_cast<int>(std::lround(std::pow(rows, week.count() - 1)));
    for (int way = 0; way < ways; ++way) {
        Rota rota = test::rotaWith({}, kind);
        rota.rows.resize(rows);
        bool isFree = true;
        for (int duty = 0, digits = way; duty < week.count(); ++duty, digits /= rows) {
            Cell& cell = rota.rows[digits % rows].cells.at(week.dayOf(duty));
            isFree = isFree && cell.duty.empty();
            cell.duty = week.duties()[duty].duty->name;
        }
        if (isFree && check(rota, week).empty()) {
            return true;
        }
    }
    return false;
}

Week randomWeek(test::Dice& dice, int count, const labour::RuleSet& rules) {
    std::vector<PlainDuty> duties;
    duties.reserve(count);
    for (int duty = 0; duty < count; ++duty) {
        duties.push_back({dice.between(0, 6), 30min * dice.between(8, 36), 30min * dice.between(10, 18)});
    }
    return test::weekOf(duties, rules);
}

TEST(TinyWeeks, TheRowsEqualExhaustiveSearch) {
    std::set<int> sizes;
    for (unsigned seed = 0; seed < 60; ++seed) {
        test::Dice dice(seed);
        const QStringList rules{"eu", "eu days_off=2", "eu days_off=3 max_start_change=4:00",
                                "eu max_week_work=25:00", "rest=14:00 days_off=4"};
        const labour::RuleSet chosen = test::rulesWith(dice.pick(rules));
        const Week week = randomWeek(dice, dice.between(4, 7), chosen);
        const Kind kind = dice.pick(kinds);
        const Rota rota = test::rotaOf(week, kind, 0.1);
        SCOPED_TRACE(seed);
        ASSERT_THAT(week.leftBy({&rota, 1}), IsEmpty());
        EXPECT_THAT(faultsOf(rota, week), IsEmpty());
        EXPECT_LE(leastRows(week, kind), rota.size());
        for (int rows = 1; rows < rota.size(); ++rows) {
            EXPECT_FALSE(fitsIn(week, kind, rows)) << rows << " rows would do for " << rota.size();
        }
        sizes.insert(rota.size());
    }
    EXPECT_GE(sizes.size(), 3);
}

TEST(RandomWeeks, WorkedWeekAfterWeekTheyPassTheMonthsChecker) {
    for (unsigned seed = 0; seed < 80; ++seed) {
        test::Dice dice(seed);
        const labour::RuleSet rules = test::randomRules(dice);
        const Week week = randomWeek(dice, dice.between(10, 30), rules);
        const Rota rota = test::rotaOf(week, dice.pick(kinds), 0.02);
        SCOPED_TRACE(seed);
        EXPECT_THAT(faultsOf(rota, week), IsEmpty());
        EXPECT_EQ(test::breachesOfItsMaking(test::worked(rota, week, 20)), "");
    }
}

TEST(RotaChecker, TheLastRowLeadsIntoTheFirst) {
    const Week week = test::weekOf({{0, 5h, 8h}, {6, 15h, 8h}}, test::rulesWith("eu"));
    const QStringList rows{"1 - - - - - -", "- - - - - - 1"};
    EXPECT_THAT(faultsOf(test::rotaWith(rows), week), testing::Contains("rest in row 0 on day 0"));
    EXPECT_THAT(faultsOf(test::rotaWith(rows, Kind::Fixed), week), IsEmpty());
    EXPECT_EQ(test::rotaOf(week, Kind::Fixed).size(), 2);
}

TEST(MakeRotas, ARowKeepsOneDutyAllWeekWhereItCan) {
    const Week week = test::weekOf(weekdaysAt({5h, 9h, 14h}), test::rulesWith("eu"));
    const Rota rota = test::rotaOf(week);
    EXPECT_EQ(rota.size(), 3);
    EXPECT_EQ(figuresOf(rota, week).startChange, 0min);
    EXPECT_EQ(figuresOf(rota, week).weekendsOff, 3);
    EXPECT_EQ(rota, test::rotaOf(week));
}

TEST(MakeRotas, ATownsWeeksAreLevel) {
    const Week week = test::townWeek(20);
    const Rota rota = test::rotaOf(week, Kind::Rotating, 0.3);
    EXPECT_LE(rota.size(), leastRows(week, Kind::Rotating) + 1);
    EXPECT_THAT(faultsOf(rota, week), IsEmpty());
    const Figures figures = figuresOf(rota, week);
    EXPECT_LE(std::ranges::max(figures.paid), figures.meanPaid() + 4h);
    EXPECT_EQ(figures.fewestDaysOff, 2);
}

TEST(MakeRotas, LockedRowsStayAndASecondRotaKeepsItsTerms) {
    const Week week = test::weekOf(weekdaysAt({5h, 9h, 14h}), test::rulesWith("eu"));
    Draft main{test::rotaWith({"1 1 1 - - - -"})};
    main.rota.rows[0].isLocked = true;
    const labour::Terms terms{.maxHours = 16h, .earliest = 8h, .latest = 18h};
    const std::vector<Rota> rotas =
        makeRotas(week, {main, {test::rotaWith({"-"}, Kind::Fixed), {terms}, 16h}}, 0.2);
    EXPECT_THAT(rotas[0].rows, testing::Contains(main.rota.rows[0]));
    EXPECT_THAT(week.leftBy(rotas), IsEmpty());
    EXPECT_THAT(figuresOf(rotas[1], week).paid, ElementsAre(16h));
    EXPECT_THAT(checkTerms(rotas[1], week, 0, terms), IsEmpty());
    EXPECT_FALSE(checkTerms(rotas[0], week, 0, terms).empty());
}

TEST(MendRotas, ANewDutyMovesNoOther) {
    std::vector<PlainDuty> duties = weekdaysAt({5h, 9h, 14h});
    const Rota before = test::rotaOf(test::weekOf(duties, test::rulesWith("eu")));
    duties.push_back({5, 9h, 6h});
    const Week week = test::weekOf(duties, test::rulesWith("eu"));
    Rota after = mendRotas(week, {{before}}).front();
    EXPECT_THAT(week.leftBy({&after, 1}), IsEmpty());
    EXPECT_THAT(faultsOf(after, week), IsEmpty());
    for (Row& row : after.rows) {
        row.cells[5] = {};
    }
    EXPECT_EQ(after.rows, before.rows);
}

TEST(RotaFigures, LeaveAndIllnessAddCrews) {
    EXPECT_EQ(crewsWithAbsence(20, 0, 0), 20);
    EXPECT_EQ(crewsWithAbsence(20, 26, 0), 23);
    EXPECT_EQ(crewsWithAbsence(20, 26, 10), 25);
}

} // namespace

} // namespace homeward::rota
