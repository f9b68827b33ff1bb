#include "QtTest/qtestkeyboard.h"
#include "formats/files.h"
#include "project/file/project_file.h"
#include "project/roster_edits.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "ui/month/month_grid.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QProcess>
#include <QPushButton>
#include <QScrollBar>

namespace homeward::ui {
namespace {

using roster::CrewId;
using test::monday;
using testing::AllOf;
using testing::HasSubstr;

class Month : public Window {
protected:
    /// North works both round trips of every day of a week, and the others nothing. East has Tuesday off.
    void loadWeek() {
        Project project = twoPairs();
        project.crews = {{"North"}, {"South"}, {"East", {}, {{monday + Days(1), monday + Days(1)}}}};
        project.rules.weeklyRest.reset();
        project.rules.maxShift = std::chrono::hours(13);
        roster::Roster made = roster::makeRoster(test::orderOf(project, toQDate(monday), 7, 0.1));
        std::ranges::for_each(made.roundTrips, [](auto& each) { each.crew = north; });
        storeRoster(project, made);
        load(project);
        showPage(PageStack::Month);
    }

    const roster::Roster& stored() const { return desk().project().rosters[0]; }
    MonthGrid& grid() const { return static_cast<MonthGrid&>(child<QTableView>(page())); }
    QPoint at(CrewId crew, int day) const {
        return grid().visualRect(grid().cellOf(crew, monday + Days(day))).center();
    }
    QString textAt(CrewId crew, int day) const {
        return grid().cellOf(crew, monday + Days(day)).data().toString();
    }

    static constexpr CrewId north{0};
    static constexpr CrewId south{1};
    static constexpr CrewId east{2};
};

TEST_F(Month, FromTheEmptyWindowToAPrintedMonth) {
    const auto next = [&](const QString& step) {
        click(*window, "Next: " + step);
        settle();
    };
    expectFileDialog({scratch.write("out.csv", "trip,departure,arrival\n1,06:00,08:00\n"),
                      scratch.write("return.csv", "trip,departure,arrival\n2,09:00,11:00\n")});
    chooseMenu("File", "Open…");
    next("list your crews");
    type("<b>North\nSouth\n");
    next("make the month");
    expectDialog([](QWidget& dialog) {
        child<QLineEdit>(dialog, "first").selectAll();
        QTest::keyClicks(&child<QLineEdit>(dialog, "first"), "2026-12-01");
        click(dialog, "Make");
    });
    click(page(), "Make a roster");
    waitForText(page(), "December 2026|✓ Every run is covered|✓ Your rules are kept");

    expectDialog([](QWidget& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog, "company"), "Vale & Hill");
        click(dialog, "Save as PDF");
    });
    expectFileDialog({scratch.path("month.pdf")});
    click(*window, "Print");
    ASSERT_EQ(QProcess::execute("pdftotext", {"-raw", scratch.path("month.pdf"), scratch.path("month.txt")}),
              0);
    const QByteArray text = readFile(scratch.path("month.txt"));
    EXPECT_EQ(text.count('\f'), 1 + 2);
    EXPECT_THAT(text.simplified().toStdString(),
                AllOf(HasSubstr("Vale & Hill"), HasSubstr("<b>North"), HasSubstr("06:00 11:00")));
}

TEST_F(Month, AShiftOrOneOfItsRoundTripsIsDraggedSwappedAndLocked) {
    loadWeek();
    EXPECT_EQ(textAt(north, 0), "06:00–17:00");
    drag(*grid().viewport(), at(north, 0), at(south, 0));
    EXPECT_EQ(textAt(south, 0), "06:00–17:00");
    EXPECT_EQ(textAt(north, 0), "off");

    pick(child<QComboBox>(page(), "parts"), "South, only 12:00");
    drag(*grid().viewport(), at(south, 0), at(east, 0));
    EXPECT_EQ(textAt(south, 0), "06:00–11:00");
    EXPECT_EQ(textAt(east, 0), "12:00–17:00");

    drag(*grid().viewport(), at(south, 0), at(east, 0), Qt::ShiftModifier);
    EXPECT_EQ(textAt(east, 0), "06:00–11:00");
    EXPECT_EQ(textAt(south, 0), "12:00–17:00");

    click(page(), "Lock");
    const roster::Roster locked = stored();
    expectQuestion("The work is locked", "Close");
    drag(*grid().viewport(), at(east, 0), at(north, 0));
    EXPECT_TRUE(stored() == locked);
    EXPECT_TRUE(parseProject(serializeProject(desk().project()), "p") == desk().project());
}

