#include "project/crew_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/record/closing.h"
#include "project/record/fact_edits.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "report/record/inspection.h"
#include "report/record/record_words.h"
#include "report/roster_exports.h"
#include "roster/periods.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "support/scratch.h"
#include "text/dates.h"
#include "text/direction.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using roster::CrewId;
using test::monday;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr CrewId north{0};

class Facts : public testing::Test {
protected:
    /// North works every weekday.
    void make(const QString& out, const QString& back, const QString& rules,
              DateRange dates = DateRange::weekOf(monday)) {
        project = test::projectOf({out + " Mon-Fri"}, {back + " Mon-Fri"});
        project.zone = "UTC";
        project.rules = test::rulesWith("min_layover=0:30 " + rules);
        project.rules.depot = Terminal::A;
        project.crews = {{.name = "North", .weeklyHours = 40h}};
        ASSERT_EQ(test::addRoster(project, dates).uncovered(), 0);
    }

    RosterReport report() const { return {project.rosters[0], project}; }
    DatedLeg run(int which) const { return runsOn(project.rosters, monday).at(which); }
    void late(int which, const RealTimes& typed) {
        recordRun(project, run(which), readRunFact(typed, run(which), project.rosters[0].network));
    }
    void worked(const RealTimes& typed) { recordShift(project, 0, report().shifts(north).at(0), typed); }

    Project project;
};

TEST_F(Facts, ALateBusAddsItsMinutesAndChangesNoPlan) {
    make("1 06:00 08:00", "2 09:00 11:00", {});
    const Project before = project;
    late(1, {.ends = "+40", .note = "Snow"});
    EXPECT_EQ(project.lines, before.lines);
    EXPECT_EQ(project.rosters[0].roundTrips, before.rosters[0].roundTrips);
    EXPECT_FALSE(isOutOfDate(project, 0));
    const roster::Hours hours = report().day(north, 0).hours;
    EXPECT_EQ(hours.driving, 4h + 40min);
    EXPECT_EQ(hours.paid, 5h + 40min);
    EXPECT_EQ(hours.planned, 5h);
    EXPECT_EQ(parseProject(serializeProject(project), "saved"), project);
    EXPECT_EQ(parseProject(projectJson(project), "spelled out").rosters[0].facts, project.rosters[0].facts);
    late(1, {});
    EXPECT_EQ(project, before);
}

TEST_F(Facts, AHoldOfAFewMinutesMendsTheBreak) {
    make("1 06:00 09:00", "2 10:00 13:00", "max_unbroken_driving=4:30 min_break=0:45");
    late(0, {.ends = "+20"});
    ASSERT_EQ(report().breaches().size(), 1);
    const std::vector<Hold> holds = holdsAfter(project.rosters, run(0));
    EXPECT_EQ(holdsText(report(), holds), "Hold 2 by 5 min");
    holdRuns(project, holds);
    EXPECT_THAT(report().breaches(), IsEmpty());
}

TEST_F(Facts, ALateSignOffShortensTheRestAndDoesNotJoinTwoShifts) {
    make("1 06:00 10:00", "2 15:00 19:00", "rest=11:00 max_shift=15:00");
    const roster::Timeline before = project.rosters;
    worked({.ends = "19:40"});
    EXPECT_EQ(report().shifts(north).size(), 5);
    EXPECT_EQ(report().totals(north).hours.total(), 5 * 13h + 40min);
    giveReason(project, breachesGained(before, project.rosters), "Breakdown");
    EXPECT_THAT(breachLines(project, breachesGained(before, project.rosters)),
                ElementsAre("North, Tue 2 Feb: the rest is 40 min too short. Reason: Breakdown"));
}

TEST_F(Facts, ARepairKeepsTheRestAfterWhatReallyHappened) {
    make("1 06:00 10:00", "2 15:00 19:00", "rest=11:00 max_shift=15:00");
    worked({.ends = "19:40"});
    setCrews(project, {project.crews[0], {"South"}}, toQDate(monday));
    const std::vector<Repaired> done = repair(project, {Zone().startOf(monday) + 20h, monday});
    EXPECT_EQ(done.at(0).changes.size(), 1);
    EXPECT_THAT(report().breaches(), IsEmpty());
}

