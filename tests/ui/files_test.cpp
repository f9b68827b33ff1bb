#include "formats/files.h"
#include "formats/table.h"
#include "project/file/project_file.h"
#include "support/lines.h"
#include "ui/common/date_pickers.h"
#include "ui/common/messages.h"
#include "ui/day/day_page.h"
#include "window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPointer>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>
#include <QTableView>
#include <QThread>
#include <QtTest/qtestkeyboard.h>

namespace homeward::ui {
namespace {

using enum Terminal;
using testing::HasSubstr;

std::string messagesIn(const QWidget& dialog) {
    QStringList lines;
    for (const QListWidgetItem* item :
         dialog.findChild<QListWidget*>("messages")->findItems("", Qt::MatchContains)) {
        lines << item->text();
    }
    return lines.join('\n').toStdString();
}

TEST_F(Window, DroppedFilesOpenTogetherOrOneAfterTheOther) {
    const auto drop = [&](const QStringList& names) {
        QMimeData dragged;
        QList<QUrl> urls;
        std::ranges::transform(names, std::back_inserter(urls), [](const QString& name) {
            return QUrl::fromLocalFile(test::samplePath(name));
        });
        dragged.setUrls(urls);
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent release({400, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QApplication::sendEvent(window.get(), &release);
        const Project before = desk().project();
        waitFor([&] { return test::tripsOf(desk().project()) != test::tripsOf(before); });
        settle();
    };
    drop({"day-out.csv"});
    drop({"day-back.csv"});
    EXPECT_EQ(plan().size(), 8U);
    expectQuestion("Save the changes", "Don't save");
    drop({"overnight-out.csv", "overnight-back.csv"});
    EXPECT_EQ(test::namesOf(desk().project()).b, "Westmoor");
}

TEST_F(Window, BadFilesAreNamedAndTheOpenWorkIsUntouched) {
    load(twoPairs());
    const Project before = desk().project();
    const QString back = test::samplePath("day-back.csv");
    expectQuestion("gone.csv: There is no such file", "Close");
    window->files().open({scratch.path("gone.csv"), back});
    expectQuestion("empty.csv: The file is empty", "Close");
    window->files().open({scratch.write("empty.csv", ""), back});
    expectQuestion("cut.xlsx: The file is damaged", "Close");
    window->files().open({scratch.write("cut.xlsx", "PK\3\4 and no more")});
    expectQuestion("new.homeward: The project is in format 9", "Close");
    window->files().open({scratch.write("new.homeward", R"({"format": "homeward", "format_version": 9})")});
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(messagesIn(dialog), HasSubstr("bad.csv:3: \"07:75\" is not a time"));
        EXPECT_THROW(click(dialog, "Replace"), std::runtime_error);
        click(dialog, "Cancel");
    });
    window->files().open(
        {scratch.write("bad.csv", "trip,departure,arrival\n1,06:00,12:00\n2,07:75,13:00\n"), back});
    EXPECT_TRUE(desk().project() == before);
}

TEST_F(Window, ThePreviewSettlesDoubtsAndAddsToTheLine) {
    load(twoPairs());
    expectFileDialog({scratch.write(
        "sundays.tsv", "cal\tQ\tQ\tQ\n474\t5:35\t6:35\t7:35\n297\t5:45\t6:45\t\n396\t6:16\t7:16\t8:16\n")});
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(messagesIn(dialog), HasSubstr("whether each row is a trip"));
        pick(child<QComboBox>(dialog, "orientation"), "A column");
        QTest::keyClicks(&child<QLineEdit>(dialog, "q"), "Sun");
        pick(child<QComboBox>(dialog, "direction"), "The way back");
        pick(child<QComboBox>(dialog, "arrival"), "Row 3");
        EXPECT_THAT(messagesIn(dialog), HasSubstr("Left out"));
        click(dialog, "Add to the open line");
    });
    chooseMenu("File", "Import…");
    EXPECT_EQ(trips(B),
              (QStringList{"3 09:00 11:00", "4 15:00 17:00", "201 05:35 05:45 Sun", "202 06:35 06:45 Sun"}));
    chooseMenu("Edit", "Undo");
    EXPECT_EQ(trips(B).size(), 2);
}

void select(QWidget& dialog, const char* cells) {
    const Range range = *parseRange(cells);
    const auto views = dialog.findChildren<QTableView*>();
    QTableView& sheet = **std::ranges::find(views, "Sheet", &QWidget::accessibleName);
    sheet.selectionModel()->select(
        {sheet.model()->index(range.top, range.left), sheet.model()->index(range.bottom, range.right)},
        QItemSelectionModel::ClearAndSelect);
}

