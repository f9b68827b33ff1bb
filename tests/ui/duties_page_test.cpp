#include "formats/files.h"
#include "labour/rulebook.h"
#include "project/company.h"
#include "support/towns.h"
#include "ui/duties/duties_page.h"
#include "ui/duties/duty_chart.h"
#include "window_fixture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QTabBar>

namespace homeward::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class DutiesWindow : public Window {
protected:
    DutyPlanner& planner() const { return window->pages().duties().planner(); }
    DutyChart& chart() const { return child<DutyChart>(page()); }
    const duties::Schedule& schedule() const { return planner().report()->schedule(); }

    void waitForDuties() {
        waitFor([&] { return !planner().isSearching() && !planner().isMeasuring(); });
    }

    /// Two buses and two duties of two trips each.
    void loadTown(const QString& rules = {}) {
        load(test::townOf({"1 Hub Hub 06:00 08:00|7", "2 Hub Hub 08:10 10:00|7", "3 Hub Hub 06:20 08:00|8",
                           "4 Hub Hub 08:20 10:30|8"},
                          "min_layover=0:05 " + rules));
        showPage(PageStack::Duties);
        waitForDuties();
    }

    std::string tripsOf(int duty) const {
        std::string names;
        std::ranges::for_each(schedule().duties.at(duty).legs,
                              [&](const duties::Leg& leg) { names += leg.name; });
        return names;
    }
};

TEST_F(DutiesWindow, ShowsADayUnaskedAndAPieceIsDraggedJudgedAndUndone) {
    loadTown("max_worked=4:35");
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("Proven fewest"), HasSubstr("Duty 101")));
    EXPECT_EQ(tripsOf(0), "12");

    expectQuestion("Duty 101: the duty has 15 min too much work", "Do it anyway");
    drag(*chart().viewport(), chart().pointOf(0, 2), chart().pointOf(1), Qt::ShiftModifier);
    waitForDuties();
    EXPECT_EQ(tripsOf(0), "14");
    EXPECT_THAT(textIn(page()), HasSubstr("! Duty 101: the duty has 15 min too much work"));
    chooseMenu("Edit", "Undo: move a piece");
    waitForDuties();
    EXPECT_EQ(tripsOf(0), "12");
}

TEST_F(DutiesWindow, ALockedDutyStaysWhenTheRestIsMadeAgain) {
    loadTown();
    drag(*chart().viewport(), chart().pointOf(0, 2), chart().pointOf(2), Qt::ShiftModifier);
    waitForDuties();
    ASSERT_EQ(schedule().duties.size(), 3U);
    click(page(), "Lock");
    waitForDuties();
    click(page(), "Make duties again");
    waitForDuties();
    EXPECT_EQ(tripsOf(0), "1");
    click(page(), "Unlock");
    waitForDuties();
    click(page(), "Make duties again");
    waitForDuties();
    EXPECT_EQ(schedule().duties.size(), 2U);
}

TEST_F(DutiesWindow, TwoBlocksSwapTheirEndsFromTheKeyboard) {
    loadTown();
    child<QTabBar>(page(), "dutyViews").setCurrentIndex(DutiesPage::ByBus);
    chart().setFocus();
    for (int step = 0; step < 3; ++step) {
        press(Qt::Key_Right);
    }
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(textIn(dialog), HasSubstr("It costs the same. It breaks no rule."));
        click(dialog, "OK");
    });
    press(Qt::Key_Return);
    waitForDuties();
    EXPECT_EQ(schedule().blocks.at(0).legs.at(2).name, "4");
    EXPECT_EQ(tripsOf(0), "12");
}

TEST_F(DutiesWindow, ATownGoesFromItsSuggestionsToPrintedCards) {
    load(test::townOf({"1 Hub Mill 06:00 06:30|7", "2 Mill Hub 06:35 07:05|7", "3 Hub Mill 07:10 07:40|7"}));
    showPage(PageStack::Duties);
    waitForDuties();
    EXPECT_THAT(textIn(page()), HasSubstr("That shortest layover is the likely cause"));
    expectDialog([](QWidget& dialog) {
        child<QComboBox>(dialog, "garage").setCurrentText("Yard");
        click(dialog, "OK");
    });
    click(page(), "See the suggestions");
    waitForDuties();
    EXPECT_EQ(openDepotNames(desk().project()), QStringList{"Yard"});
    EXPECT_EQ(schedule().blocks.size(), 1U);

    expectFileDialog({scratch.write("ours.csv", "duty,trip\nA,1\nA,2\nB,3\n")});
    expectQuestion("3 trips", "Import");
    click(page(), "Import our duties");
    waitForDuties();
    EXPECT_THAT(textIn(page()), HasSubstr("Today: 2 duties on 1 bus"));

    expectDialog([](QWidget& dialog) { click(dialog, "Save as PDF"); });
    expectFileDialog({scratch.path("cards.pdf")});
    click(*window, "Print…");
    EXPECT_TRUE(readFile(scratch.path("cards.pdf")).startsWith("%PDF"));
}

} // namespace
} // namespace homeward::ui
