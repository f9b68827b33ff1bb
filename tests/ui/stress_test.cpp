#include "project/edits.h"
#include "support/lines.h"
#include "window_fixture.h"

#include <QApplication>
#include <QPointer>
#include <QThread>

namespace homeward::ui {
namespace {

TEST_F(Window, RapidEditsAndCancelsEndOnThePlanOfTheLastEdit) {
    load(test::largeProject(510, 480, true));
    int stale = 0;
    const auto watching = QObject::connect(&desk().planner, &Planner::solutionChanged, [&] {
        stale += desk().planner.solution()->line == test::requestOf(desk().project()).line ? 0 : 1;
    });
    test::Dice dice(4);
    for (int step = 0; step < 60; ++step) {
        desk().document.edit("move", [&](Project& project) {
            shiftTrip(project, test::wayFrom(project, dice.pick(terminals)), dice.between(0, 479),
                      Minutes(dice.between(1, 60)));
        });
        if (dice.oneIn(6)) {
            showTab(dice.between(LinesPage::TimeAway, LinesPage::TradeOff));
        }
        QThread::usleep(dice.between(0, 8000));
        if (dice.oneIn(4)) {
            desk().planner.stop();
        }
        QApplication::processEvents();
        if (dice.oneIn(4)) {
            desk().planner.seekAdvice();
        }
    }
    showTab(LinesPage::TimeAway);
    desk().planner.solve();
    settle();
    QObject::disconnect(watching);
    EXPECT_EQ(stale, 0);
    EXPECT_TRUE(desk().planner.solution()->plan->figures ==
                solve(test::requestOf(desk().project())).plan->figures);
}

TEST_F(Window, ClosesInTheMiddleOfASolve) {
    const Project project = test::largeProject(1500, 1500, false, test::Spread::Peaks);
    for (const int delay : {0, 3, 20, 60}) {
        auto other = std::make_unique<MainWindow>();
        other->show();
        other->desk().document.reset(project);
        QThread::msleep(delay);
        EXPECT_TRUE(other->desk().planner.solveJob().isRunning());
        EXPECT_TRUE(other->close());
        other.reset();
        // A result that was already on its way must find nobody.
        QApplication::processEvents();
    }
}

} // namespace
} // namespace homeward::ui
