#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QTableView>

namespace homeward::ui {
namespace {

using testing::HasSubstr;

/// From A it takes 13 h 50, and from B 14 h 10.
Project nearlyEven() {
    return test::projectOf({"1 6:00 8:00"}, {"2 17:50 19:50"});
}

TEST_F(Window, ListedCrewsAreFittedAndANewPlanIsShownBeforeItIsApplied) {
    load(nearlyEven());
    showPage(PageStack::Crews);
    QApplication::clipboard()->setText("name\tdepot\tstaff number\nNorth\tB\t1\nNorth\tB\t2\nNorth\tB\t3\n");
    click(page(), "Paste");
    showPage(PageStack::Month);
    expectDialog([](QWidget& dialog) {
        EXPECT_EQ(child<QComboBox>(dialog, "way").currentText(), "Fit my crews");
        click(dialog, "Make");
    });
    click(page(), "Make a roster");
    click(page(), "Details");
    EXPECT_THAT(textIn(page()), HasSubstr("14 h 10 with your crews; 13 h 50 with 2 more in A"));
    waitForText(page(), "Whatever the plan");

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
    click(page(), "Plan again");
    EXPECT_TRUE(desk().project() == fitted);
}

TEST_F(Window, AdviceSaysWhatItWouldDoToTheDepots) {
    load(nearlyEven());
    waitForText(*window, "It would take about");
}

TEST_F(Window, APlanWithFewerCrewsIsAdoptedFromItsChart) {
    load(test::projectOf({"1 6:00 8:00", "2 13:00 15:00"}, {"3 9:00 11:00", "4 10:00 12:00"}));
    showTab(LinesPage::TradeOff);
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
