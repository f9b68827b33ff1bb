#include "formats/files.h"
#include "project/file/project_file.h"
#include "project/record/closing.h"
#include "project/roster_edits.h"
#include "roster/changes.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "text/dates.h"
#include "ui/roster/roster_commands.h"
#include "window_fixture.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableWidget>

namespace homeward::ui {
namespace {

using namespace std::chrono_literals;
using roster::CrewId;
using test::monday;
using testing::AllOf;
using testing::HasSubstr;
using Texts = std::vector<std::pair<const char*, const char*>>;

class MonthsLife : public Window {
protected:
    /// North has the early round trips and South the late ones. It is five on Wednesday morning.
    void loadWeek() {
        desk().clock = [] { return QDateTime({2027, 2, 3}, {5, 0}, QTimeZone::utc()); };
        Project project = twoPairs();
        project.zone = "UTC";
        project.date = toQDate(monday);
        project.crews = {
            {"North"}, {"South"}, {.name = "East", .phone = "0131 3"}, {.name = "West", .phone = "0131 4"}};
        project.rules = test::rulesWith("min_layover=0:30 weekly_rest=none");
        roster::Roster made = roster::makeRoster(test::orderOf(project, toQDate(monday), 7, 0.1));
        for (int index = 0; auto& each : made.roundTrips) {
            each.crew = CrewId{index++ % 2};
        }
        storeRoster(project, made);
        load(project);
    }

    const roster::Roster& stored() const { return desk().project().rosters[0]; }
    std::size_t workOf(int crew, int day) const {
        return workOn(stored(), CrewId{crew}, monday + Days(day)).size();
    }

    void expectForm(const Texts& texts, const QString& answer, const std::string& outcome = {},
                    const Answer& more = {}) {
        expectDialog([=](QWidget& dialog) {
            for (const auto& [name, text] : texts) {
                auto* choice = dialog.findChild<QComboBox*>(name);
                choice != nullptr ? pick(*choice, text) : child<QLineEdit>(dialog, name).setText(text);
            }
            waitForText(dialog, outcome);
            if (more) {
                more(dialog);
            }
            click(dialog, answer);
        });
    }

    void command(const QString& buttonText) {
        click(page(), buttonText);
        settle();
    }

    void applyTheBest() {
        waitForText(page(), "best first");
        command("Apply");
        EXPECT_EQ(stored().uncovered(), 0);
    }

    QTableWidget& openList(int tab, const char* name) {
        child<QTabWidget>(page(), "dayViews").setCurrentIndex(tab);
        return child<QTableWidget>(page(), name);
    }

    void liveThroughTheMorning() {
        expectForm({{"crew", "North"}}, "Find cover");
        command("Report ill");
        applyTheBest();

        expectForm({{"trip", "06:00"}, {"arrives", "+40"}}, "Record", "10 min", [](QWidget& dialog) {
            click(dialog, "Hold 3 by 10 min");
            waitForText(dialog, "It breaks no rule.");
        });
        command("Late bus");
        EXPECT_EQ(stored().facts.runs.size(), 2);

        expectForm({{"title", "<b>Club"}, {"date", "2027-02-04"}, {"begins", "09:00"}, {"ends", "10:00"}},
                   "OK");
        command("Private hire");
        applyTheBest();

        expectForm({{"title", "Training"},
                    {"date", "2027-02-05"},
                    {"begins", "09:00"},
                    {"ends", "17:00"},
                    {"crew", "South"}},
                   "OK");
        command("Other work");
        applyTheBest();
        EXPECT_TRUE(workOn(stored(), CrewId{1}, monday + Days(4)).at(0).isOwnWork());

        expectForm({{"one", "North"}, {"another", "West"}, {"dates", "2027-02-07"}}, "Swap",
                   "West: 06:00–11:00");
        command("Swap days");
        EXPECT_EQ(workOf(0, 6), 0);
    }

