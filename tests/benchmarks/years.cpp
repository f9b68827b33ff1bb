// Three years of a town's company, in which some hundred crews drive a thousand short runs a day.

#include "formats/files.h"
#include "measure.h"
#include "project/file/project_file.h"
#include "project/roster_edits.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/time_words.h"
#include "ui/roster/roster_editor.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"

#include <QApplication>
#include <QFileInfo>

namespace homeward::test {
namespace {

Project townOfTwentyLines() {
    Dice dice(7);
    QStringList trips;
    for (int line = 0; line < 20; ++line) {
        const Minutes length(5 * dice.between(3, 6));
        const QString end = "P" + QString::number(line);
        for (Minutes departs(300 + 2 * line); departs < Minutes(1300); departs += Minutes(40)) {
            const Minutes turns = departs + length + Minutes(10);
            trips << QStringList{QString::number(trips.size()), "Centre", end, hoursText(departs),
                                 hoursText(departs + length)}
                         .join(' ');
            trips << QStringList{QString::number(trips.size()), end, "Centre", hoursText(turns),
                                 hoursText(turns + length)}
                         .join(' ');
        }
    }
    Project town = companyOf(trips, {"Centre"});
    for (int number = 0; number < 100; ++number) {
        town.crews.push_back({"Crew " + std::to_string(number)});
    }
    return town;
}

const QString& fileOfThreeYears() {
    static const Scratch scratch;
    static const QString path = [] {
        Project project = townOfTwentyLines();
        for (QDate start(2027, 1, 1); start.year() < 2030; start = start.addMonths(1)) {
            roster::Order order = orderOf(project, start, start.daysInMonth(), 0.002);
            order.isTrial = true;
            storeRoster(project, roster::makeRoster(order));
        }
        return scratch.write("years.homeward", serializeProject(project));
    }();
    return path;
}

void threeYears(benchmark::State& state) {
    constexpr int moves = 1000;
    const QString& path = fileOfThreeYears();
    for ([[maybe_unused]] auto round : state) {
        ui::MainWindow window;
        window.resize(1366, 768);
        window.show();
        ui::Document& document = window.desk().document;
        ui::RosterEditor& editor = window.pages().editor();
        countPeakMemory(state, [&] {
            state.counters["open_s"] = secondsOf([&] {
                document.reset(parseProject(readFile(path), path), path);
                window.pages().open(ui::PageStack::Month);
                window.repaint();
            });
        });
        state.counters["open_MB"] = state.counters["peak_MB"];
        state.counters["file_MB"] = static_cast<double>(QFileInfo(path).size()) / 1e6;
        state.counters["save_s"] = secondsOf([&] { document.save(path); });

        editor.showMonth(18);
        const std::vector<roster::CrewId> crews = editor.report()->roster().crews.ids();
        const int last = static_cast<int>(editor.report()->roster().roundTrips.size()) - 1;
        Dice dice(1);
        std::vector<double> times;
        while (std::ssize(times) < moves) {
            editor.choose({dice.between(0, last)});
            const roster::CrewId taker = dice.pick(crews);
            if (editor.markOf(taker) == "✓" || editor.markOf(taker) == "⇄") {
                times.push_back(secondsOf([&] {
                    editor.give(taker);
                    window.repaint();
                }));
            }
        }
        require(document.undoStack().count() == moves, "a move left no step");
        const double withUndo = heapMegabytes();
        document.undoStack().clear();
        state.counters["undo_MB"] = withUndo - heapMegabytes();
        std::ranges::sort(times);
        state.counters["move_ms"] = times[moves / 2] * 1000;
        state.counters["move_p99_ms"] = times[moves * 99 / 100] * 1000;
        state.counters["crews"] = editor.report()->roster().crewsUsed();
        state.counters["uncovered"] = editor.report()->roster().uncovered();
    }
}

BENCHMARK(threeYears)->UseRealTime()->Iterations(1);

} // namespace
} // namespace homeward::test