TEST_F(Window, UnreadCellsOpenThePreviewWhereTheyCanBePointedAt) {
    expectFileDialog({scratch.write(
        "x.csv", "Trip,From,To,Dep,Arr,Sat,\n1,Elm,Oak,6:00,8:00,6:30,8:40\n2,Oak,Elm,9:00,11:00,,\n")});
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(messagesIn(dialog), HasSubstr("Not read: the times in F2:G2"));
        QTest::keyClicks(&child<QLineEdit>(dialog, "pointedDays"), "Sat");
        select(dialog, "F2");
        click(dialog, "Take as departures");
        EXPECT_THAT(messagesIn(dialog), HasSubstr("How long does a trip take?"));
        select(dialog, "G2");
        click(dialog, "Take as their arrivals");
        EXPECT_THAT(messagesIn(dialog), testing::Not(HasSubstr("Not read")));
        click(dialog, "Import");
    });
    chooseMenu("File", "Open…");
    EXPECT_EQ(trips(A) + trips(B), (QStringList{"1 06:00 08:00", "102 06:30 08:40 Sat", "2 09:00 11:00"}));
}

TEST_F(Window, OneDirectionWaitsForTheOtherAndOtherTownsAreAskedAbout) {
    expectFileDialog({scratch.write("x.csv", "Trip,Elm,Oak\n1,6:00,8:00\n")});
    chooseMenu("File", "Open…");
    EXPECT_EQ(trips(A) + trips(B), QStringList{"1 06:00 08:00"});

    expectFileDialog({scratch.write("y.csv", "Trip,Ash,Yew\n5,9:00,11:00\n")});
    expectQuestion("between other places", "Cancel");
    chooseMenu("File", "Open…");
    EXPECT_TRUE(trips(B).isEmpty());

    expectFileDialog({scratch.write("z.csv", "Trip,Oak,Elm\n2,9:00,11:00\n")});
    chooseMenu("File", "Open…");
    EXPECT_EQ(trips(B), QStringList{"2 09:00 11:00"});
}

TEST_F(Window, APastedSheetTakesTheSamePathAsAFile) {
    QApplication::clipboard()->setText("Trip\tElm\tMill\tOak\n1\t6:00\t7:00\t8:00\n");
    click(*window, "Paste from a spreadsheet");
    settle();
    QApplication::clipboard()->setText("Arrival\tBus\tDeparture\n11:00\t3\t9:00\n");
    clickCell(timetable(B), 0, 0);
    press(QKeySequence::Paste);
    settle();
    EXPECT_EQ(trips(A) + trips(B), (QStringList{"1 06:00 08:00", "3 09:00 11:00"}));
    EXPECT_EQ(test::namesOf(desk().project()).b, "Oak");
}

TEST_F(Window, ALineIsPickedFromAFeed) {
    expectDialog([](QWidget& dialog) {
        auto& from = child<QListWidget>(dialog, "from");
        auto& to = child<QListWidget>(dialog, "to");
        QTest::keyClicks(&child<QLineEdit>(dialog, "searchFrom"), "broo");
        EXPECT_TRUE(from.isRowHidden(0));
        clickCell(from, 1, 0);
        waitFor([&] { return to.count() == 2; });
        child<DateBox>(dialog).setDate({2027, 2, 3});
        clickCell(to, 0, 0);
        waitFor([&] {
            return textIn(dialog).find("5 runs in the week of 2027-02-01: Brook → Alder") !=
                   std::string::npos;
        });
        click(dialog, "Import");
    });
    window->files().open({scratch.zip("feed.zip", test::smallFeed())});
    EXPECT_EQ(trips(A), QStringList{"7 09:00 11:00 Mon-Fri"});
    EXPECT_EQ(desk().project().zone, "Europe/Kyiv");
}

TEST_F(Window, SavingAndClosingLoseNothing) {
    const QString path = scratch.write("folder/p.homeward", serializeProject(twoPairs()));
    window->start({path});
    settle();
    clickCell(timetable(A), 0, 0);
    type("still typing");
    expectQuestion("Save the changes", "Cancel");
    EXPECT_FALSE(window->close());

    scratch.write("folder/p.homeward", "someone else's");
    expectQuestion("has changed on the disk", "Cancel");
    chooseMenu("File", "Save");
    EXPECT_EQ(readFile(path), "someone else's");

    QDir(scratch.path("folder")).removeRecursively();
    expectQuestion("Save the changes", "Save");
    expectQuestion("Your work is still open", "Close");
    EXPECT_FALSE(window->close());

    QDir().mkpath(scratch.path("folder"));
    expectQuestion("Save the changes", "Save");
    EXPECT_TRUE(window->close());
    EXPECT_EQ(parseProject(readFile(path), path).lines[0].out().trips[0].name, "still typing");
}

