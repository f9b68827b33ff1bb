#include "duties/edits.h"
#include "labour/rulebook.h"
#include "project/duties/duty_setup.h"
#include "project/duties/service_days.h"
#include "project/duties/stored_duties.h"
#include "project/file/project_file.h"
#include "support/scratch.h"
#include "support/towns.h"

#include <gmock/gmock.h>

namespace homeward::duties {
namespace {

using namespace std::chrono_literals;

/// The timetable's own duty D, whose keys are those of its breaches.
std::string breachesOfPresent(const QStringList& trips, const QString& rules) {
    const ServiceDay day = withBlocksKept(serviceDayOf(test::townOf(trips, rules), test::townDay));
    const JudgedDay judged(day, presentDuties(day).value());
    std::string keys;
    for (const DutyFacts& facts : judged.verdict.duties) {
        std::ranges::for_each(facts.breaches, [&](const Breach& breach) {
            keys += breach.rule->key + (' ' + std::to_string(breach.shortfall.count()));
        });
    }
    for (const auto& [block, breach] : judged.verdict.breachesOfTheDay) {
        keys += breach.rule->key + (' ' + std::to_string(breach.shortfall.count()));
    }
    return keys;
}

TEST(Agreement, EachTermIsKeptAtItsLimitAndBrokenJustPastIt) {
    // Duty D leaves the garage at 05:50, hands bus 1 to E at the hub, and is back with bus 2 at 14:10.
    const QStringList trips{"1 Hub Hub 06:00 09:00|||1|D", "2 Hub Hub 09:15 12:00|||1|E",
                            "3 Hub Hub 06:00 10:45|||2|F", "4 Hub Hub 11:00 14:00|||2|D"};
    const QString stays = "max_stand=0:15 ";
    for (const auto& [kept, broken, breach] :
         {std::tuple("change_time=2:00", "change_time=2:01", "change_time 1"),
          {"max_pieces=2", "max_pieces=1", "max_pieces 1"},
          {"max_worked=6:20", "max_worked=6:19", "max_worked 1"},
          {"max_worked=6:20 unpaid_gap=2:00", "max_worked=6:20 unpaid_gap=2:01", "max_worked 120"},
          {"meal_after=5:05", "meal_after=5:04", "meal_after 1"},
          {"meal_after=8:00 meal_break=2:00", "meal_after=8:00 meal_break=2:01", "meal_after 20"},
          {"meal_after=8:00 meal_not_before=3:10", "meal_after=8:00 meal_not_before=3:11", "meal_after 20"},
          {"max_splits=34", "max_splits=33", "max_splits 1"},
          {"max_transfer=0:10", "max_transfer=0:09", "max_transfer 1"},
          {"max_stand=0:15", "max_stand=0:14", "max_stand 1"}}) {
        EXPECT_EQ(breachesOfPresent(trips, stays + kept), "") << kept;
        EXPECT_THAT(breachesOfPresent(trips, stays + broken), testing::StartsWith(breach)) << broken;
    }
}

TEST(Duties, ArePricedAsTheManualSays) {
    const JudgedDay made = test::dutiesOf(
        test::townOf({"1 Hub Hub 06:00 15:01"}, "sign_on=0:10 overtime_after=8:00 min_paid=6:00"));
    // 9:31 is worked, and half of its 91 minutes of overtime rounds down to 45.
    EXPECT_EQ(made.verdict.paid, 9h + 31min + 45min);
    EXPECT_EQ(made.verdict.cost, made.verdict.paid + 1h + 8h + 20min);
    EXPECT_EQ(made.schedule.duties.at(0).name, "101");
}

TEST(Blocks, LeaveTheLayoverInPerCentIfThatIsMore) {
    for (const auto& [percent, buses] : {std::pair("10", 1U), std::pair("11", 2U)}) {
        const Project town = test::townOf({"1 Hub Hub 06:00 07:40", "2 Hub Hub 07:50 09:00"},
                                          QString("min_layover=0:05 layover_percent=") + percent);
        EXPECT_EQ(test::dutiesOf(town).schedule.blocks.size(), buses);
    }
}

TEST(Blocks, GetAnotherBusWhereNoCrewCouldOtherwiseBeRelieved) {
    QStringList trips;
    for (int start = 0; start < 48; ++start) {
        trips << QString("%1 Mill Mill %2:%3 %2:%4")
                     .arg(start)
                     .arg(5 + start / 3)
                     .arg(start % 3 * 20, 2, 10, QChar('0'))
                     .arg(start % 3 * 20 + 15);
    }
    Project town = test::townOf(trips, "min_layover=0:05 max_worked=9:00");
    town.dutySettings.reliefs.emplace();
    const JudgedDay made = test::dutiesOf(town, 0.3);
    EXPECT_TRUE(made.isCovered() && made.verdict.breachCount() == 0);
    EXPECT_EQ(made.schedule.blocks.size(), 2U);
}

TEST(ServiceDays, HoldTheSmallHoursOfTheNextDateAndFallIntoKinds) {
    Project town =
        test::townOf({"late Hub Hub 02:59 04:00", "early Hub Hub 03:00 04:00", "day Hub Hub 09:00 10:00"});
    setField(town.lines.back().directions[0].trips[0], TripField::Days, "Sun");
    const std::vector<KindOfDay> kinds = kindsOfDay(town, DateRange::weekOf(test::townDay));
    ASSERT_EQ(kinds.size(), 2U);
    EXPECT_THAT(kinds[1].dates, testing::ElementsAre(test::townDay + Days(3)));
    EXPECT_EQ(serviceDayOf(town, kinds[1].dates[0]).runs.back().leg.name, "late");
}

TEST(Duties, OfALineThatKeepsACrewAwayAreThePapersRoundTrips) {
    Project line = test::projectOf({"1 08:00 16:00"}, {"2 07:00 15:00"});
    line.zone = "UTC";
    line.usePreset(Preset::Us);
    const JudgedDay made = test::dutiesOf(line);
    ASSERT_EQ(made.schedule.duties.size(), 1U);
    EXPECT_TRUE(made.schedule.duties[0].hasNightAway && made.day.runs.empty());
    EXPECT_EQ(made.verdict.paid, 16h);
}

TEST(Duties, AreTheSameEachTimeAndLockedOnesStay) {
    const Project town = test::largeTown(1600);
    const JudgedDay made = test::dutiesOf(town, 0.004);
    ASSERT_TRUE(made.isCovered() && made.verdict.breachCount() == 0);
    ASSERT_GE(made.plan.duties.size(), 150U) << "Fewer would not be searched in halves.";
    EXPECT_LT(made.plan.duties.size(), 400U);
    EXPECT_TRUE(test::dutiesOf(town, 0.004).plan == made.plan);

    DayPlan locked = made.plan;
    locked.duties[3].isLocked = locked.duties[20].isLocked = true;
    const JudgedDay again(made.day, makeDuties(made.day, {locked, 0.003}));
    EXPECT_TRUE(again.isCovered() && again.verdict.breachCount() == 0 && again.plan.duties != locked.duties);
    for (const int index : {3, 20}) {
        EXPECT_EQ(std::ranges::count(again.plan.duties, locked.duties[index]), 1);
    }
}

TEST(Duties, AreMendedNearASmallChangeAndStoredWhole) {
    Project town = test::largeTown(200);
    const JudgedDay made = test::dutiesOf(town, 0.02);
    storeDuties(town, made.day, made.plan);
    EXPECT_TRUE(parseProject(serializeProject(town), "p") == town);
    EXPECT_NE(currentPlanFor(town, serviceDayOf(town, test::townDay + Days(1))), nullptr);

    TripRow& moved = town.lines.back().directions[0].trips[7];
    moved.retime(*moved.departs.value + 25min, *moved.arrives.value + 25min, {});
    const ServiceDay day = serviceDayOf(town, test::townDay);
    ASSERT_EQ(currentPlanFor(town, day), nullptr);
    const JudgedDay mended(day, planFor(town, day, {.effort = 0.2}));
    EXPECT_TRUE(fits(mended.plan, day) && mended.isCovered() && mended.verdict.breachCount() == 0);
    const auto isGone = [&](const DayPlan::Duty& duty) {
        return std::ranges::count(mended.plan.duties, duty) == 0;
    };
    EXPECT_THAT(std::ranges::count_if(made.plan.duties, isGone),
                testing::AllOf(testing::Gt(0), testing::Le(7)));
    storeDuties(town, day, mended.plan);
    EXPECT_EQ(town.dutyPlans.size(), 1);
}

TEST(Duties, StopWhenTheyAreCancelled) {
    Watch watch;
    const ServiceDay day = serviceDayOf(test::largeTown(200), test::townDay);
    EXPECT_THROW(makeDuties(day, {.onBetter = [&](const DayPlan&) { watch.cancel(); }}, watch), Cancelled);
}

TEST(DutySetup, IsSuggestedFromTheTrips) {
    const DutySuggestion town = suggestForDuties(test::largeTown(800));
    EXPECT_TRUE(town.isTown && town.agreement == labour::townAgreement());
    EXPECT_EQ(town.reliefs, QStringList{"Hub"});
    const DutySuggestion coach =
        suggestForDuties(test::townOf({"1 Hub Mill 06:00 08:00|||B", "2 Mill Hub 08:25 10:25|||B"}));
    EXPECT_TRUE(!coach.isTown && coach.agreement == labour::coachAgreement());
    EXPECT_EQ(coach.layover, 25min);
}

} // namespace
} // namespace homeward::duties
