#include "project/company.h"
#include "support/companies.h"
#include "support/lines.h"
#include "ui/lines/company/company_chart.h"
#include "window_fixture.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QTabWidget>
#include <QTableWidget>
#include <QtTest/qtestkeyboard.h>

namespace homeward::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Project threeLines() {
    return test::companyOf({"1 Alder Brook 6:00 7:00", "2 Brook Alder 7:30 8:30",
                            "3 Alder <b>Cove 10:00 11:00", "4 <b>Cove Alder 12:00 13:00",
                            "5 Brook Brook 15:00 15:30"},
                           {"Alder"});
}

QString cellOf(const QAbstractItemView& view, int row, int column) {
    return view.model()->index(row, column).data().toString();
}

TEST_F(Window, ASecondLineIsTypedSaysWhatSharingSavesAndIsUndone) {
    Project line = test::projectOf({"1 6:00 7:00"}, {"2 7:30 8:30"});
    line.usePreset(Preset::GbDomestic);
    line.rules.minLayover = Minutes(10);
    load(line);
    auto& lines = child<QTableView>(*window, "lines");
    EXPECT_FALSE(lines.isVisible());
    EXPECT_FALSE(window->lines().tabs().isTabVisible(LinesPage::Company));

    expectDialog([](QWidget& dialog) {
        QTest::keyClicks(&child<QComboBox>(dialog, "from"), "a");
        QTest::keyClicks(&child<QComboBox>(dialog, "to"), "Cove");
        click(dialog, "Add");
    });
    chooseMenu("Company", "Add a line");
    type("3\t1000\t1100\n");
    clickCell(timetable(Terminal::B), 0, 0);
    type("4\t1200\t1300\n");
    settle();
    EXPECT_EQ(lineTitle(desk().project(), desk().line()), "A – Cove");
    waitFor([&] { return child<QLabel>(*window, "sharing").isVisible() && cellOf(lines, 1, 1) == "3 h 00"; });
    EXPECT_EQ(child<QLabel>(*window, "sharing").text(), "2 crews together, 4 apart");

    clickCell(lines, 0, 0);
    settle();
    EXPECT_THAT(trips(Terminal::A), ElementsAre("1 06:00 07:00"));
    EXPECT_THAT(card("longest"), HasSubstr("2 h 30"));

    desk().document.undoStack().setIndex(0);
    settle();
    EXPECT_FALSE(desk().project().hasTransfers);
    EXPECT_FALSE(lines.isVisible());
}

TEST_F(Window, ATableOfManyRoutesIsImportedWithItsDepotsAndMergedPlaces) {
    expectFileDialog({scratch.write(
        "all.csv", "trip,from,to,departure,arrival\n1,Alder,Brook,06:00,08:00\n"
                   "2,BROOK,Alder,09:00,11:00\n3,Brook,Cove,12:00,12:40\n4,Elm,Fen,8:00,9:00\n")});
    expectDialog([](QWidget& dialog) {
        auto& messages = child<QListWidget>(dialog, "messages");
        const auto says = [&](const QString& words) {
            return !messages.findItems(words, Qt::MatchContains).isEmpty();
        };
        waitFor([&] { return says("Tick at least one depot"); });
        child<QListWidget>(dialog, "depots")
            .findItems("Alder", Qt::MatchStartsWith)
            .at(0)
            ->setCheckState(Qt::Checked);
        waitFor([&] { return says(R"(No depot can reach "Elm", "Fen")"); });
        EXPECT_THAT(textIn(dialog), HasSubstr("\"Brook\""));
        child<QListWidget>(dialog, "routes")
            .findItems("Elm", Qt::MatchStartsWith)
            .at(0)
            ->setCheckState(Qt::Unchecked);
        waitFor([&] { return messages.count() == 0; });
        click(dialog, "Import");
    });
    chooseMenu("Company", "Import lines");
    waitFor([&] { return textIn(view()).find("round trips") != std::string::npos; });
    EXPECT_THAT(namesInUse(desk().project()), ElementsAre("Alder", "Brook", "Cove"));
    EXPECT_EQ(desk().project().lines.size(), 2);
    EXPECT_THAT(cellOf(child<QListWidget>(view(), "causes"), 0, 0).toStdString(),
                HasSubstr("3 (12:00 Brook → Cove)"));
}