TEST_F(Facts, TimesThatCannotBeAreRefused) {
    make("1 06:00 08:00", "2 09:00 11:00", {});
    EXPECT_THAT(test::refusalOf([&] {
                    late(0, {"07:00", "06:30"});
                }),
                HasSubstr("The end, Mon 1 Feb 06:30, is not after the start, Mon 1 Feb 07:00."));
    EXPECT_THAT(test::refusalOf([&] { late(0, {"soon"}); }), HasSubstr("Departure: \"soon\" is not a time"));
    EXPECT_THAT(test::refusalOf([&] { worked({"05:50", "05:00"}); }), HasSubstr("is not after the start"));
    EXPECT_THAT(test::refusalOf([&] { worked({"06:10"}); }), HasSubstr("Sign-on at 06:10 is too late"));
}

TEST_F(Facts, FortyHoursAWeekAreNeverOverTheContract) {
    const Date march(std::chrono::year(2027) / 3 / 1);
    make("1 06:00 09:00", "2 11:00 14:00", {}, {march, march + Days(31)});
    EXPECT_EQ(report().totals(north).hours.overContract, 0min);
    EXPECT_EQ(report().totals(north).hours.contract, 23 * 8h);

    project.holidays[march] = {"Fair", 0};
    project.record.pay = {.wage = 1000, .overtimePercent = 50, .creditsHolidays = true};
    EXPECT_EQ(report().day(north, 4).hours.overContract, 8h);
    EXPECT_EQ(costOfHours(report()), (23 * 8 + 4) * 1000);
    // The week is counted whole, even where the dates begin in the middle of it.
    EXPECT_EQ(
        RosterReport::ofDates({march + Days(3), march + Days(6)}, project).totals(north).hours.overContract,
        8h);
    EXPECT_EQ(payrollRows(report(), PayrollBy::Week).size(), 1 + 5 + 1);
}

TEST_F(Facts, TheInspectorSeesEachPeriod) {
    make("1 06:00 08:00", "2 09:00 11:00", "sign_on=0:15");
    worked({.ends = "11:20"});
    EXPECT_THAT(inspectionRows(report(), north).at(0),
                ElementsAre("Mon 1 Feb", "06:00–08:00, 09:00–11:00 (4:00)", "05:45–06:00, 11:00–11:20 (0:35)",
                            "08:00–09:00 (1:00)", ""));
    EXPECT_EQ(inspectionRows(report(), north).at(6).at(1), "Rest");
}

TEST_F(Facts, AClosedRosterChangesOnlyOnceItIsOpenAndThenIsLogged) {
    make("1 06:00 08:00", "2 09:00 11:00", {});
    const Moment now = Zone().startOf(monday + Days(8)) + 9h;
    closeRoster(project, 0, now);
    const Project closed = project;
    for (const auto& change :
         std::vector<std::function<void()>>{[&] { late(0, {"+5"}); }, [&] { removeRoster(project, 0); },
                                            [&] {
                                                addAbsence(project, project.crews[0], {monday, monday, true});
                                            }}) {
        change();
        EXPECT_THAT(test::refusalOf([&] { admitChange(closed, project, "change", now); }),
                    HasSubstr("2027-02-07 is closed"));
        project = closed;
    }
    reopenRoster(project, 0, now + 1h);
    const Project open = project;
    changeRoster(project, 0, [](roster::Roster& stored) { stored.roundTrips[0].crew = roster::noCrew; });
    admitChange(open, project, "take it away", now + 2h);
    EXPECT_THAT(logLines(report()), ElementsAre("2027-02-09 09:00  Closed", "2027-02-09 10:00  Opened again",
                                                "2027-02-09 11:00  Take it away: North Mon 1 Feb"));
}

