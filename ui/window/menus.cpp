#include "ui/window/menus.h"

#include "ui/common/widgets.h"
#include "ui/dates/holidays_dialog.h"
#include "ui/duties/duties_page.h"
#include "ui/duties/duty_output.h"
#include "ui/lines/company/line_commands.h"
#include "ui/lines/company/places_dialog.h"
#include "ui/lines/company/travel_dialog.h"
#include "ui/lines/lines_page.h"
#include "ui/lines/plan/overrule_menu.h"
#include "ui/lines/plan/pins_dialog.h"
#include "ui/lines/timetable/terminals_dialog.h"
#include "ui/lines/timetable/timetable_view.h"
#include "ui/rota/rota_commands.h"
#include "ui/rota/rota_page.h"
#include "ui/rules/rules_dialog.h"
#include "ui/window/export_menu.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"
#include "ui/window/preferences.h"
#include "ui/window/versions_dialog.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QTabWidget>

namespace homeward::ui {
namespace {

using Choices = QList<std::pair<QString, QString>>;

/// A change builds the window again, and a cell that could not be read would go with it.
void addChoices(QMenu* menu, Files& files, const Choices& choices, const QString& current,
                void (*set)(const QString&), const std::function<void()>& onChange) {
    auto* group = new QActionGroup(menu);
    const auto inUse = std::ranges::find(choices, current, &Choices::value_type::first) - choices.begin();
    for (const auto& [key, title] : choices) {
        QAction* action = menu->addAction(title, menu, [=, &files, value = key] {
            if (files.mayDropUnreadCell()) {
                set(value);
                onChange();
            } else if (QAction* before = group->actions().value(inUse)) {
                before->setChecked(true);
            }
        });
        action->setCheckable(true);
        action->setChecked(key == current);
        group->addAction(action);
    }
}

/// Keeps a menu's present entries, and adds others below them each time that it opens.
void extendOnShow(QMenu* menu, const std::function<void()>& extend) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, extend, fixed = menu->actions().size()] {
        for (QAction* action : menu->actions().mid(fixed)) {
            menu->removeAction(action);
            if (action->parent() == menu) {
                action->deleteLater();
            }
        }
        extend();
    });
}

class Menus {
public:
    explicit Menus(MainWindow& window) : window_(window), bar_(*window.menuBar()) {}

    const SharedActions& shared() const { return shared_; }

    void addFile() {
        Files& files = window_.files();
        QMenu* menu = bar_.addMenu(Text::tr("&File"));
        menu->addAction(Text::tr("&New line"), QKeySequence::New, menu, [&files] { files.newLine(); });
        menu->addAction(Text::tr("&Open…"), QKeySequence::Open, menu, [&files] { files.open(); });
        QMenu* recent = menu->addMenu(Text::tr("Open &recent"));
        extendOnShow(recent, [recent, &files] {
            for (const QStringList& paths : recentFiles()) {
                recent->addAction(plainMenuText(recentTitle(paths)), recent,
                                  [&files, paths] { files.open(paths); });
            }
        });
        QObject::connect(menu, &QMenu::aboutToShow, recent,
                         [recent] { recent->setEnabled(!recentFiles().isEmpty()); });
        QMenu* tries = menu->addMenu(Text::tr("Try a made-up sample"));
        for (const Sample& sample : samples()) {
            tries->addAction(sample.title, tries, [&files, sample] { files.openSample(sample); });
        }
        menu->addSeparator();
        menu->addAction(Text::tr("&Save"), QKeySequence::Save, menu, [&files] { files.save(); });
        menu->addAction(Text::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, menu,
                        [&files] { files.saveAs(); });
        menu->addAction(Text::tr("Earlier &versions…"), menu,
                        [&window = window_] { goBackToVersion(&window, window.desk().document); });
        menu->addSeparator();
        menu->addAction(Text::tr("&Import…"), Qt::CTRL | Qt::Key_I, menu, [&files] { files.import(); });
        menu->addAction(Text::tr("Import a &GTFS folder…"), menu, [&files] { files.importFeedFolder(); });
        menu->addAction(Text::tr("Save a &blank workbook…"), menu, [&files] { files.saveBlankWorkbook(); });
        shared_.exports = new ExportMenu(&window_, window_.desk(), files,
                                         [&window = window_] { return window.lines().alignment(); });
        PageStack& pages = window_.pages();
        QAction* duties = shared_.exports->addAction(Text::tr("Blocks and duties") + "…", &pages, [&pages] {
            exportDuties(&pages, pages.duties().planner());
        });
        QAction* rota = shared_.exports->addAction(Text::tr("Rota") + "…", &pages,
                                                   [&pages] { exportRotas(&pages, pages.rota().planner()); });
        QObject::connect(shared_.exports, &QMenu::aboutToShow, duties, [&pages, duties, rota] {
            rota->setEnabled(pages.currentIndex() == PageStack::Rota && pages.rota().planner().report());
            duties->setEnabled(pages.currentIndex() == PageStack::Duties &&
                               pages.duties().planner().report());
            // Each is worked out only while its page is in sight.
            duties->setText(duties->isEnabled() ? Text::tr("Blocks and duties") + "…"
                                                : Text::tr("Blocks and duties, from the Duties page"));
            rota->setText(rota->isEnabled() ? Text::tr("Rota") + "…" : Text::tr("Rota, from the Rota page"));
        });
        menu->addMenu(shared_.exports);
        menu->addSeparator();
        menu->addAction(Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window_, &QWidget::close);
    }

