#include "measure.h"
#include "project/edits.h"
#include "project/roster_edits.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "ui/lines/lines_page.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QTimer>

#include <future>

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
                               desk.document.edit("move", [&](Project& project) {
                                   shiftTrip(project, test::wayFrom(project, Terminal::A),
                                             dice.between(0, 199), Minutes(5));
                               });
                               waitUntil([&] { return desk.planner.isReady(); });
                               window.repaint();
                           }));
    }
    state.counters["slowest_ms"] = slowest * 1000;
    require(desk.planner.solution()->line == test::requestOf(desk.project()).line, "the plan is stale");
}

void scrollOneFrame(benchmark::State& state) {
    ui::MainWindow window;
    countPeakMemory(state, [&] { open(window, 2000); });
    window.lines().tabs().setCurrentIndex(static_cast<int>(state.range(0)));
    QApplication::processEvents();
    const auto areas = window.lines().tabs().currentWidget()->findChildren<QAbstractScrollArea*>();
    const auto area = std::ranges::find_if(areas, &QWidget::isVisible);
    require(area != areas.end(), "nothing is in sight");
    QScrollBar* bar = (*area)->verticalScrollBar();
    require(bar->maximum() > 0, "nothing to scroll");
    for ([[maybe_unused]] auto round : state) {
        bar->setValue((bar->value() + bar->pageStep()) % bar->maximum());
        waitUntil([] { return true; });
    }
}

/// Opens the largest line, edits it, and cancels another edit's solve after a while.
void largestLine(benchmark::State& state) {
    ui::MainWindow window;
    window.resize(1440, 900);
    window.show();
    ui::Desk& desk = window.desk();
    const Project project = largeProject(10'000, 10'000, state.range(0) != 0, Spread::Peaks);
    const auto edit = [&] {
        desk.document.edit("move", [](Project& edited) {
            shiftTrip(edited, test::wayFrom(edited, Terminal::A), 0, Minutes(5));
        });
    };
    QElapsedTimer sinceBeat;
    QTimer pulse;
    qint64 longestPause = 0;
    QObject::connect(&pulse, &QTimer::timeout,
                     [&] { longestPause = std::max(longestPause, sinceBeat.restart()); });
    countPeakMemory(state, [&] {
        sinceBeat.start();
        pulse.start(5);
        for ([[maybe_unused]] auto round : state) {
            desk.document.reset(project);
            waitUntil([&] { return desk.planner.isReady(); });
            edit();
            waitUntil([&] { return desk.planner.isIdle(); });
        }
    });
    require(desk.planner.solution()->line == test::requestOf(desk.project()).line, "the plan is stale");
    state.counters["longest_pause_ms"] = static_cast<double>(longestPause);

    // The window answers a cancel at once. This is how long the worker goes on.
    double slowest = 0;
    for (int delay = 20; delay < 3000; delay *= 2) {
        Watch watch;
        auto worker =
            std::async(std::launch::async, [&] { return solve(test::requestOf(desk.project()), watch); });
        worker.wait_for(std::chrono::milliseconds(delay));
        watch.cancel();
        slowest = std::max(slowest, secondsOf([&] { worker.wait(); }));
    }
    state.counters["slowest_cancel_ms"] = slowest * 1000;
}

/// A month of 300 round trips a day, shared among 300 crews.
void openMonth(ui::MainWindow& window) {
    static const Project made = [] {
        Project project = largeProject(300, 300, false);
        project.usePreset(Preset::Eu);
        for (int number = 0; number < 300; ++number) {
            project.crews.push_back({"Crew " + std::to_string(number), DepotId{number % 2}});
        }
        storeRoster(project, roster::makeRoster(orderOf(project, {2027, 3, 1}, 31, 0.05)));
        return project;
    }();
    window.resize(1366, 768);
    window.show();
    window.desk().document.reset(made);
    window.pages().open(ui::PageStack::Month);
    waitUntil([&] { return window.desk().planner.isIdle(); });
}

void scrollTheMonth(benchmark::State& state) {
    ui::MainWindow window;
    openMonth(window);
    QScrollBar* bar = window.pages().currentWidget()->findChild<QTableView*>()->verticalScrollBar();
    require(bar->maximum() > 0, "nothing to scroll");
    for ([[maybe_unused]] auto round : state) {
        bar->setValue((bar->value() + bar->pageStep()) % bar->maximum());
        waitUntil([] { return true; });
    }
}

/// From the drop of a round trip on a crew that may take it, to the redrawn month. `choice_ms` is what the
/// click before it takes, with every crew in sight judged.
void moveByHand(benchmark::State& state) {
    ui::MainWindow window;
    openMonth(window);
    ui::RosterEditor& editor = window.pages().editor();
    const std::vector<roster::CrewId> crews = editor.report()->roster().crews.ids();
    const int last = static_cast<int>(editor.report()->roster().roundTrips.size()) - 1;
    Dice dice(1);
    double slowest = 0;
    double slowestChoice = 0;
    for ([[maybe_unused]] auto round : state) {
        auto taker = crews.end();
        while (taker == crews.end()) {
            slowestChoice = std::max(slowestChoice, secondsOf([&] {
                                         editor.choose({dice.between(0, last)});
                                         waitUntil([] { return true; });
                                     }));
            taker = std::ranges::find(crews, "✓", [&](roster::CrewId crew) { return editor.markOf(crew); });
        }
        const double seconds = secondsOf([&] {
            editor.give(*taker);
            window.repaint();
        });
        require(editor.report()->roster().roundTrips[editor.chosen().front()].crew == *taker,
                "nothing was moved");
        state.SetIterationTime(seconds);
        slowest = std::max(slowest, seconds);
    }
    state.counters["slowest_ms"] = slowest * 1000;
    state.counters["choice_ms"] = slowestChoice * 1000;
    state.counters["crews"] = editor.report()->roster().crewsUsed();
}

BENCHMARK(scrollTheMonth)->UseRealTime()->Iterations(200);
BENCHMARK(moveByHand)->UseManualTime()->Iterations(30);
BENCHMARK(largestLine)->ArgName("weekly")->DenseRange(0, 1)->UseRealTime()->Iterations(1);
BENCHMARK(editToRedrawnChart)->UseRealTime()->Iterations(100);
BENCHMARK(scrollOneFrame)
    ->ArgName("tab")
    ->DenseRange(ui::LinesPage::TimeAway, ui::LinesPage::Matrices)
    ->UseRealTime()
    ->Iterations(100);

} // namespace
} // namespace homeward::test
