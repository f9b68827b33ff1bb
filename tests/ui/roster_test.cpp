#include "formats/files.h"
#include "project/project_file.h"
#include "ui/roster/roster_grid.h"
#include "ui/roster/roster_view.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QDateEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTableWidget>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace homeward::ui {
namespace {

using testing::HasSubstr;

TEST_F(Window, ARosterIsMadeChangedByHandRepairedSavedAndExported) {
    load(twoPairs());
    showTab(Workspace::Roster);
    QApplication::clipboard()->setText("North\nSouth\nEast\t\t2027-02-02\nWest\n");
    expectDialog([](QWidget& dialog) {
        click(dialog, "Paste");
        click(dialog, "OK");
    });
    click(view(), "Crews");
    EXPECT_TRUE(desk().planner.isReady()) << "crews do not change the plan";
    expectDialog([](QWidget& dialog) {
        child<QDateEdit>(dialog, "first").setDate({2027, 2, 1});
        click(dialog, "Make");
    });
    click(view(), "Make a roster");
    settle();
    const auto stored = [&]() -> const roster::Roster& { return desk().project().rosters.at(0); };
    const roster::Roster made = stored();
    ASSERT_EQ(made.roundTrips.size(), 56U);
    EXPECT_THAT(textIn(view()),
                HasSubstr("Depot A: 4 crews; these round trips need at least 2. Depot B: 0 crews."));

    // To East, who is on leave that day.
    auto& grid = child<QTableView>(view());
    const auto cell = [&](roster::CrewId crew, int day) {
        return grid.visualRect(grid.model()->index(static_cast<int>(crew), RosterGrid::firstDayColumn + day))
            .center();
    };
    QTest::mousePress(grid.viewport(), Qt::LeftButton, {}, cell(made.roundTrips[2].crew, 1));
    EXPECT_FALSE(grid.model()->headerData(2, Qt::Vertical).toString().contains("✓"));
    QTest::mouseRelease(grid.viewport(), Qt::LeftButton, {}, cell(roster::CrewId{2}, 1));
    EXPECT_EQ(stored().roundTrips[2].crew, roster::CrewId{2});
    EXPECT_THAT(child<QListWidget>(view()).findItems("leave", Qt::MatchContains).at(0)->text().toStdString(),
                HasSubstr("East, Tue 2 Feb: 5 h 00 of work falls on leave"));
    showTab(Workspace::TimeAway);
    chooseMenu("Edit", "Undo: give");
    EXPECT_TRUE(stored() == made);
    showTab(Workspace::Roster);
    EXPECT_EQ(child<QListWidget>(view()).count(), 0);

    expectMenu("Swap with>" + QString::fromStdString(made.crews[made.roundTrips[1].crew].name));
    rightClick(*grid.viewport(), cell(made.roundTrips[0].crew, 0));
    EXPECT_EQ(stored().roundTrips[0].crew, made.roundTrips[1].crew);
    chooseMenu("Edit", "Undo: swap");
    expectMenu("Lock");
    rightClick(*grid.viewport(), cell(made.roundTrips[0].crew, 0));
    EXPECT_TRUE(stored().roundTrips[0].isLocked);

    const QString ill = QString::fromStdString(made.crews[made.roundTrips[4].crew].name);
    expectMenu(ill + " is ill");
    expectDialog([](QWidget& dialog) { click(dialog, "Repair"); });
    expectDialog([&](QWidget& dialog) {
        EXPECT_THAT(child<QPlainTextEdit>(dialog).toPlainText().toStdString(),
                    HasSubstr("Wed 3 Feb, 1+3: " + ill.toStdString() + " → "));
        click(dialog, "Apply");
    });
    rightClick(*grid.viewport(), cell(made.roundTrips[4].crew, 2));
    waitFor([&] { return stored().roundTrips[4].crew != made.roundTrips[4].crew; });
    settle();
    EXPECT_TRUE(roster::check(stored()).empty());
    EXPECT_TRUE(parseProject(serializeProject(desk().project()), "p") == desk().project());

    expectDialog([](QWidget& dialog) { click(dialog, "OK"); });
    expectFileDialog({scratch.path("r.pdf")});
    chooseMenu("Roster", "Export");
    EXPECT_TRUE(readFile(scratch.path("r.pdf")).startsWith("%PDF"));

    const roster::Roster before = stored();
    clickCell(timetable(Terminal::A), 0, 1);
    type("5:50\n");
    settle();
    waitFor([&] { return textIn(view()).find("out of date") != std::string::npos; });
    EXPECT_TRUE(stored() == before);
    chooseMenu("Roster", "Delete this roster");
    EXPECT_TRUE(desk().project().rosters.isEmpty());
    chooseMenu("Edit", "Undo: delete a roster");
    EXPECT_TRUE(stored() == before);
}

TEST_F(Window, RostersFollowTypedDatesANewNameAndAnIllnessAcrossThem) {
    Project project = twoPairs();
    project.crews = {{"North"}, {"South"}, {"East"}, {"West"}};
    load(project);
    showTab(Workspace::Roster);
    for (const auto& [first, last] : {std::pair("2027-01-20", "2027-01-31"), {"2027-02-01", "2027-02-07"}}) {
        expectDialog([first = first, last = last](QWidget& dialog) {
            for (const auto& [name, text] : {std::pair("first", first), {"last", last}}) {
                child<QDateEdit>(dialog, name).selectAll();
                QTest::keyClicks(&child<QDateEdit>(dialog, name), text);
            }
            click(dialog, "Make");
        });
        click(view(), "Make a roster");
        settle();
    }
    const auto stored = [&](int index) -> const roster::Roster& {
        return desk().project().rosters.at(index);
    };
    ASSERT_EQ(stored(0).days, 12);
    const roster::CrewId ill = stored(1).roundTrips[0].crew;
    expectDialog([&](QWidget& dialog) {
        child<QTableWidget>(dialog, "A").item(static_cast<int>(ill), 0)->setText("Centre");
        click(dialog, "OK");
    });
    click(view(), "Crews");
    EXPECT_EQ(stored(1).crews[ill].name, "Centre");

    RosterEditor& editor = dynamic_cast<RosterView&>(view()).editor();
    editor.showMonth(0);
    const auto own = std::ranges::find(stored(0).roundTrips, ill, &roster::RosteredRoundTrip::crew);
    expectMenu("Centre is ill");
    expectDialog([](QWidget& dialog) {
        child<QDateEdit>(dialog, "last").setDate({2027, 2, 2});
        click(dialog, "Repair");
    });
    expectDialog([](QWidget& dialog) { click(dialog, "Apply"); });
    editor.choose(static_cast<int>(own - stored(0).roundTrips.begin()));
    editor.showMenu({});
    waitFor([&] { return stored(1).roundTrips[0].crew != ill; });
    settle();
    EXPECT_TRUE(roster::check(stored(1)).empty());
}

TEST_F(Window, CrewsAreTypedOneUnderAnother) {
    Project project = twoPairs();
    project.line().names.a = "Depot";
    load(project);
    showTab(Workspace::Roster);
    expectDialog([](QWidget& dialog) {
        dialog.activateWindow();
        waitFor([&] { return dialog.isActiveWindow(); });
        for (const QString line : {"North\n", "South\n"}) {
            type(line);
            QApplication::processEvents();
        }
        click(dialog, "OK");
    });
    click(view(), "Crews");
    ASSERT_EQ(desk().project().crews.size(), 2U);
    EXPECT_EQ(desk().project().crews[0].name, "North");
}

} // namespace
} // namespace homeward::ui
