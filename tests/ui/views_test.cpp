#include "formats/files.h"
#include "support/lines.h"
#include "ui/drawing/theme.h"
#include "ui/lines/charts/diagram_view.h"
#include "ui/lines/charts/gantt_view.h"
#include "ui/lines/charts/points_view.h"
#include "ui/window/samples.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QTextBrowser>
#include <QToolBar>
#include <QtTest/qtestmouse.h>

namespace homeward::ui {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

QPoint onBar(const GanttCanvas& canvas, int roundTrip, Minutes time) {
    const GanttFrame frame = canvas.frame();
    return QPointF(frame.scale.x(time), frame.top(canvas.rows().rowOf(roundTrip)) + frame.rowHeight / 2)
        .toPoint();
}

TEST(TimeScale, MapsBothWaysAndPicksRoundSteps) {
    const TimeScale scale{100, 60, 0.5};
    EXPECT_EQ(scale.x(3h), 160);
    EXPECT_EQ(scale.timeAt(160), 3h);
    EXPECT_EQ(scale.stepFor(50), 2h);
}

TEST_F(Window, GoesFromOpeningTwoFilesToExporting) {
    EXPECT_THAT(textIn(*window), HasSubstr("Try a made-up sample"));
    expectFileDialog(
        {scratch.write("elm-oak.csv", "trip,departure,arrival\n=1+1,06:00,08:00\n<b>2</b>,16:00,18:00\n"),
         scratch.write("oak-elm.csv", "trip,departure,arrival\n3,09:00,11:00\n4,12:00,14:00\n")});
    click(*window, "Open timetables");
    settle();
    EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr("Homeward"));
    EXPECT_EQ(card("longest"), "6 h 00 Proven shortest possible");
    // From Elm alone, the 16:00 waits for the next morning's 09:00.
    EXPECT_THAT(card("oneDepot"), StartsWith("19 h 00 · 20 h 00 Elm +13 h 00"));
    EXPECT_THAT(textIn(*window), HasSubstr("Trip <b>2</b> (16:00) from Elm has no partner"));

    for (const auto& [entry, name] : {std::pair("Round trips", "r.csv"),
                                      {"Matrices", "m.csv"},
                                      {"Chart", "c.png"},
                                      {"Chart", "c.svg"},
                                      {"Timetables", "t.csv"}}) {
        expectFileDialog({scratch.path(name)});
        chooseMenu("File", QString("Export>") + entry);
    }
    const auto written = [&](const QString& name) { return readFile(scratch.path(name)).toStdString(); };
    EXPECT_THAT(written("r.csv"),
                AllOf(StartsWith("\xEF\xBB\xBFRound trip,"),
                      HasSubstr("\r\n#1,Elm,'=1+1,06:00,08:00,1:00,3,09:00,11:00,5:00,\r\n")));
    EXPECT_THAT(written("m.csv"), HasSubstr("'=1+1 (06:00),5:00,8:00\r\n<b>2</b> (16:00),9:00,6:00"));
    EXPECT_THAT(written("t.csv"), HasSubstr("4,Oak,Elm,12:00,14:00,Daily"));
    EXPECT_EQ(QImage(scratch.path("c.png")).width(), 2560);

    EXPECT_THAT(written("c.svg"), AllOf(HasSubstr("&lt;b&gt;2&lt;/b&gt;"),
                                        HasSubstr(lightColours().depot.b.name().toStdString())));
}

TEST_F(Window, BarsStandWhereTheirTimesAreAfterZoomAndScroll) {
    load(test::largeProject(60, 60, false));
    auto& canvas = child<GanttCanvas>(view());
    for (const char* keys : {"Down", "Ctrl++", "End"}) {
        press(QString(keys));
        const int index = desk().selection.roundTrips(*desk().planner.solution()).at(0);
        const GanttRow row = canvas.rows().rows[canvas.rows().rowOf(index)];
        const QImage picture = canvas.viewport()->grab().toImage();
        const auto isBar = [&](Minutes time) {
            return picture.pixelColor(onBar(canvas, index, time) - QPoint(0, 6)) ==
                   colours().depot[row.depot];
        };
        EXPECT_TRUE(isBar(row.edges[1] + 6min) && isBar(row.edges[2] - 6min)) << keys;
        EXPECT_FALSE(isBar(row.edges[1] - 12min) || isBar(row.edges[2] + 20min)) << keys;
    }
    EXPECT_GT(canvas.zoom(), 1);
    EXPECT_GT(canvas.verticalScrollBar()->value(), 0);
}

