#include "window_fixture.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QTableWidget>

namespace homeward::ui {
namespace {

using testing::HasSubstr;

/// From A it takes 13 h 50, and from B 14 h 10.
Project nearlyEven() {
    return test::projectOf({"1 6:00 8:00"}, {"2 17:50 19:50"});
}

TEST_F(Window, ListedCrewsAreFittedAndANewPlanIsShownBeforeItIsApplied) {
    load(nearlyEven());
    showTab(Workspace::Roster);
    expectDialog([](QWidget& dialog) {
        auto& table = child<QTableWidget>(dialog, "B");
        for (int row = 0; row < 3; ++row) {
            table.setItem(row, 0, new QTableWidgetItem("North"));
            table.setItem(row, 6, new QTableWidgetItem(QString::number(row + 1)));
        }
        click(dialog, "OK");
    });
    click(view(), "Crews");
    expectDialog([](QWidget& dialog) {
        EXPECT_EQ(child<QComboBox>(dialog, "way").currentText(), "Fit my crews");
        click(dialog, "Make");
    });
    click(view(), "Make a roster");
    EXPECT_THAT(textIn(view()), HasSubstr("14 h 10 with your crews; 13 h 50 with 2 more in A"));
    waitFor([&] { return textIn(view()).find("Whatever the plan") != std::string::npos; });

    const Project fitted = desk().project();
    expectDialog([](QWidget& dialog) {
        pick(child<QComboBox>(dialog, "way"), "The shortest");
        click(dialog, "Show the changes");
    });
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(textIn(dialog), HasSubstr("Uncovered round trips"));
        EXPECT_THAT(child<QPlainTextEdit>(dialog).toPlainText().toStdString(), HasSubstr("North (2)"));
        click(dialog, "Cancel");
    });
    click(view(), "Plan again");
    EXPECT_TRUE(desk().project() == fitted);
}

TEST_F(Window, AdviceSaysWhatItWouldDoToTheDepots) {
    load(nearlyEven());
    waitFor([&] { return textIn(*window).find("It would take about") != std::string::npos; });
}

TEST_F(Window, APlanWithFewerCrewsIsAdoptedFromItsChart) {
    load(test::projectOf({"1 6:00 8:00", "2 13:00 15:00"}, {"3 9:00 11:00", "4 10:00 12:00"}));
    showTab(Workspace::TradeOff);
    pick(child<QComboBox>(*window, "against"), "Against the crews");
    auto& chart = child<QWidget>(view(), "crewsChart");
    auto& table = child<QTableView>(chart);
    waitFor([&] { return table.model()->rowCount() > 0; });
    ASSERT_EQ(table.model()->rowCount(), 2);
    const std::string longer = table.model()->index(1, 0).data().toString().toStdString();
    clickCell(table, 1, 0);
    click(chart, "Adopt this plan");
    settle();
    EXPECT_THAT(card("longest"), HasSubstr(longer));
    EXPECT_THAT(table.model()->index(1, 0).data().toString().toStdString(), HasSubstr("now"));
}

} // namespace

} // namespace homeward::ui