    void keepTheRecord() {
        command("Today");
        expectDialog([](QWidget& dialog) {
            QApplication::clipboard()->setText("Red\nBlue\n");
            child<QTableWidget>(dialog).actions().at(0)->trigger();
            QApplication::processEvents();
            click(dialog, "OK");
        });
        chooseMenu("Roster", "Buses…");
        QTableWidget& blocks = openList(2, "blocks");
        EXPECT_EQ(blocks.item(0, 3)->text(), "Red");
        command("Off the road");
        EXPECT_EQ(blocks.item(0, 3)->text(), "Blue");

        QTableWidget& list = openList(1, "signingOn");
        clickCell(list, 1, 0);
        type(" ");
        waitFor([&] { return !stored().facts.shifts.empty(); });
        expectForm({{"signOff", "17:25"}}, "Record", "It breaks no rule.");
        type("\n");
        settle();
        EXPECT_EQ(list.item(1, 5)->text(), "17:25");

        expectForm({{"wage", "10"}, {"currency", "GBP"}}, "OK", "GBP");
        chooseMenu("Roster", "Pay…");
        expectForm({{"first", "2027-02-03"}, {"last", "2027-02-03"}}, "OK", "about 105.84 GBP");
        expectFileDialog({scratch.path("hours.csv")});
        window->pages().commands().exportHours->trigger();
        settle();
        EXPECT_THAT(readFile(scratch.path("hours.csv")).toStdString(), HasSubstr("5:00,5:25"));
    }
};

TEST_F(MonthsLife, FromPublishingToClosingAndUndoTakesEachStepBack) {
    loadWeek();
    const Project start = desk().project();
    chooseMenu("Roster", "Publish");
    liveThroughTheMorning();
    keepTheRecord();
    chooseMenu("Roster", "Close this roster");
    EXPECT_EQ(desk().project().lines.front().directions, start.lines.front().directions);
    showPage(PageStack::Month);
    EXPECT_THAT(textIn(page()), AllOf(HasSubstr("days changed since · Closed"), HasSubstr(" GBP")));

    const Project closed = desk().project();
    expectQuestion("is closed. Open it again", "Close");
    chooseMenu("Roster", "Delete this roster");
    EXPECT_TRUE(desk().project() == closed);
    EXPECT_EQ(closed.record.log.size(), 9);
    desk().document.save(scratch.path("week.homeward"));

    for (QUndoStack& steps = desk().document.undoStack(); steps.canUndo();) {
        const Project later = desk().project();
        steps.undo();
        EXPECT_FALSE(desk().project() == later);
    }
    EXPECT_TRUE(desk().project().rosters == start.rosters);
    EXPECT_TRUE(desk().project().record == start.record);

    const Project opened = parseProject(readFile(scratch.path("week.homeward")), "week");
    EXPECT_TRUE(opened.rosters == closed.rosters);
    EXPECT_TRUE(opened.record == closed.record);
}

TEST_F(MonthsLife, ACrewThatSaysNoGivesTheNextWayBeforeOrAfterApplying) {
    loadWeek();
    expectForm({{"crew", "North"}}, "Find cover");
    command("Report ill");
    waitForText(page(), "best first");
    click(page(), "Said no");
    waitForText(page(), " said no");
    applyTheBest();
    const int taker = static_cast<int>(stored().roundTrips[4].crew);
    EXPECT_THAT(textIn(page()), HasSubstr("Wed 3 Feb: shift 06:00–"));
    click(page(), "Copy text");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
                testing::StartsWith(stored().crews[CrewId{taker}].name + "\nWed 3 Feb: shift"));

    click(page(), "Said no");
    applyTheBest();
    EXPECT_NE(stored().roundTrips[4].crew, CrewId{taker});
    const std::size_t untold = stored().had.size();
    click(page(), "Told");
    waitFor([&] { return stored().had.size() == untold - 1; });
}

TEST_F(MonthsLife, AnImportAsksFromWhenAndTripsTakeNamedDates) {
    loadWeek();
    showPage(PageStack::Lines);
    expectFileDialog({scratch.write("out.csv", "trip,departure,arrival\n1,06:30,08:30\n"),
                      scratch.write("return.csv", "trip,departure,arrival\n3,09:30,11:30\n")});
    expectForm({}, "Replace");
    expectForm({{"first", "2027-03-01"}}, "OK", "The old trips end on 2027-02-28");
    chooseMenu("File", "Import");
    EXPECT_EQ(desk().trips(Terminal::A).size(), 3);

    clickCell(timetable(Terminal::A), 2, 0);
    expectMenu("Named dates…");
    expectDialog([](QWidget& dialog) {
        child<QComboBox>(dialog, "name").setEditText("School days");
        child<QLineEdit>(dialog, "dates").setText("2027-03-01..2027-03-26");
        waitForText(dialog, "1 trip will have these dates.");
        click(dialog, "OK");
    });
    rightClick(*timetable(Terminal::A).viewport(),
               timetable(Terminal::A).visualRect(timetable(Terminal::A).currentIndex()).center());
    settle();
    EXPECT_EQ(desk().trips(Terminal::A)[2].lastDate.value, QDate(2027, 3, 26));
}

} // namespace

} // namespace homeward::ui
