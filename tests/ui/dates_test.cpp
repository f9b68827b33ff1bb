#include "project/project_dates.h"
#include "project/roster_edits.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "ui/dates/year_strip.h"
#include "window_fixture.h"

#include <QCalendarWidget>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTableWidget>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace homeward::ui {
namespace {

using test::monday;
using testing::HasSubstr;

Project weekdayLine() {
    Project project =
        test::projectOf({"1 6:00 8:00 Mon-Sat", "2 14:00 16:00"}, {"3 9:00 11:00 Mon-Sat", "4 17:00 19:00"});
    project.crews = {{"North"}, {"South"}, {"East"}, {"West"}};
    project.week = toQDate(monday);
    return project;
}

TEST_F(Window, ARunIsCancelledOneIsAddedAHolidayIsSetAndAllAreUndoneAndSaved) {
    Project project = weekdayLine();
    storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(monday), 7, 0.1)));
    load(project);
    showPage(PageStack::Month);
    const Project original = desk().project();
    const auto stored = [&]() -> const roster::Roster& { return desk().project().rosters[0]; };
    auto& grid = child<QTableView>(page());
    const auto onDate = [&](int day, const QString& entry, const Answer& answer) {
        const int steps = desk().document.undoStack().index();

        expectMenu(entry);
        expectDialog(answer);
        QTest::mouseClick(grid.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {grid.columnViewportPosition(day) + 20, 9});
        waitFor([&] { return desk().document.undoStack().index() > steps; });
        settle();
    };
    onDate(1, "Cancel a trip", [](QWidget& dialog) {
        clickCell(child<QListWidget>(dialog), 2, 0);
        click(dialog, "Cancel these");
    });
    EXPECT_EQ(stored().uncovered(), 0);
    onDate(4, "Add an extra trip", [](QWidget& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog, "departs"), "1130");
        QTest::keyClicks(&child<QLineEdit>(dialog, "arrives"), "1330");
        click(dialog, "Add");
    });
    EXPECT_EQ(stored().uncovered(), 1);
    onDate(2, "Make it a holiday", [](QWidget& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog), "<b>Fair");
        click(dialog, "OK");
    });
    EXPECT_EQ(stored().roundTrips.size(), 13U);
    EXPECT_THAT(textIn(page()), HasSubstr("* Wed 3 Feb: <b>Fair, runs as Sun."));
    EXPECT_THAT(grid.model()->headerData(1, Qt::Horizontal, Qt::ToolTipRole).toString().toStdString(),
                HasSubstr("cancelled: 3"));

    const Project changed = desk().project();
    for (const char* step : {"Undo: make Wed 3 Feb a holiday", "Undo: add a trip on Fri 5 Feb",
                             "Undo: cancel 1 trip on Tue 2 Feb"}) {
        chooseMenu("Edit", step);
    }
    settle();
    EXPECT_TRUE(desk().project() == original);
    for (int step = 0; step < 3; ++step) {
        chooseMenu("Edit", "Redo");
    }
    settle();
    expectFileDialog({scratch.path("line.homeward")});
    chooseMenu("File", "Save");
    load(twoPairs());
    expectFileDialog({scratch.path("line.homeward")});
    chooseMenu("File", "Open…");
    settle();
    EXPECT_TRUE(desk().project() == changed);

    expectDialog([](QWidget& dialog) { click(dialog, "Show the changes"); });
    expectDialog([](QWidget& dialog) { click(dialog, "Apply"); });
    chooseMenu("Roster", "Repair");
    EXPECT_EQ(stored().uncovered(), 0);
}

TEST_F(Window, DatesShowOnceUsedAndTheStripLeadsToTheWeekThatDiffers) {
    load(weekdayLine());
    auto& strip = child<YearStrip>(*window);
    auto& table = static_cast<QTableView&>(timetable(Terminal::A));
    const auto isShown = [&](TripField field) { return !table.isColumnHidden(static_cast<int>(field)); };
    EXPECT_FALSE(strip.isVisible() || std::ranges::any_of(dateFields, isShown));

    clickCell(table, 0, 0);
    expectDialog([](QWidget& dialog) {
        auto& except = child<QLineEdit>(dialog, "except_dates");
        except.setText("2027-02-30");
        EXPECT_THAT(textIn(dialog), HasSubstr("Except dates of trip 1: \"2027-02-30\""));
        except.clear();
        except.actions().front()->trigger();
        auto& calendar = child<QCalendarWidget>(except);
        for (const int day : {9, 10, 12, 12}) {
            Q_EMIT calendar.clicked({2027, 2, day});
        }
        calendar.window()->close();
        EXPECT_EQ(except.text(), "2027-02-09..2027-02-10");
        click(dialog, "OK");
    });
    chooseMenu("Edit", "Dates");
    waitFor([&] { return !strip.year().kinds.empty(); });
    settle();
    EXPECT_TRUE(isShown(TripField::ExceptDates) && !isShown(TripField::FirstDate));
    EXPECT_EQ(std::ranges::count(strip.year().kinds, WeekKind::Exceptional), 1);
    EXPECT_EQ(desk().planner.solution()->departures().count(Terminal::A), 13);

    QTest::mouseClick(&strip, Qt::LeftButton, {}, strip.boxOf(monday + Days(7)).center().toPoint());
    settle();
    EXPECT_EQ(desk().planner.solution()->departures().count(Terminal::A), 11);
    waitFor(
        [&] { return child<QLabel>(*window, "differences").text().startsWith("Tue 9 Feb: cancelled: 1."); });
    EXPECT_EQ(desk().document.undoStack().count(), 1) << "a look at a week is no edit";

    // A copied row has the columns in sight, and lands in them.
    clickCell(table, 0, 0);
    press(Qt::SHIFT | Qt::Key_Space);
    press(QKeySequence::Copy);
    clickCell(table, 2, 0);
    press(QKeySequence::Paste);
    EXPECT_EQ(test::tripsFrom(desk().project(), Terminal::A).value(2).calendar(),
              test::tripsFrom(desk().project(), Terminal::A)[0].calendar());
}

