#include "QtTest/qtestkeyboard.h"
#include "QtTest/qtestmouse.h"
#include "project/crew_edits.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "roster/standby.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "ui/roster/roster_timeline.h"
#include "window_fixture.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTimeZone>

namespace homeward::ui {
namespace {

using namespace std::chrono_literals;
using roster::CrewId;
using test::monday;
using testing::AllOf;
using testing::HasSubstr;

class Morning : public Window {
protected:
    /// North has the early round trips and South the late ones. It is Wednesday.
    void loadAt(QTime time) {
        desk().clock = [time] { return QDateTime({2027, 2, 3}, time, QTimeZone::utc()); };
        Project project = twoPairs();
        project.zone = "UTC";
        project.date = toQDate(monday);
        project.crews = {
            {"North"}, {"South"}, {"<i>East"}, {"West"}, {"Centre", {}, {{monday, monday + Days(4)}}}};
        project.rules.weeklyRest.reset();
        roster::Roster made = roster::makeRoster(test::orderOf(project, toQDate(monday), 7, 0.1));
        for (int index = 0; auto& each : made.roundTrips) {
            each.crew = CrewId{index++ % 2};
        }
        storeRoster(project, made);
        load(project);
    }

    const roster::Roster& stored() const { return desk().project().rosters[0]; }
    RosterTimeline& timeline() const { return static_cast<RosterTimeline&>(child<TimeCanvas>(page())); }
    QPoint at(int crew, Minutes time) const {
        return timeline().pointOf(CrewId{crew}, Zone().startOf(wednesday) + time);
    }
    std::size_t workOf(int crew) const { return workOn(stored(), CrewId{crew}, wednesday).size(); }

    void reportIll(const QString& crew) {
        expectDialog([crew](QWidget& dialog) {
            pick(child<QComboBox>(dialog), crew);
            click(dialog, "Find cover");
        });
        click(page(), "Report ill");
        waitForText(page(), "best first");
    }

    void applyTheBest() {
        waitForText(page(), "best first");
        click(page(), "Apply");
        settle();
        EXPECT_EQ(stored().uncovered(), 0);
        EXPECT_TRUE(roster::check(stored()).empty());
    }

    static constexpr Date wednesday = monday + Days(2);
};

TEST_F(Morning, AProjectOpensOnTodayAndSaysWhoIsWhere) {
    loadAt({7, 0});
    ASSERT_EQ(window->pages().currentIndex(), PageStack::Day);
    EXPECT_THAT(textIn(page()),
                AllOf(HasSubstr("Wednesday 3 February 2027"), HasSubstr("On the road · 1</b><br>North"),
                      HasSubstr("&lt;i&gt;East, West"), HasSubstr("Absent · 1</b><br>Centre")));
}

TEST_F(Morning, ACrewIsIllATripIsCancelledOneIsAddedAndTwoCrewsSwap) {
    loadAt({5, 0});
    const Project original = desk().project();

    // Report ill, two in the list of crews, Find cover and Apply are five clicks.
    reportIll("North");
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("1 crew to ring"), HasSubstr("06:00–11:00 (1, 3)"),
                                      HasSubstr("Centre: On leave until Fri 5 Feb")));
    EXPECT_TRUE(desk().project() == original);
    applyTheBest();
    EXPECT_EQ(workOf(0), 0U);
    EXPECT_THAT(textIn(page()), HasSubstr("Changes to tell"));

    expectDialog([](QWidget& dialog) {
        clickCell(child<QListWidget>(dialog), 1, 0);
        click(dialog, "Cancel these");
    });
    click(page(), "Cancel a trip");
    waitForText(page(), "Will not run: 2");
    applyTheBest();

    expectDialog([](QWidget& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog, "departs"), "1230");
        QTest::keyClicks(&child<QLineEdit>(dialog, "arrives"), "1430");
        click(dialog, "Add");
    });
    click(page(), "Extra trip");
    applyTheBest();
    click(page(), "All crews are told");
    EXPECT_TRUE(stored().had.empty());

    child<QWidget>(page(), "date").parentWidget()->findChildren<QAbstractButton*>().at(1)->click();
    drag(*timeline().viewport(), at(0, 24h + 7h), at(1, 24h + 7h), Qt::ShiftModifier);
    EXPECT_EQ(workOn(stored(), CrewId{1}, wednesday + Days(1)).at(0).legs.front().name, "1");
    EXPECT_EQ(workOn(stored(), CrewId{0}, wednesday + Days(1)).at(0).legs.front().name, "2");

    while (desk().document.undoStack().canUndo()) {
        chooseMenu("Edit", "Undo");
    }
    EXPECT_TRUE(desk().project().rosters == original.rosters);
}