/// The test runs itself as a child, which works until it is killed.
TEST_F(Window, AKilledProcessGetsItsWorkBack) {
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    if (qEnvironmentVariableIsSet("HOMEWARD_TEST_CHILD")) {
        load(twoPairs());
        clickCell(timetable(A), 0, 1);
        type("5:55\n");
        waitFor([] { return false; });
    }
    QProcess child;
    child.setEnvironment(QProcess::systemEnvironment() << "HOMEWARD_TEST_CHILD=1");
    child.start(QApplication::applicationFilePath(), {"--gtest_filter=*AKilledProcess*"});
    waitFor([&] { return !QDir(recovery.path()).entryList({"*.homeward"}).isEmpty(); });
    // While it lives, its work is its own.
    EXPECT_FALSE(window->files().recover());
    child.kill();
    child.waitForFinished();

    expectQuestion("closed before your work was saved", "Recover");
    window->start({});
    EXPECT_EQ(trips(A)[0], "1 05:55 08:00");
    EXPECT_TRUE(desk().document.isModified());
    EXPECT_FALSE(window->files().recover());
}

TEST_F(Window, RecoveredWorkAsksBeforeItOverwritesALaterSave) {
    const QString path = scratch.write("p.homeward", serializeProject(twoPairs()));
    window->files().open({path});
    desk().document.edit("name", [](Project& project) { project.companyName = "Unsaved"; });
    Project later = twoPairs();
    later.companyName = "Saved by a colleague";
    writeFile(path, serializeProject(later));
    ASSERT_TRUE(window->files().autosave().saveNow());

    // A crash leaves the copy without its lock.
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    for (const QFileInfo& file : recovery.entryInfoList({"*.homeward", "*.origin", "*.digest"})) {
        ASSERT_TRUE(QFile::copy(file.filePath(), recovery.filePath("crashed." + file.completeSuffix())));
    }
    desk().document.reset({});
    expectQuestion("closed before your work was saved", "Recover");
    ASSERT_TRUE(window->files().recover());
    expectQuestion("has changed on the disk", "Cancel");
    EXPECT_FALSE(window->files().save());
    EXPECT_EQ(parseProject(readFile(path), path).companyName, "Saved by a colleague");
}

TEST_F(Window, AnEarlierVersionComesBackAsAStepToUndo) {
    window->files().open({scratch.write("p.homeward", serializeProject(twoPairs()))});
    desk().document.edit("name", [](Project& project) { project.companyName = "Later"; });
    ASSERT_TRUE(window->files().save());
    expectDialog([](QWidget& dialog) { click(dialog, "Go back to it"); });
    chooseMenu("File", "Earlier versions…");
    EXPECT_EQ(desk().project().companyName, "");
    EXPECT_TRUE(desk().document.isModified());
    desk().document.undoStack().undo();
    EXPECT_EQ(desk().project().companyName, "Later");
}

TEST_F(Window, AnAnswerIsOfferedTakenAndRememberedForTheNextSeason) {
    const auto file = [&](const char* name, const QByteArray& hour) {
        return scratch.write(name, "From,To,Dep,Arr\nAlder,Brook,6:00,7:00\nBrook,Alder," + hour +
                                       ":00,9:50\nAlder,Cove,6:30,7:00\nCove,Alder,8:30,9:00\n");
    };
    expectFileDialog({file("winter.csv", "8")});
    expectDialog([](QWidget& dialog) {
        click(dialog, "Alder – Cove");
        click(dialog, "Import");
    });
    chooseMenu("File", "Open…");
    EXPECT_THAT(textIn(*window), HasSubstr("Cove → Alder: 1 trip Daily (08:30)"));
    const Project saved = parseProject(serializeProject(desk().project(), {}), "f");
    ASSERT_EQ(saved.answers.size(), 1);

    load(saved);
    expectFileDialog({file("summer.csv", "9")});
    expectDialog([](QWidget& dialog) {
        EXPECT_EQ(child<QComboBox>(dialog, "to").currentText(), "Cove");
        EXPECT_THAT(textIn(dialog), testing::Not(HasSubstr("Which is meant")));
        click(dialog, "Cancel");
    });
    chooseMenu("File", "Import…");
}