TEST_F(Window, ADateForSeveralTripsIsAddedToThoseThatEachHas) {
    Project project = weekdayLine();
    setField(test::tripsFrom(project, Terminal::A)[0], TripField::ExceptDates, "2027-02-09");
    load(project);
    clickCell(timetable(Terminal::A), 0, 0);
    press(QKeySequence::SelectAll);
    expectDialog([](QWidget& dialog) {
        child<QLineEdit>(dialog, "except_dates").setText("2027-02-20");
        click(dialog, "OK");
    });
    chooseMenu("Edit", "Dates");
    EXPECT_EQ(fieldKey(test::tripsFrom(desk().project(), Terminal::A)[0], TripField::ExceptDates),
              "2027-02-09, 2027-02-20");
    EXPECT_EQ(fieldKey(test::tripsFrom(desk().project(), Terminal::A)[1], TripField::ExceptDates),
              "2027-02-20");
}

TEST_F(Window, HolidaysAreTypedAndImportedAndABadRowIsNamed) {
    load(weekdayLine());
    expectDialog([&](QWidget& dialog) {
        expectFileDialog({scratch.write("days.csv", "2027-02-03,Fair,Sat\n")});
        expectQuestion("1 holiday", "Import");
        click(dialog, "Import");
        auto& table = child<QTableWidget>(dialog);
        table.setItem(1, 0, new QTableWidgetItem("2027-02-31"));
        expectQuestion("Row 2: \"2027-02-31\"", "Close");
        click(dialog, "OK");
        table.item(1, 0)->setText("8-9 Feb 2027");
        click(dialog, "OK");
    });
    chooseMenu("Plan", "Holidays");
    EXPECT_EQ(desk().project().holidays,
              (Holidays{{monday + Days(2), {"Fair", 5}}, {monday + Days(7), {}}, {monday + Days(8), {}}}));
}

TEST_F(Window, AProjectWithOneWeekOfItsFeedOffersToReadItAgain) {
    Project project = test::projectOf({"7 06:00 08:01 Mon-Fri"}, {"7 09:00 11:00 Mon-Fri"});
    test::nameTerminals(project, "Home", "Away");
    project.date = {2027, 1, 13};
    project.feed = {scratch.zip("feed.zip", test::smallFeed()), {{"a1"}, {"b"}}};
    load(project);
    expectQuestion("feed.zip again?", "Read it");
    click(*window, "Read the feed again");
    settle();
    EXPECT_EQ(test::namesOf(desk().project()), test::namesOf(project));
    EXPECT_EQ(test::tripsFrom(desk().project(), Terminal::A).at(0).id,
              test::tripsFrom(project, Terminal::A)[0].id);
    EXPECT_TRUE(datesOfService(desk().project()).second.has_value());
    EXPECT_THAT(textIn(*window), testing::Not(HasSubstr("one week of its feed")));
}

TEST_F(Window, ThePreviewAsksForTheDatesOfSeasons) {
    const QByteArray header = "trip,from,to,departure,arrival\n";
    expectFileDialog({scratch.write(
        "both.csv", "Winter timetable\n" + header +
                        "w,Alder,Brook,07:00,08:00\nwb,Brook,Alder,09:00,10:00\n\n" + "Summer timetable\n" +
                        header + "s,Alder,Brook,06:00,07:00\nsb,Brook,Alder,08:00,09:00\n")});
    expectDialog([](QWidget& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog, "summer timetable"), "2027-06-01..2027-08-31");
        click(dialog, "Import");
    });
    chooseMenu("File", "Open…");
    ASSERT_EQ(trips(Terminal::A).size(), 2);
    for (const TripRow& row : test::tripsFrom(desk().project(), Terminal::A)) {
        EXPECT_EQ(row.calendar().runsOn(fromQDate({2027, 7, 1})), row.name == "s");
        EXPECT_EQ(row.calendar().runsOn(fromQDate({2027, 9, 1})), row.name == "w");
    }
}

} // namespace
} // namespace homeward::ui
