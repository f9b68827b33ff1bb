#include "project/edits.h"
#include "support/lines.h"
#include "ui/window/samples.h"
#include "window_fixture.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QTableView>

namespace homeward::ui {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using testing::HasSubstr;
using testing::StartsWith;

TEST_F(Window, TypesALinePastesPinsUndoesRedoesSavesAndReopens) {
    expectDialog([](QWidget& dialog) {
        waitFor([&] { return dialog.isActiveWindow(); });
        type("Elm\tOak\n");
    });
    click(*window, "Type a new line");
    settle();
    type("1\t630\t8.30\n2\t6:30\t0830\tmon-sat\n");
    EXPECT_EQ(trips(A), (QStringList{"1 06:30 08:30", "2 06:30 08:30 Mon-Sat"}));
    EXPECT_THAT(textIn(*window), HasSubstr("Oak → Elm has no trips yet"));

    QApplication::clipboard()->setText("3\t9:30:00 AM\t11:30:00 AM\r\n4\t15:00\t17:00\r\n");
    press(Qt::Key_F6);
    press(QKeySequence::Paste);
    settle();
    EXPECT_EQ(trips(B), (QStringList{"3 09:30 11:30", "4 15:00 17:00"}));
    clickCell(timetable(A), 0, 0);
    chooseMenu("Plan", "Pin ");
    const Project finished = desk().project();
    const std::vector<RoundTrip> seen = plan();
    ASSERT_EQ(test::lineIn(finished).overrules.pins.size(), 1U);

    QUndoStack& steps = desk().document.undoStack();
    for (int step = steps.count(); step > 0; --step) {
        EXPECT_FALSE(steps.undoText().isEmpty());
        press(QKeySequence::Undo);
    }
    Project blank;
    blank.basis = roster::Basis::Rota;
    EXPECT_TRUE(desk().project() == blank);
    for (int step = steps.count(); step > 0; --step) {
        press(Qt::CTRL | Qt::Key_Y);
    }
    settle();
    EXPECT_EQ(plan(), seen);

    expectFileDialog({scratch.path("line")});
    press(QKeySequence::Save);
    settle();
    chooseMenu("File", "Try a made-up>A short");
    chooseMenu("File", "Open recent>line.homeward");
    EXPECT_TRUE(desk().project() == finished);
    EXPECT_EQ(plan(), seen);
}

TEST_F(Window, ABadCellIsMarkedAndThePlanWaitsForIt) {
    load(twoPairs());
    clickCell(timetable(B), 1, 1);
    type("15:75\n");
    EXPECT_THAT(textIn(*window),
                HasSubstr("The plan is waiting. B → A, row 2, trip 4: \"15:75\" is not a time."));
    EXPECT_EQ(timetable(B).model()->index(1, 1).data(), "! 15:75");
    EXPECT_FALSE(view().isEnabled());
    click(*window, "Go to the cell");
    type("1530\n");
    settle();
    EXPECT_TRUE(view().isEnabled());
    EXPECT_THAT(card("total"), StartsWith("10 h 00 a day"));
}

TEST_F(Window, APlanThatArrivesDoesNotWipeWhatIsBeingTyped) {
    load(twoPairs());
    clickCell(timetable(A), 0, 1);
    type("0610\t08");
    settle();
    type("10\n");
    EXPECT_EQ(trips(A)[0], "1 06:10 08:10");
}

TEST_F(Window, KeysAndPastingWorkAsInASpreadsheet) {
    load(twoPairs());
    clickCell(timetable(A), 0, 1);
    type("640");
    press(Qt::Key_Right);
    type("850\n");
    QApplication::clipboard()->setText("Departs\n12:15\n");
    press(QKeySequence::Paste);
    press(Qt::Key_Insert);
    press(Qt::Key_Escape);
    EXPECT_EQ(trips(A), (QStringList{"1 06:40 08:50", "2 12:15 14:00"}));
    clickCell(timetable(A), 0, 0);
    press(Qt::SHIFT | Qt::Key_Space);
    press(QKeySequence::Delete);
    EXPECT_EQ(trips(A), QStringList{"2 12:15 14:00"});
}

TEST_F(Window, TripsAreDuplicatedShiftedRepeatedCopiedAndDeleted) {
    load(twoPairs());
    const auto answer = [&](const QString& keys) {
        expectDialog([keys](QWidget& dialog) {
            waitFor([&] { return dialog.isActiveWindow(); });
            type(keys);
        });
    };
    clickCell(timetable(A), 1, 0);
    press(Qt::CTRL | Qt::Key_D);
    settle();
    EXPECT_THAT(timetable(A).model()->index(2, 4).data(Qt::ToolTipRole).toString().toStdString(),
                HasSubstr("same times as trip 2"));
    answer("-90\n");
    chooseMenu("Edit", "Shift");
    answer("30\t11:30\n");
    chooseMenu("Edit", "Repeat");
    chooseMenu("Edit", "Sort");
    EXPECT_EQ(trips(A), (QStringList{"1 06:00 08:00", "5 10:30 12:30", "6 11:00 13:00", "7 11:30 13:30",
                                     "2 12:00 14:00"}));

    clickCell(timetable(A), 1, 0);
    clickCell(timetable(A), 2, 3, Qt::ShiftModifier);
    press(QKeySequence::Cut);
    EXPECT_EQ(QApplication::clipboard()->text(), "5\t10:30\t12:30\tDaily\n6\t11:00\t13:00\tDaily\n");
    EXPECT_EQ(trips(A).size(), 3);

    clickCell(timetable(A), 0, 3);
    press(Qt::Key_F2);
    expectDialog([](QWidget& menu) {
        click(menu, "Sunday");
        menu.close();
    });
    press(Qt::ALT | Qt::Key_Down);
    settle();
    type("\n");
    EXPECT_EQ(trips(A)[0], "1 06:00 08:00 Mon-Sat");
}

TEST_F(Window, RandomEditsUndoToExactlyWhereTheyBegan) {
    load(samples().at(3).project());
    const Project start = desk().project();
    const std::vector<RoundTrip> seen = plan();
    test::Dice dice(11);
    for (int step = 0; step < 150; ++step) {
        QAbstractItemView& table = timetable(dice.pick(terminals));
        clickCell(table, dice.between(0, table.model()->rowCount() - 1), dice.between(0, 3));
        const SolutionPtr solution = desk().planner.solution();
        switch (dice.between(0, 7)) {
        case 0: press(Qt::CTRL | Qt::Key_D); break;
        case 1: press(Qt::CTRL | Qt::Key_Delete); break;
        case 2: press(QKeySequence::Undo); break;
        case 3: settle(); break;
        case 4:
            if (desk().planner.isReady() && solution->plan) {
                desk().document.edit("pin", [&](Project& project) {
                    test::lineIn(project).overrules.pin(
                        nameRoundTrip(dice.pick(plan()), solution->departures()));
                });
            }
            break;
        default:
            type((table.currentIndex().column() == 3 ? QString::number(dice.between(1, 7))
                                                     : QString::number(dice.between(1, 23)) + "05") +
                 '\n');
        }
    }
    EXPECT_GT(desk().document.undoStack().count(), 50);
    while (desk().document.undoStack().canUndo()) {
        press(QKeySequence::Undo);
    }
    settle();
    EXPECT_TRUE(desk().project() == start);
    EXPECT_EQ(plan(), seen);
    EXPECT_FALSE(desk().document.isModified());
}

TEST_F(Window, AStaleResultNeverReplacesANewerOne) {
    std::vector<int> shown;
    QObject::connect(&desk().planner, &Planner::solutionChanged, window.get(), [&] {
        if (const SolutionPtr& solution = desk().planner.solution()) {
            shown.push_back(solution->departures().count(A));
        }
    });
    desk().document.reset(test::largeProject(900, 900, false));
    load(twoPairs());
    EXPECT_EQ(shown, std::vector{2});

    // Stopping keeps the old plan from passing for the new, and the window may close in mid-solve.
    desk().document.edit("grow", [](Project& project) { project = test::largeProject(900, 900, false); });
    desk().planner.stop();
    settle();
    EXPECT_FALSE(view().isEnabled());
    click(*window, "Plan again");
    EXPECT_TRUE(desk().planner.solveJob().isRunning());
    window.reset();
    EXPECT_EQ(shown, std::vector{2});
}

TEST_F(Window, BreaksAreTypedInAColumnThatShowsWhenItIsWanted) {
    load(twoPairs());
    auto& table = dynamic_cast<QTableView&>(timetable(Terminal::A));
    const int column = static_cast<int>(TripField::Breaks);
    EXPECT_TRUE(table.isColumnHidden(column));
    clickCell(table, 0, 0);
    expectMenu("Enter breaks");
    rightClick(*table.viewport(), table.visualRect(table.currentIndex()).center());
    type("2:00\n");
    settle();
    EXPECT_THAT(textIn(*window), testing::HasSubstr("leave no driving in a trip of 2 h 00"));
    clickCell(table, 0, column);
    type("20\n");
    settle();
    EXPECT_EQ(desk().planner.solution()->line.trips.a[0].breaks, Minutes(20));
    EXPECT_FALSE(dynamic_cast<QTableView&>(timetable(Terminal::B)).isColumnHidden(column));
}

} // namespace
} // namespace homeward::ui