TEST_F(Window, OneSelectionShowsEverywhere) {
    load(twoPairs());
    auto& canvas = child<GanttCanvas>(view());
    QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, onBar(canvas, 1, 13h));
    EXPECT_THAT(canvas.tooltipAt(onBar(canvas, 1, 13h)).toStdString(), HasSubstr("Layover at B: 1 h 00"));
    EXPECT_EQ(timetable(A).currentIndex().row(), 1);
    EXPECT_EQ(timetable(B).currentIndex().row(), 1);

    showTab(LinesPage::RoundTrips);
    auto& table = child<QTableView>(view());
    EXPECT_EQ(table.selectionModel()->selectedRows().at(0).data(), "#2");
    table.sortByColumn(3, Qt::DescendingOrder);
    clickCell(table, 1, 2);
    press(QKeySequence::Copy);
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
                HasSubstr("\n#1\tA\t1\t06:00\t08:00\t1:00\t3"));

    showTab(LinesPage::Matrices);
    auto& matrix = child<QTableView>(view());
    EXPECT_EQ(matrix.currentIndex(), matrix.model()->index(0, 0));
    clickCell(timetable(B), 1, 0);
    EXPECT_EQ(matrix.currentIndex(), matrix.model()->index(1, 1));
    click(view(), "βᴮ");
    EXPECT_EQ(matrix.currentIndex().data(), "23:00");
}

TEST_F(Window, RulesAreEditedAndNoPlanIsAnAnswer) {
    load(twoPairs());
    expectDialog([](QWidget& dialog) {
        child<QTabWidget>(dialog).setCurrentIndex(2);
        child<QLineEdit>(dialog, "max_away").setFocus();
        waitFor([&] { return dialog.isActiveWindow(); });
        type("4:");
        EXPECT_THAT(textIn(dialog), HasSubstr("Write hours and minutes"));
        type("50\n");
    });
    click(*window, "Change…");
    settle();
    EXPECT_THAT(card("longest"), StartsWith("No plan"));
    EXPECT_THAT(textIn(*window), HasSubstr("5 h 00 is over the longest time away allowed, 4 h 50"));
    click(*window, "Show in the matrix");
    EXPECT_THAT(child<QTableView>(view()).currentIndex().data(Qt::ToolTipRole).toString().toStdString(),
                HasSubstr("Forbidden: 5 h 00 is over"));

    pick(child<QComboBox>(*window, "rules"), "Basic");
    pick(child<QComboBox>(*window, "rules"), "EU, one");
    pick(child<QComboBox>(*window, "objective"), "Total");
    settle();
    EXPECT_EQ(card("total"), "10 h 00 Proven least for a day");
}

TEST_F(Window, OverrulesFromTheChartTheTableAndTheMatrix) {
    load(twoPairs());
    auto& canvas = child<GanttCanvas>(view());
    expectMenu("Ban 1 + 3");
    rightClick(*canvas.viewport(), onBar(canvas, 0, 7h));
    settle();
    EXPECT_THAT(card("longest"), StartsWith("11 h 00 +6 h 00"));
    EXPECT_THAT(textIn(*window),
                HasSubstr("They change the longest time away by +6 h 00, and the total by +6 h 00."));

    showTab(LinesPage::Matrices);
    auto& matrix = child<QTableView>(view());
    expectMenu("Pin 1 + 3");
    rightClick(*matrix.viewport(), matrix.visualRect(matrix.model()->index(0, 0)).center());
    settle();
    EXPECT_THAT(textIn(*window), HasSubstr("Pins and bans: 1. They cost nothing."));

    showTab(LinesPage::RoundTrips);
    auto& table = child<QTableView>(view());
    expectMenu("Depot of trip 2>Depot B");
    rightClick(*table.viewport(), table.visualRect(table.model()->index(1, 2)).center());
    settle();
    EXPECT_THAT(card("depots"), StartsWith("1 · 1"));

    expectDialog([](QWidget& dialog) {
        EXPECT_EQ(child<QListWidget>(dialog).count(), 2);
        click(dialog, "Remove");
        EXPECT_THAT(child<QListWidget>(dialog).item(0)->text().toStdString(), StartsWith("Depot fixed: 2"));
        click(dialog, "Close");
    });
    click(*window, "Show pins");
    click(*window, "Clear all");
    EXPECT_EQ(test::lineIn(desk().project()).overrules.count(), 0);
}

