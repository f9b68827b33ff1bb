#include "project/company.h"
#include "support/companies.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QTableView>

namespace homeward::ui {
namespace {

/// "line: routes" for each row of the list of lines.
QStringList linesListed(const QTableView& table) {
    QStringList rows;
    for (int row = 0; row < table.model()->rowCount(); ++row) {
        rows << table.model()->index(row, 0).data().toString() + ": " +
                    table.model()->index(row, 2).data().toString();
    }
    return rows;
}

TEST_F(Window, LinesAreListedAndFilteredByRoute) {
    Project project = test::companyOf(
        {"1 Alder Brook 6:00 7:00", "2 Brook Alder 7:30 8:30", "3 Brook Brook 15:00 15:30"}, {"Alder"});
    project.lines[0].directions[0].trips[0].route = "10";
    project.lines[0].directions[1].trips[0].route = "9";
    project.lines[1].directions[0].trips[0].route = "2";
    project.routes = {{"r", "2", "<b>Town", "#ff8800"}};
    load(project);
    const auto& lines = child<QTableView>(*window, "lines");
    auto& filter = child<QComboBox>(*window, "routeFilter");
    EXPECT_EQ(linesListed(lines), (QStringList{"Alder – Brook: 9, 10", "Brook loop: 2 · <b>Town"}));
    EXPECT_THAT(textIn(*window), testing::ContainsRegex("2 lines, 3 route.*: 2, 9, 10"));

    pick(filter, "All routes, one by one");
    EXPECT_EQ(linesListed(lines),
              (QStringList{"Brook loop: 2 · <b>Town", "Alder – Brook: 9", "Alder – Brook: 10"}));
    pick(filter, "2 · <b>Town");
    settle();
    EXPECT_EQ(linesListed(lines), QStringList{"Brook loop: 2 · <b>Town"});
    EXPECT_EQ(lineTitle(desk().project(), desk().line()), "Brook loop");

    desk().document.showLine(project.lines[0].id);
    settle();
    EXPECT_EQ(linesListed(lines).size(), 2);
    pick(filter, "2 · <b>Town");
    desk().document.reset({}, {}, false);
    EXPECT_FALSE(lines.isVisible());
}

TEST_F(Window, ATripsDetailsAreTypedInColumnsThatShowWhenAskedFor) {
    Project project = twoPairs();
    project.lines[0].directions[0].trips[0].name = "7 05:55";
    load(project);
    auto& table = dynamic_cast<QTableView&>(timetable(Terminal::A));
    const int calls = static_cast<int>(TripField::Calls);
    EXPECT_TRUE(table.isColumnHidden(calls));
    EXPECT_EQ(table.model()->index(0, 0).data(), "7");

    clickCell(table, 0, 0);
    expectMenu("Enter route");
    rightClick(*table.viewport(), table.visualRect(table.currentIndex()).center());
    type("7\tMill 2300\tB4\t12;31\n");
    settle();
    const auto trip = [&] { return desk().trips(Terminal::A).at(0); };
    EXPECT_EQ((QStringList{trip().route, trip().block} + trip().duties),
              (QStringList{"7", "B4", "12", "31"}));
    EXPECT_THAT(textIn(*window), testing::HasSubstr("\"Mill 23:00\" is not between"));

    table.setCurrentIndex(table.model()->index(0, calls));
    QApplication::clipboard()->setText("Mill, West 6:30; Dale 7:00");
    press(QKeySequence::Paste);
    settle();
    EXPECT_EQ(fieldKey(trip(), TripField::Calls), "Mill, West 06:30; Dale 07:00");
    EXPECT_TRUE(desk().planner.isReady());
}

} // namespace
} // namespace homeward::ui