TEST_F(Facts, ThePublishedRosterStaysAsItWasHandedOut) {
    make("1 06:00 08:00", "2 09:00 11:00", {});
    publishRoster(project, 0, Zone().startOf(monday));
    giveToOutsideDriver(project, 0, {0}, "Agency", "0123");
    noteTold(project);
    EXPECT_EQ(project.record.published[0].roundTrips[0].crew, north);
    EXPECT_EQ(standingText(report()), "Published 2027-02-01 00:00 · 2 days changed since");
    EXPECT_EQ(parseProject(serializeProject(project), "saved"), project);

    // An outside driver keeps that work, and gets no more.
    repair(project, reportIll(project, project.crews[0], DateRange::weekOf(monday), Moment::min()));
    EXPECT_EQ(project.rosters[0].uncovered(), 4);
    EXPECT_EQ(report().crewName(project.rosters[0].roundTrips[0].crew), "Agency");
}

void recordAtRandom(Project& project, test::Dice& dice, Date date) {
    const int index = project.rosters.indexFrom(date);
    const std::vector<DatedLeg> runs = runsOn(project.rosters, date);
    if (!runs.empty()) {
        recordRun(project, dice.pick(runs), {Minutes(dice.between(-5, 90)), Minutes(dice.between(-20, 200))});
    }
    const roster::Checker checker(project.rosters[index], project.rosters);
    const std::vector<roster::Shift> shifts = shiftsOf(checker, dice.pick(checker.roster().crews.ids()));
    if (!shifts.empty()) {
        const roster::Shift shift = dice.pick(shifts);
        // Times that cannot be are refused, which is a way of having no fact.
        test::refusalOf([&] {
            recordShift(project, index, shift,
                        {QString::number(-dice.between(1, 60)), '+' + QString::number(dice.between(1, 300))});
        });
    }
}

TEST(Payroll, AddsUpToTheShiftsWhateverTheFactsTheSpanAndTheClocks) {
    for (unsigned seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        test::Dice dice(seed);
        Project project = seed % 4 == 0 ? test::rotaTown(0)
                                        : test::projectOf({"1 06:00 09:00", "2 21:30 03:10"},
                                                          {"3 10:00 13:00", "4 23:00 04:40"});
        project.zone = "Europe/Kyiv";
        project.basis = seed % 4 == 0 ? roster::Basis::Duties : roster::Basis::RoundTrips;
        project.rules.signOn = 15min;
        const Date first(std::chrono::year(2027) / (dice.oneIn(2) ? 3 : 10) / 22);
        test::addRoster(project, {first, first + Days(6)});
        test::addRoster(project, {first + Days(6), first + Days(12)});
        const roster::Timeline plan = project.rosters;
        for (int fact = 0; fact < 15; ++fact) {
            recordAtRandom(project, dice, first + Days(dice.between(0, 11)));
        }
        EXPECT_TRUE(std::ranges::equal(plan, project.rosters, {}, &roster::Roster::roundTrips,
                                       &roster::Roster::roundTrips));

        const DateRange dates{first + Days(dice.between(0, 5)), first + Days(dice.between(7, 12))};
        const RosterReport span = RosterReport::ofDates(dates, project);
        const Interval time = span.roster().network.zones[PlaceId()].intervalOf(dates);
        for (const CrewId crew : span.roster().crews.ids()) {
            Minutes onShift{};
            for (const roster::Shift& shift : span.shifts(crew)) {
                onShift += shift.duty.overlap(time);
            }
            EXPECT_EQ(span.totals(crew).hours.total(), onShift);
            Minutes byDay{};
            for (Date date = dates.first; date < dates.end; ++date) {
                const RosterReport own(project.rosters[project.rosters.indexFrom(date)], project);
                const CrewId same = own.roster().find(span.roster().crews[crew]);
                byDay +=
                    same == roster::noCrew
                        ? 0min
                        : own.day(same, static_cast<int>((date - own.roster().start).count())).hours.total();
            }
            EXPECT_EQ(byDay, onShift);
        }
    }
}

TEST(Direction, TimesAfterARightToLeftNameKeepTheirOrder) {
    EXPECT_EQ(leftToRight("Depot 12:10–13:40"), "Depot 12:10–13:40");
    EXPECT_EQ(leftToRight("תל אביב 12:10–13:40"), "\u200Eתל אביב\u200E 12:10–13:40");
}

} // namespace

} // namespace homeward
