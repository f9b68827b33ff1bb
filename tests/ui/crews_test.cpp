#include "project/roster_edits.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QTableView>

namespace homeward::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Crews : public Window {
protected:
    void open(const std::vector<roster::Crew>& listed) {
        desk().clock = [] { return QDateTime({2027, 1, 20}, {9, 0}); };
        Project project = twoPairs();
        project.crews = listed;
        storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(test::monday), 7, 0.1)));
        load(project);
        showPage(PageStack::Crews);
    }

    QTableView& table() const { return child<QTableView>(page(), "staff"); }
    QTableView& calendar() const { return child<QTableView>(page(), "leave"); }
    QString cell(int row, int column) const { return table().model()->index(row, column).data().toString(); }
    const std::vector<roster::Crew>& crews() const { return desk().project().crews; }
};

TEST_F(Crews, EnterInLeaveGoesDownAndLeavesTheNextNameAlone) {
    open({});
    type("North\t\t2027-02-01\nSouth\tb\n");
    ASSERT_EQ(crews().size(), 2U);
    EXPECT_EQ(cell(1, 1), "B");
    clickCell(table(), 0, 0);
    type("\t\t2027-02-03\n2027-02-04\n");
    EXPECT_EQ(cell(1, 0), "South");
    EXPECT_EQ(cell(1, 2), "2027-02-04");
}

TEST_F(Crews, ABadCellStaysMarkedAndSaysWhy) {
    open({{"North"}, {"South"}});
    clickCell(table(), 0, 2);
    type("2027-02-14..2027-02-10\n2027-02-01\n");
    EXPECT_EQ(cell(0, 2), "! 2027-02-14..2027-02-10");
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("Row 1, Leave"), HasSubstr("before")));
    EXPECT_TRUE(crews()[0].absences.empty());
    EXPECT_EQ(crews()[1].absences.size(), 1U);
}

TEST_F(Crews, TwoOfOneNameAreToldApartByTheirNumbers) {
    open({{"North"}});
    type("North\n");
    EXPECT_THAT(textIn(page()), HasSubstr("give each a staff number"));
    clickCell(table(), 0, 5);
    type("7\n8\n");
    ASSERT_EQ(crews().size(), 2U);
    EXPECT_EQ(crews()[1].number, "8");
}

TEST_F(Crews, ARenamedCrewKeepsItsWorkAndADeletedOneComesBack) {
    open({{"North"}, {"South"}});
    clickCell(table(), 0, 0);
    type("Centre\n");
    EXPECT_EQ(desk().project().rosters[0].crews[roster::CrewId{0}].name, "Centre");
    press(Qt::SHIFT | Qt::Key_Space);
    press(QKeySequence::Delete);
    EXPECT_EQ(crews().size(), 1U);
    chooseMenu("Edit", "Undo: delete 1 crew");
    EXPECT_EQ(cell(1, 0), "South");
}

TEST_F(Crews, AListIsMergedAndABlockIsPastedInPlace) {
    open({{"North", DepotId{1}}});
    QApplication::clipboard()->setText("Name\tLeave\nNorth\t2027-02-02\nSouth\t\n");
    press(QKeySequence::Paste);
    ASSERT_EQ(crews().size(), 2U);
    EXPECT_EQ(cell(0, 1) + ' ' + cell(0, 2), "B 2027-02-02");
    QApplication::clipboard()->setText("7\t20\n8\t30\n");
    clickCell(table(), 0, 5);
    press(QKeySequence::Paste);
    EXPECT_EQ(crews()[1].weeklyHours, Minutes(30 * 60));
}

TEST_F(Crews, TheCalendarMarksLeaveAndTheDatesWithTooFew) {
    open({{"North"}, {"South"}});
    waitForText(page(), "Depot A: has 2, needs about 2.");
    clickCell(calendar(), 1, 9);
    clickCell(calendar(), 2, 11, Qt::ShiftModifier);
    click(page(), "Mark as leave");
    EXPECT_EQ(cell(0, 2), "2027-02-10..2027-02-12");
    clickCell(calendar(), 1, 10);
    clickCell(calendar(), 2, 10, Qt::ShiftModifier);
    press(QKeySequence::Delete);
    EXPECT_EQ(cell(1, 2), "2027-02-10, 2027-02-12");
    EXPECT_THAT(textIn(page()), HasSubstr("Likely too few on Wed 10 Feb, Fri 12 Feb."));
}

} // namespace
} // namespace homeward::ui