    void addEdit() {
        MainWindow& window = window_;
        QMenu* menu = bar_.addMenu(Text::tr("&Edit", "menu"));
        QUndoStack& stack = window.desk().document.undoStack();
        QAction* undo = stack.createUndoAction(menu, Text::tr("Undo:"));
        QAction* redo = stack.createRedoAction(menu, Text::tr("Redo:"));
        undo->setShortcut(QKeySequence::Undo);
        redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
        menu->addActions({undo, redo});
        shared_.undo = undo;
        shared_.redo = redo;
        menu->addSeparator();
        menu->addAction(Text::tr("Terminals…"), menu,
                        [&window] { editTerminals(&window, window.desk().document); });
        menu->addSeparator();
        extendOnShow(menu, [menu, &window] {
            const LinesPage& lines = window.lines();
            const bool isInB = lines.focusWidget() == &lines.timetable(Terminal::B);
            const bool isInA = lines.focusWidget() == &lines.timetable(Terminal::A);
            if (lines.isVisible()) {
                lines.timetable(isInA   ? Terminal::A
                                : isInB ? Terminal::B
                                        : window.desk().selection.lead())
                    .fillMenu(*menu);
            }
        });
    }

    void addView(const std::function<void()>& onPreferences) {
        LinesPage& lines = window_.lines();
        QMenu* menu = bar_.addMenu(Text::tr("&View"));
        for (int page = 0; page < window_.pages().count(); ++page) {
            menu->addAction(PageStack::title(page), QKeySequence(QString("Alt+%1").arg(page + 1)), menu,
                            [&window = window_, page] {
                                window.showPages();
                                window.pages().open(page);
                            });
        }
        menu->addSeparator();
        QTabWidget& tabs = lines.tabs();
        for (int index = 0; index < tabs.count(); ++index) {
            menu->addAction(tabs.tabText(index), QKeySequence(QString("Ctrl+%1").arg(index + 1)), menu,
                            [&window = window_, &tabs, index] {
                                tabs.setCurrentIndex(index);
                                window.showPages();
                                window.pages().open(PageStack::Lines);
                                tabs.currentWidget()->setFocus();
                            });
        }
        whileHolds(menu->actions().constLast(), &QAction::setVisible,
                   [](const Project& project) { return !project.isSingleLine(); });
        menu->addAction(Text::tr("Next pane"), Qt::Key_F6, &lines, &LinesPage::focusNextPane);
        menu->addSeparator();
        const std::pair<QString, QString> system{{}, Text::tr("As the system")};
        addChoices(menu->addMenu(Text::tr("Theme")), window_.files(),
                   {system, {"light", Text::tr("Light")}, {"dark", Text::tr("Dark")}}, preferredTheme(),
                   setPreferredTheme, onPreferences);
        // In both languages, so that it can be found from either.
        addChoices(menu->addMenu("Language · Мова"), window_.files(),
                   {system, {"en", "English"}, {"uk", "Українська"}}, preferredLanguage(),
                   setPreferredLanguage, onPreferences);
    }

