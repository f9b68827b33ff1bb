#include "io/project/edits.h"
#include "measure.h"
#include "support/lines.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QScrollBar>
#include <QTabWidget>

namespace homeward::test {
namespace {

void waitUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void open(ui::MainWindow& window, int departures) {
    window.resize(1440, 900);
    window.show();
    window.desk().document.reset(largeProject(departures, departures, false));
    waitUntil([&] { return window.desk().planner.isIdle(); });
}

/// Each edit comes while the advice for the one before is still being sought, as it does when typing.
void editToRedrawnChart(benchmark::State& state) {
    ui::MainWindow window;
    open(window, 200);
    ui::Desk& desk = window.desk();
    Dice dice(1);
    double slowest = 0;
    for ([[maybe_unused]] auto round : state) {
        slowest = std::max(slowest, secondsOf([&] {
                               desk.document.edit("move", [&](io::Project& project) {
                                   io::shiftTrip(project, Terminal::A, dice.between(0, 199), Minutes(5));
                               });
                               waitUntil([&] { return desk.planner.isReady(); });
                               window.repaint();
                           }));
    }
    state.counters["slowest_ms"] = slowest * 1000;
    require(desk.planner.solution()->line == io::requestOf(desk.project()).line, "the plan is stale");
}

void scrollOneFrame(benchmark::State& state) {
    ui::MainWindow window;
    countPeakMemory(state, [&] { open(window, 2000); });
    window.workspace().tabs().setCurrentIndex(static_cast<int>(state.range(0)));
    QApplication::processEvents();
    auto* area = window.workspace().tabs().currentWidget()->findChild<QAbstractScrollArea*>();
    QScrollBar* bar = area->verticalScrollBar();
    require(bar->maximum() > 0, "nothing to scroll");
    for ([[maybe_unused]] auto round : state) {
        bar->setValue((bar->value() + bar->pageStep()) % bar->maximum());
        waitUntil([] { return true; });
    }
}

BENCHMARK(editToRedrawnChart)->UseRealTime()->Iterations(100);
BENCHMARK(scrollOneFrame)
    ->ArgName("tab")
    ->DenseRange(ui::Workspace::TimeAway, ui::Workspace::Matrices)
    ->UseRealTime()
    ->Iterations(100);

} // namespace
} // namespace homeward::test
