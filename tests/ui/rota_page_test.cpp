#include "formats/files.h"
#include "project/crew_edits.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "ui/duties/duties_page.h"
#include "ui/rota/rota_grid.h"
#include "ui/rota/rota_page.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QProcess>
#include <QStatusBar>

namespace homeward::ui {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RotaWindow : public Window {
protected:
    RotaPlanner& planner() const { return window->pages().rota().planner(); }
    RotaGrid& grid() const { return child<RotaGrid>(page()); }
    QPoint pointOf(int row, int day) const {
        return grid().visualRect(grid().model()->index(row, day + 1)).center();
    }
    std::string cell(int row, int day) const { return planner().report()->cellText(row, day).toStdString(); }

    void waitForRota() {
        waitFor([&] { return planner().report() && !planner().isBusy(); });
    }

    void showOurs() {
        load(test::rotaTown(5));
        showPage(PageStack::Rota);
        waitForRota();
        QApplication::clipboard()->setText(
            "101\t101\t101\t101\t101\toff\toff\n103\t103\t103\toff\toff\t103\t103\n");
        clickCell(grid(), 0, 1);
        press(QKeySequence::Paste);
        waitFor([&] { return planner().report()->rota().size() == 2; });
        waitForRota();
    }
};

TEST_F(RotaWindow, FromDutiesToAPrintedRotaAndMonth) {
    load(test::rotaTown(6));
    showPage(PageStack::Duties);
    waitForText(page(), "Duty 101");
    showPage(PageStack::Rota);
    waitForRota();
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("Proven fewest"), HasSubstr("first to cover: Crew 6")));
    expectQuestion("Print the rota", "Save as PDF…");
    expectFileDialog({scratch.path("rota.pdf")});
    click(*window, "Print");
    settle();
    EXPECT_TRUE(readFile(scratch.path("rota.pdf")).startsWith("%PDF"));
    EXPECT_THAT(window->statusBar()->currentMessage().toStdString(), HasSubstr("rota.pdf"));

    showPage(PageStack::Month);
    expectDialog([](QWidget& dialog) { click(dialog, "Make"); });
    click(page(), "Make a roster");
    settle();
    EXPECT_EQ(desk().project().rosters[0].basis, roster::Basis::Rota);
    EXPECT_EQ(desk().project().rosters[0].uncovered(), 0);
    expectDialog([](QWidget& dialog) { click(dialog, "Save as PDF"); });
    expectFileDialog({scratch.path("month.pdf")});
    click(*window, "Print");
    QProcess::execute("pdftotext", {"-raw", scratch.path("month.pdf"), scratch.path("month.txt")});
    EXPECT_THAT(readFile(scratch.path("month.txt")).toStdString(),
                AllOf(HasSubstr("Crew 6"), HasSubstr("103")));

    EXPECT_THAT(textIn(page()), HasSubstr("Every run is covered"));
    desk().document.edit("leave", [](Project& project) {
        addAbsence(project, project.crews[0], {project.rosters[0].start, project.rosters[0].dates().last()});
    });
    waitForText(page(), "Some work has a crew that is absent");
}

TEST_F(RotaWindow, APastedRotaIsCheckedComparedAndMended) {
    showOurs();
    EXPECT_THAT(textIn(page()), HasSubstr("! No row has these duties: Mon 102"));
    EXPECT_THAT(card("rival"), HasSubstr("5 rows"));
    expectDialog([](QWidget& dialog) { click(dialog, "Apply"); });
    click(page(), "Mend it…");
    waitForRota();
    EXPECT_FALSE(planner().report()->needsMending());
}

TEST_F(RotaWindow, DutiesAreDraggedAndTypedButNotInALockedRow) {
    showOurs();
    drag(*grid().viewport(), pointOf(1, 0), pointOf(0, 0));
    waitForRota();
    EXPECT_EQ(cell(0, 0), "103");
    EXPECT_THAT(textIn(page()), HasSubstr("! Row 1, Tue"));

    clickCell(grid(), 0, 1);
    type("101\n");
    waitFor([&] { return cell(1, 0) == "103"; });
    waitForRota();
    type("9\n");
    waitForText(page(), "has no duty \"9\"");

    expectMenu("Lock");
    rightClick(*grid().viewport(), pointOf(0, 0));
    waitForRota();
    drag(*grid().viewport(), pointOf(1, 0), pointOf(0, 0));
    EXPECT_THAT(textIn(page()), HasSubstr("That would change a locked row."));
    EXPECT_EQ(cell(0, 0), "101");
}

} // namespace

} // namespace homeward::ui
