#include "ui/window/tool_bar.h"

#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/duties/duties_page.h"
#include "ui/duties/duty_output.h"
#include "ui/rota/rota_commands.h"
#include "ui/rota/rota_page.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"
#include "ui/window/plan_choices.h"

#include <QAction>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabBar>
#include <QToolBar>

namespace homeward::ui {

namespace {

QTabBar* makePageTabs(MainWindow& window) {
    PageStack& pages = window.pages();
    auto* tabs = new QTabBar;
    tabs->setObjectName("pages");
    tabs->setAccessibleName(Text::tr("Pages"));
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::TabFocus);
    tabs->setStyleSheet(
        QString("QTabBar { font-size: %1pt; font-weight: 600 } QTabBar::tab { padding: 5px 9px }")
            .arg(QFont().pointSizeF() * 1.12));
    for (int page = 0; page < pages.count(); ++page) {
        tabs->setTabToolTip(tabs->addTab(PageStack::title(page)), QString("Alt+%1").arg(page + 1));
    }
    QObject::connect(tabs, &QTabBar::currentChanged, &pages, &QStackedWidget::setCurrentIndex);
    QObject::connect(&pages, &QStackedWidget::currentChanged, tabs, &QTabBar::setCurrentIndex);
    QObject::connect(tabs, &QTabBar::tabBarClicked, &pages, [&window](int page) {
        if (page >= 0) {
            window.showPages();
            window.pages().open(page);
        }
    });
    return tabs;
}

void addTool(QToolBar& bar, QAction* action, const QString& sign, const QString& name) {
    action->setIconText(sign);
    const auto explain = [action] {
        action->setToolTip(plainTooltip(action->text().replace(QRegularExpression("&(.)"), "\\1")));
    };
    QObject::connect(action, &QAction::changed, action, explain);
    explain();
    bar.addAction(action);
    QWidget* tool = bar.widgetForAction(action);
    makeHeading(tool, 1.25);
    tool->setAccessibleName(name);
}

} // namespace

QToolBar* makeToolBar(MainWindow& window, const SharedActions& actions) {
    PageStack& pages = window.pages();
    Document& document = window.desk().document;
    auto* bar = new QToolBar(Text::tr("Tools"));
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
    bar->addWidget(makePageTabs(window));
    bar->addSeparator();
    addTool(*bar, actions.undo, "↶", Text::tr("Undo"));
    addTool(*bar, actions.redo, "↷", Text::tr("Redo"));
    bar->addWidget(makeRulesChoice(document));
    QAction* objective = bar->addWidget(makeObjectiveChoice(document));
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);

    QAction* print = bar->addWidget(button(Text::tr("Print…"), [&pages] {
        if (pages.currentIndex() == PageStack::Duties) {
            askAndPrintDuties(&pages, pages.duties().planner());
        } else if (pages.currentIndex() == PageStack::Rota) {
            askAndPrintRotas(&pages, pages.rota().planner());
        } else {
            pages.commands().print->trigger();
        }
    }));
    auto* exportButton = new QPushButton(Text::tr("Export…"));
    makePrimary(exportButton);
    exportButton->setMenu(actions.exports);
    bar->addWidget(exportButton);

    const auto follow = [=, &pages, &document] {
        objective->setVisible(pages.currentIndex() == PageStack::Lines);
        const bool showsDuties = pages.currentIndex() == PageStack::Duties;
        const bool showsRota = pages.currentIndex() == PageStack::Rota;
        print->setVisible(showsDuties || showsRota || pages.currentIndex() >= PageStack::Month);
        print->setEnabled(showsDuties ? pages.duties().planner().report() != nullptr
                          : showsRota ? pages.rota().planner().report() != nullptr
                                      : !document.project().rosters.empty());
        exportButton->setEnabled(!document.project().isEmpty());
    };
    QObject::connect(&document, &Document::changed, bar, follow);
    QObject::connect(&pages, &QStackedWidget::currentChanged, bar, follow);
    QObject::connect(&pages.duties().planner(), &DutyPlanner::changed, bar, follow);
    QObject::connect(&pages.rota().planner(), &RotaPlanner::changed, bar, follow);
    follow();
    return bar;
}

} // namespace homeward::ui