TEST_F(Window, AnotherPartnerIsChosenAndAdviceApplied) {
    load(twoPairs());
    clickCell(timetable(A), 0, 0);
    expectDialog([](QWidget& dialog) {
        auto& table = child<QTableView>(dialog);
        waitFor([&] { return table.model()->rowCount() == 2; });
        EXPECT_EQ(table.model()->index(1, 3).data(), "11 h 00 (+6 h 00)");
        clickCell(table, 1, 0);
        click(dialog, "Pin this partner");
    });
    chooseMenu("Plan", "Other partners");
    EXPECT_THAT(card("longest"), StartsWith("11 h 00"));

    const Figures promised = desk().planner.advice()->front().figures;
    click(*window, "Apply");
    settle();
    EXPECT_EQ(trips(A)[0], "1 06:30 08:30");
    EXPECT_EQ(desk().planner.solution()->plan->figures, promised);
    EXPECT_THAT(card("longest"), StartsWith("10 h 30 −30 min"));
}

TEST_F(Window, DraggingInTheDiagramRetimesATrip) {
    load(twoPairs());
    showTab(LinesPage::Diagram);
    auto& canvas = child<DiagramCanvas>(view());
    const QPoint from = canvas.lineOf(B, 0).center().toPoint();
    const QPoint to = canvas.lineOf(B, 0, 40min).center().toPoint();
    QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, from);
    QTest::mouseMove(canvas.viewport(), to);
    QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {}, to);
    EXPECT_EQ(trips(B)[0], "3 09:40 11:40");
    press(Qt::CTRL | Qt::Key_Left);
    EXPECT_EQ(trips(B)[0], "3 09:35 11:35");
}

TEST_F(Window, AClickOnTheTradeOffAdoptsThatPlan) {
    load(test::largeProject(60, 60, false, test::Spread::Peaks));
    showTab(LinesPage::TradeOff);
    auto& chart = dynamic_cast<PointsView&>(child<QWidget>(child<QWidget>(view(), "totalsChart"), "points"));
    waitFor([&] { return !chart.chart().points.isEmpty(); });
    settle();
    const QList<QPointF> points = chart.chart().points;
    ASSERT_GT(points.size(), 1);
    const QPoint last = chart.positionOf(points.back());
    EXPECT_EQ(chart.grab().toImage().pixelColor(last), colours().depot.a);
    QTest::mouseClick(&chart, Qt::LeftButton, {}, last);
    settle();
    EXPECT_EQ(desk().planner.solution()->plan->figures,
              (Figures{Minutes(qRound(points.back().x())), Minutes(qRound(points.back().y()))}));
    EXPECT_EQ(desk().project().objective, Objective::Total);
}

TEST_F(Window, SearchTeachesThePapersExampleAndAPastedMatrix) {
    click(*window, "See how the search works");
    auto& steps = child<QListWidget>(view());
    const auto wholeLesson = [&] {
        waitFor([&] { return steps.count() > 0; });
        std::string said;
        for (int step = 0; step < steps.count(); ++step) {
            said += textIn(view());
            click(view(), "Next");
        }
        return said;
    };
    EXPECT_THAT(wholeLesson(),
                AllOf(HasSubstr("β_min = 5"), HasSubstr("row 3 takes column 4, row 1 takes column 5"),
                      HasSubstr("S = {1, 3} can use only the columns T = {4}"),
                      HasSubstr("the optimum is 6")));
    QApplication::clipboard()->setText("1\t9\n2\t9\n");
    click(view(), "Paste");
    EXPECT_THAT(wholeLesson(), HasSubstr("the optimum is 9"));
}

TEST_F(Window, EveryViewFitsInBothLanguagesAndThemes) {
    load(samples().at(3).project());
    for (const auto& [menu, entry] : {std::pair("View", "Theme>Dark"),
                                      {"View", "Language>Укр"},
                                      {"Вигляд", "Тема>Світла"},
                                      {"Вигляд", "Language>English"}}) {
        chooseMenu(menu, entry);
        for (int tab = 0; tab < window->lines().tabs().count(); ++tab) {
            showTab(tab);
            EXPECT_EQ(window->size().expandedTo(window->minimumSizeHint()), QSize(1280, 720)) << entry << tab;
            for (const QLabel* label : window->findChildren<QLabel*>()) {
                EXPECT_TRUE(!label->isVisible() || label->wordWrap() ||
                            label->width() >= label->fontMetrics().horizontalAdvance(label->text()))
                    << label->text();
            }
        }
        for (const QPushButton* button : child<QToolBar>(*window).findChildren<QPushButton*>()) {
            EXPECT_TRUE(button->menu() == nullptr || button->isVisible()) << entry;
        }
        showPage(PageStack::Duties);
        EXPECT_EQ(window->size().expandedTo(window->minimumSizeHint()), QSize(1280, 720)) << entry;
        showPage(PageStack::Lines);
    }
    chooseMenu("Help", "Dispatcher");
    EXPECT_THAT(child<QTextBrowser>(*window).toPlainText().toStdString(), HasSubstr("round trip"));
}

} // namespace
} // namespace homeward::ui