TEST_F(Window, AFinishedSampleKeepsItsDayThroughAChangeOfLanguageAndTakesANewCrew) {
    click(*window, "A finished line");
    settle();
    waitFor([&] { return window->pages().editor().report() != nullptr; });
    EXPECT_EQ(desk().project().rosters[0].roundTrips.at(0).duty->name.size(), 4);
    EXPECT_EQ(desk().project().rosters.size(), 1);
    EXPECT_TRUE(window->pages().editor().report()->crewless().empty());
    EXPECT_TRUE(window->pages().editor().report()->breaches().empty());
    const Date date = desk().project().rosters.front().start + Days(17);
    showPage(PageStack::Day);
    window->pages().day().showDate(date);
    const QPointer<DayPage> before = &window->pages().day();
    chooseMenu("View", "Language>English");
    waitFor([&] { return before.isNull(); });
    settle();
    EXPECT_EQ(window->pages().day().date(), date);

    showPage(PageStack::Crews);
    QApplication::clipboard()->setText("name\tdepot\nNew one\tNowhere\n");
    expectQuestion(R"("Nowhere" is not a depot, so "New one" is listed under)", "Import");
    click(page(), "Paste");
    EXPECT_NE(desk().project().rosters.front().find({"New one"}), roster::noCrew);
}

TEST_F(Window, WorkGoesOnWhenItsPercentageStartsAgain) {
    const auto twoSteps = [](const Watch& watch) {
        for (const int percent : {50, 0, 50}) {
            watch.report(percent, 100);
            QThread::msleep(450);
        }
        watch.check();
    };
    EXPECT_TRUE(runWithProgress(window.get(), "Working", "Failed", twoSteps));
}

TEST_F(Window, ANetworkFromTheStartPageBeginsAProjectThatFollowsARota) {
    expectFileDialog({scratch.write("net.csv", "trip,from,to,departure,arrival\n1,Hub,Mill,6:00,7:00\n"
                                               "2,Mill,Hub,8:00,9:00\n3,Hub,Hub,10:00,11:00\n")});
    expectDialog([](QWidget& dialog) {
        auto& depots = child<QListWidget>(dialog, "depots");
        waitFor([&] { return depots.count() > 0; });
        depots.item(0)->setCheckState(Qt::Checked);
        waitFor([&] {
            return std::ranges::any_of(dialog.findChildren<QPushButton*>(), [](const QPushButton* each) {
                return each->text() == "Import" && each->isEnabled();
            });
        });
        click(dialog, "Import");
    });
    click(*window, "Open a network");
    settle();
    EXPECT_EQ(desk().project().allTrips().size(), 3);
    EXPECT_EQ(desk().project().basis, roster::Basis::Rota);
}

TEST_F(Window, SavingOrAChangeOfLanguageAsksBeforeItDropsACellThatCannotBeRead) {
    Project project = twoPairs();
    project.crews = {{"One"}};
    load(project);
    showPage(PageStack::Crews);
    QAbstractItemModel& crews = *child<QTableView>(page(), "staff").model();
    crews.setData(crews.index(0, 2), "soon");
    expectFileDialog({scratch.path("a.homeward")});
    expectQuestion("would be lost", "Cancel");
    chooseMenu("File", "Save");
    EXPECT_FALSE(QFileInfo::exists(scratch.path("a.homeward")));
    expectQuestion("would be lost", "Cancel");
    chooseMenu("View", "Language>English");
    settle();
    ASSERT_EQ(child<QTableView>(page(), "staff").model(), &crews);
    EXPECT_EQ(crews.index(0, 2).data(Qt::EditRole), "soon");
    crews.setData(crews.index(0, 2), "");
}

TEST_F(Window, TheRolesOfACrewListAreCorrectedOnceInItsPreview) {
    load(twoPairs());
    showPage(PageStack::Crews);
    expectFileDialog({scratch.write("a.csv", "Name,Alkaa,Loppuu\nOne,2027-02-08,2027-02-09\n")});
    expectDialog([](QWidget& dialog) {
        EXPECT_THAT(textIn(dialog), HasSubstr("\"Alkaa\" holds dates"));
        pick(child<QComboBox>(dialog, "roleB"), "Leave from");
        click(dialog, "Leave until: C");
        EXPECT_THAT(textIn(dialog), HasSubstr("1 crew, 1 period of leave or sickness"));
        click(dialog, "Import");
    });
    click(page(), "Import");
    expectFileDialog({scratch.write("b.csv", "Name,Alkaa,Loppuu\nTwo,2027-03-08,2027-03-10\n")});
    click(page(), "Import");
    ASSERT_EQ(desk().project().crews.size(), 2);
    EXPECT_EQ(desk().project().crews[1].absences.at(0).dates().days(), 3);
}

} // namespace
} // namespace homeward::ui