TEST_F(Month, EachCrewSaysWhyNotAndABreachIsAskedForShownAndRepaired) {
    loadWeek();
    clickCell(grid(), grid().cellOf(north, monday).row(), 1);
    const auto verdictOf = [&](CrewId crew) {
        return grid()
            .model()
            ->headerData(grid().cellOf(crew, monday).row(), Qt::Vertical, Qt::ToolTipRole)
            .toString()
            .toStdString();
    };
    EXPECT_THAT(verdictOf(south), HasSubstr("May take it"));
    EXPECT_THAT(verdictOf(east), HasSubstr("On leave until Tue 2 Feb"));

    expectQuestion("On leave until Tue 2 Feb", "Give it anyway");
    drag(*grid().viewport(), at(north, 1), at(east, 1));
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("2 breaches"), HasSubstr("East, Tue 2 Feb")));

    expectDialog([](QWidget& dialog) { click(dialog, "Show the changes"); });
    expectDialog([](QWidget& dialog) { click(dialog, "Apply"); });
    click(page(), "Repair");
    EXPECT_THAT(textIn(page()), HasSubstr("Every run is covered|✓ Your rules are kept"));
}

TEST_F(Month, WorkIsGivenAwayFromTheKeyboard) {
    loadWeek();
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    expectMenu("Give to>✓ South");
    press(Qt::Key_Return);
    EXPECT_EQ(textAt(south, 2), "06:00–17:00");
}

TEST_F(Month, AChangedTimetableLeavesTheRosterAsItWasAndSaysSo) {
    loadWeek();
    const roster::Roster before = stored();
    showPage(PageStack::Lines);
    clickCell(timetable(Terminal::A), 0, 1);
    type("5:50\n");
    showPage(PageStack::Month);
    waitForText(page(), "out of date");
    EXPECT_TRUE(stored() == before);
    chooseMenu("Roster", "Delete this roster");
    EXPECT_THAT(textIn(page()), HasSubstr("There is no roster yet"));
    chooseMenu("Edit", "Undo: delete a roster");
    EXPECT_TRUE(stored() == before);
}

TEST_F(Month, EighteenCrewsAndThirtyOneDaysAreInSightOnALaptop) {
    Project project = twoPairs();
    for (int number = 0; number < 18; ++number) {
        project.crews.push_back({std::to_string(number), DepotId{number % 2}});
    }
    storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 3, 1}, 31, 0.02)));
    window->resize(1366, 700);
    load(project);
    showPage(PageStack::Month);
    EXPECT_EQ(grid().verticalScrollBar()->maximum(), 0);
    EXPECT_EQ(grid().horizontalScrollBar()->maximum(), 0);
}

TEST_F(Month, HoursAndCalendarsAreExported) {
    loadWeek();
    expectDialog([](QWidget& dialog) { click(dialog, "OK"); });
    expectFileDialog({scratch.path("hours.csv")});
    chooseMenu("Roster", "Export>Hours");
    EXPECT_THAT(readFile(scratch.path("hours.csv")).toStdString(),
                HasSubstr("North,,A,Total,56:00,0:00,21:00,77:00"));
    expectFileDialog({scratch.path("")});
    chooseMenu("Roster", "Export>A calendar");
    EXPECT_EQ(readFile(scratch.path("North.ics")).count("BEGIN:VEVENT"), 14);
}

} // namespace
} // namespace homeward::ui