TEST_F(Morning, AStandbyIsOfferedFirstAndCancelLeavesAllAsItWas) {
    loadAt({5, 0});
    expectMenu("Put on standby");
    expectDialog([](QWidget& dialog) { click(dialog, "OK"); });
    rightClick(*timeline().viewport(), at(3, 7h));
    settle();
    ASSERT_EQ(stored().standbys.size(), 1U);
    const Project before = desk().project();

    reportIll("North");
    click(page(), "Cancel");
    reportIll("North");
    settle();
    press(QKeySequence::Undo);
    EXPECT_TRUE(desk().project() == before);

    reportIll("North");
    EXPECT_THAT(textIn(page()), HasSubstr("best first|1 crew to ring|Calls out 1 crew on standby."));
    applyTheBest();
    EXPECT_EQ(workOf(3), 1U);
}

TEST_F(Morning, ANewStandbyIsAChangeToTell) {
    loadAt({7, 0});
    desk().document.edit("standby", [](Project& project) {
        changeRoster(project, 0, [](roster::Roster& month) {
            month.standbys.push_back(standbyFor(
                month, CrewId{3}, {Zone().startOf(wednesday) + 9h, Zone().startOf(wednesday) + 15h}));
        });
    });
    EXPECT_THAT(textIn(page()),
                AllOf(HasSubstr("Changes to tell"), HasSubstr("comes in for 09:00–15:00 (on standby)")));
}

TEST_F(Morning, TheRunsOfAFirstMorningHaveNoCrewUntilOneIsNamed) {
    desk().clock = [] { return QDateTime({2027, 2, 1}, {5, 0}, QTimeZone::utc()); };
    Project project = test::projectOf({"1 18:00 23:00"}, {"2 11:00 16:00"});
    project.zone = "UTC";
    project.rules.depot = Terminal::A;
    project.crews = {{"North"}, {"South"}, {"East"}, {"West"}};
    storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 2, 0.1)));
    load(project);
    EXPECT_THAT(textIn(page()), HasSubstr("2 (11:00 B → A) has no crew"));
    EXPECT_TRUE(child<QWidget>(page(), "findCover").isHidden());
    expectDialog([](QWidget& dialog) {
        pick(child<QComboBox>(dialog, "crew"), "✓ West");
        click(dialog, "OK");
    });
    click(page(), "Crews of the day before");
    settle();
    EXPECT_THAT(textIn(page()), HasSubstr("Every run is covered"));
    EXPECT_EQ(stored().carriedIn.at(0).crew, CrewId{3});
}

TEST_F(Morning, ATripThatIsUnderWayAndLateStaysWithItsCrew) {
    loadAt({7, 0});
    expectDialog([](QWidget& dialog) {
        child<QLineEdit>(dialog, "arrives").setText("8:40");
        click(dialog, "Retime");
    });
    click(page(), "Retime a trip");
    waitForText(page(), "1 breach of the rules");
    click(page(), "Apply");
    EXPECT_EQ(roster::check(stored()).at(0).rule->key, std::string_view("min_layover"));
    EXPECT_EQ(workOn(stored(), CrewId{0}, wednesday).at(0).legs.front().arrives,
              Zone().startOf(wednesday) + 8h + 40min);
    EXPECT_EQ(workOn(stored(), CrewId{0}, wednesday).at(0).idle(), 0min);
    EXPECT_FALSE(test::isStale(stored(), desk().project()));
}

TEST_F(Morning, ACrewThatMissesItsConnectionStaysOnItsBusAndNobodyRidesOneThatHasLeft) {
    loadAt({7, 0});
    expectDialog([](QWidget& dialog) {
        child<QLineEdit>(dialog, "arrives").setText("10:30");
        click(dialog, "Retime");
    });
    click(page(), "Retime a trip");
    waitForText(page(), "best first");
    click(page(), "Apply");
    EXPECT_EQ(workOn(stored(), CrewId{0}, wednesday).at(0).firstDrive().name, "1");
    for (const auto& each : stored().roundTrips) {
        EXPECT_TRUE(each.legs.front().kind == DatedLeg::Kind::Drive || each.departs() >= desk().now());
    }
}

TEST_F(Morning, LeaveOnAShiftAndADeletedCrewAreNotCalledFine) {
    loadAt({5, 0});
    std::vector<roster::Crew> crews = desk().project().crews;
    crews[1].absences = {{wednesday, wednesday}};
    crews.erase(crews.begin());
    desk().document.edit("crews", [&](Project& project) { setCrews(project, crews, toQDate(wednesday)); });
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("South, Wed 3 Feb: 5 h 00 of work falls on leave"),
                                      HasSubstr("No longer listed, but still rostered: North."),
                                      testing::Not(HasSubstr("Every run is covered"))));
    click(page(), "Find cover");
    applyTheBest();
    expectDialog([](QWidget& dialog) { click(dialog, "Show the changes"); });
    expectDialog([](QWidget& dialog) { click(dialog, "Apply"); });
    click(page(), "Repair");
    EXPECT_THAT(textIn(page()), testing::Not(HasSubstr("No longer listed")));
}

TEST_F(Morning, AnIllnessIsNotedAndCoveredLater) {
    loadAt({5, 0});
    reportIll("South");
    click(page(), "Note it");
    EXPECT_THAT(textIn(page()), HasSubstr("1 round trip uncovered\n12:00–17:00 (2, 4)"));
    click(page(), "Find cover");
    applyTheBest();
}

} // namespace
} // namespace homeward::ui