TEST_F(Window, TheCompanyChartLeadsToALineAndTheRosterCoversAllLines) {
    load(threeLines());
    showTab(LinesPage::Company);
    waitFor([&] { return textIn(view()).find("21 round trips") != std::string::npos; });
    auto& chart = child<CompanyChart>(view());
    QTest::keyClick(&chart, Qt::Key_Down);
    QTest::keyClick(&chart, Qt::Key_Down);
    EXPECT_EQ(lineTitle(desk().project(), desk().line()), "Alder – <b>Cove");
    QTest::keyClick(&chart, Qt::Key_Down);
    showTab(LinesPage::TimeAway);
    EXPECT_THAT(child<QLabel>(*window, "notice").text().toStdString(),
                HasSubstr("A loop has no trips to pair"));
    EXPECT_FALSE(timetable(Terminal::B).isVisible());

    expectDialog([](QWidget& dialog) { click(dialog, "Make"); });
    chooseMenu("Roster", "Make a roster");
    waitFor([&] { return !desk().project().rosters.empty(); });
    const roster::Roster& made = desk().project().rosters.front();
    EXPECT_EQ(std::ssize(made.roundTrips), 3 * made.days);
    EXPECT_EQ(made.uncovered(), 0);
}

TEST_F(Window, ATravelTimeIsCorrectedAndATableWithAnUnknownPlaceChangesNothing) {
    load(threeLines());
    expectDialog([&](QWidget& dialog) {
        auto& table = child<QTableView>(dialog);
        EXPECT_EQ(cellOf(table, 1, 2), "1:00");
        expectFileDialog({scratch.write("travel.csv", "from,to,time\nAlder,Brook,0:05\nAlder,Dael,0:10\n")});
        expectQuestion("There is no place \"Dael\"", "Cancel");
        click(dialog, "Import");
        EXPECT_EQ(cellOf(table, 1, 2), "1:00");
        EXPECT_FALSE(table.model()->setData(table.model()->index(1, 2), "soon"));
        EXPECT_THAT(textIn(dialog), HasSubstr("\"soon\" is not a travel time"));
        EXPECT_TRUE(table.model()->setData(table.model()->index(1, 2), "25"));
        EXPECT_EQ(cellOf(table, 2, 1), "0:25");
        click(dialog, "OK");
    });
    chooseMenu("Company", "Travel times");
    waitFor([&] { return desk().project().travel.size() == 1; });
    EXPECT_EQ(desk().project().travel.begin()->second, Minutes(25));
}

TEST_F(Window, ADepotIsOpenedAndItsCrewIsKeptToALine) {
    load(threeLines());
    expectDialog([](QWidget& dialog) {
        auto& table = child<QTableWidget>(dialog);
        table.item(table.findItems("Brook", Qt::MatchExactly).at(0)->row(), 1)->setCheckState(Qt::Checked);
        click(dialog, "OK");
    });
    chooseMenu("Company", "Places and depots");
    EXPECT_THAT(openDepotNames(desk().project()), ElementsAre("Alder", "Brook"));

    showPage(PageStack::Crews);
    type("North\tBrook" + QString(15, '\t') + "Brook; Brook - Alder\n");
    ASSERT_EQ(desk().project().crews.size(), 1U);
    EXPECT_EQ(depotNames(desk().project())[desk().project().crews[0].depot], "Brook");
    EXPECT_EQ(desk().project().crews[0].terms.lines.size(), 2U);
}

} // namespace
} // namespace homeward::ui