    void addPlan() {
        MainWindow& window = window_;
        QMenu* menu = bar_.addMenu(Text::tr("&Plan"));
        menu->addAction(Text::tr("Rules…"), Qt::CTRL | Qt::Key_L, menu,
                        [&window] { editRules(&window, window.desk().document); });
        menu->addAction(Text::tr("Holidays…"), menu,
                        [&window] { editHolidays(&window, window.desk().document); });
        menu->addAction(Text::tr("Pins and bans…"), menu, [&window] { showPins(&window, window.desk()); });
        menu->addSeparator();
        extendOnShow(menu, [menu, &window] { fillOverruleMenu(*menu, window.desk(), &window); });
    }

    void addCompany() {
        MainWindow& window = window_;
        Files& files = window.files();
        Document& document = window.desk().document;
        QMenu* menu = bar_.addMenu(Text::tr("&Company"));
        menu->addAction(Text::tr("Add a line…"), menu, [&] { files.addLine(); });
        menu->addAction(Text::tr("Import lines…"), menu, [&] { files.import(Preview::AsCompany); });
        whileHolds(
            menu->addAction(Text::tr("Remove this line"), menu, [&] { removeShownLine(&window, document); }),
            &QAction::setEnabled, [](const Project& project) { return project.lines.size() > 1; });
        menu->addSeparator();
        for (QAction* action :
             {menu->addAction(Text::tr("Places and depots…"), menu, [&] { editPlaces(&window, document); }),
              menu->addAction(Text::tr("Travel times…"), menu,
                              [&] { editTravelTimes(&window, document); })}) {
            whileHolds(action, &QAction::setEnabled,
                       [](const Project& project) { return !project.isSingleLine() || !project.isEmpty(); });
        }
    }

    void addRoster() {
        const RosterCommands& commands = window_.pages().commands();
        QMenu* menu = bar_.addMenu(Text::tr("&Roster"));
        menu->addActions({commands.make, commands.repair, commands.replan});
        menu->addSeparator();
        menu->addActions({commands.extras, commands.buses, commands.pay});
        menu->addSeparator();
        menu->addActions({commands.publish, commands.close, commands.history});
        menu->addSeparator();
        menu->addAction(commands.print);
        const QList<QAction*> exports{commands.exportRoster, commands.exportHours, commands.exportCalendars};
        menu->addMenu(Text::tr("&Export"))->addActions(exports);
        shared_.exports->addSeparator();
        shared_.exports->addActions(exports);
        menu->addSeparator();
        menu->addActions({commands.nameCarried, commands.forgetChanges, commands.remove});
    }

    void addHelp() {
        QMenu* menu = bar_.addMenu(Text::tr("&Help"));
        menu->addAction(Text::tr("Dispatcher's guide"), QKeySequence::HelpContents, menu,
                        [&window = window_] { showGuide(&window); });
        menu->addAction(Text::tr("About Homeward"), menu, [&window = window_] { showAbout(&window); });
    }

private:
    void whileHolds(QAction* action, void (QAction::*set)(bool), bool (*holds)(const Project&)) {
        const Document& document = window_.desk().document;
        const auto follow = [=, &document] { (action->*set)(holds(document.project())); };
        QObject::connect(&document, &Document::changed, action, follow);
        follow();
    }

    MainWindow& window_;
    QMenuBar& bar_;
    SharedActions shared_;
};

} // namespace

SharedActions addMenus(MainWindow& window, const std::function<void()>& onPreferences) {
    Menus menus(window);
    menus.addFile();
    menus.addEdit();
    menus.addView(onPreferences);
    menus.addPlan();
    menus.addCompany();
    menus.addRoster();
    menus.addHelp();
    return menus.shared();
}

} // namespace homeward::ui
