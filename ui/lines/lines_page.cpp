#include "ui/lines/lines_page.h"

#include "report/plan_words.h"
#include "report/worked_plan.h"
#include "text/keys.h"
#include "ui/common/offer_card.h"
#include "ui/common/widgets.h"
#include "ui/dates/week_bar.h"
#include "ui/import/feed_notice.h"
#include "ui/lines/charts/diagram_view.h"
#include "ui/lines/charts/gantt_view.h"
#include "ui/lines/charts/loop_chart.h"
#include "ui/lines/charts/trade_off_view.h"
#include "ui/lines/company/company_view.h"
#include "ui/lines/company/line_list.h"
#include "ui/lines/matrices/matrices_view.h"
#include "ui/lines/plan/notice_bar.h"
#include "ui/lines/plan/reasons_panel.h"
#include "ui/lines/plan/round_trips_view.h"
#include "ui/lines/plan/summary_cards.h"
#include "ui/lines/search/search_view.h"
#include "ui/lines/timetable/terminals_dialog.h"
#include "ui/lines/timetable/timetable_view.h"
#include "ui/rules/preset_notice.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace homeward::ui {
namespace {

QWidget* makeWorkedNotice(const Desk& desk, Document& document) {
    return makeOfferCard(document, [&desk] { return workedPlanText(desk.project(), desk.today()); }, {});
}

QSplitter* splitter(const QString& name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                    const QList<int>& sizes) {
    auto* made = new QSplitter(orientation);
    made->setObjectName(name);
    made->addWidget(first);
    made->addWidget(second);
    made->setSizes(sizes);
    made->restoreState(QSettings().value("layout/" + name).toByteArray());
    made->setHandleWidth(8);
    made->setChildrenCollapsible(false);
    return made;
}

} // namespace

LinesPage::LinesPage(Desk& desk) : desk_(desk), tabs_(new QTabWidget), gantt_(new GanttView(desk)) {
    // So that a click anywhere ends the editing of a cell.
    setFocusPolicy(Qt::ClickFocus);
    QWidget* left = makeTimetables();
    auto* summary = new SummaryCards(desk.planner);
    auto* notice = new NoticeBar(desk);
    QWidget* ofLine = widgetOf(columnOf({summary, notice}));
    ofLine->layout()->setSpacing(8);
    QWidget* views = makeTabs();
    auto* reasons = new ReasonsPanel(desk);
    QSplitter* middle = splitter("plan", Qt::Vertical, views, reasons, {400, fontMetrics().height() * 8 + 4});
    middle->setStretchFactor(0, 1);
    QBoxLayout* right = columnOf({new WeekBar(desk.document), makePresetNotice(desk.document),
                                  makeFeedNotice(this, desk.document), makeWorkedNotice(desk, desk.document),
                                  ofLine, middle});
    right->setSpacing(8);
    right->setStretchFactor(middle, 1);
    QSplitter* whole = splitter("panes", Qt::Horizontal, left, widgetOf(right),
                                {fontMetrics().averageCharWidth() * 52, 900});
    whole->setStretchFactor(1, 1);
    setLayout(columnOf({whole}));
    layout()->setContentsMargins(8, 8, 8, 0);

    connect(notice, &NoticeBar::cellRequested, this,
            [this](Terminal from, int row, int column) { timetables_[from]->goTo(row, column); });
    connect(reasons, &ReasonsPanel::matrixRequested, this, [this] {
        tabs_->setCurrentIndex(Matrices);
        static_cast<MatricesView*>(tabs_->widget(Matrices))->showMatrix(std::nullopt);
    });

    // A plan that is out of date stays in sight, but greyed. A moment's solving changes nothing, lest it
    // flicker.
    const auto follow = [=, this] {
        const Planner& planner = desk_.planner;
        const bool isLive = planner.isReady() || planner.state() == Planner::State::Solving;
        for (QWidget* part : {static_cast<QWidget*>(summary), static_cast<QWidget*>(reasons),
                              tabs_->widget(TimeAway), tabs_->widget(RoundTrips), tabs_->widget(Matrices),
                              tabs_->widget(Diagram), tabs_->widget(TradeOff)}) {
            part->setEnabled(isLive);
        }
        const bool showsTrips = LoopChart::isNeededFor(desk_);
        tabs_->widget(TimeAway)->setEnabled(isLive || showsTrips);
        tabs_->setTabText(TimeAway, showsTrips ? Text::tr("Trips") : Text::tr("Time away"));
        summary->setVisible(!showsTrips);
        const int tab = tabs_->currentIndex();
        reasons->setVisible(planner.solution() && tab != Search && tab != Company);
        ofLine->setVisible(desk_.project().isSingleLine() || tab != Company);
    };
    connect(&desk.planner, &Planner::stateChanged, this, follow);
    connect(tabs_, &QTabWidget::currentChanged, this, follow);
    connect(&desk.document, &Document::changed, this, &LinesPage::followCompany);
    connect(notice, &NoticeBar::companyRequested, this, [this] { tabs_->setCurrentIndex(Company); });
    followCompany();
    follow();
}

QWidget* LinesPage::makeTimetables() {
    auto* lines = new LineList(desk_.document);
    connect(lines, &LineList::additionRequested, this, &LinesPage::lineRequested);
    QWidget* out = makeTimetable(Terminal::A);
    return splitter("lines", Qt::Vertical, lines,
                    splitter("timetables", Qt::Vertical, out, makeTimetable(Terminal::B), {300, 300}),
                    {230, 430});
}

void LinesPage::followCompany() {
    const Project& project = desk_.project();
    const bool isCompany = !project.isSingleLine();
    if (tabs_->isTabVisible(Company) != isCompany) {
        // A company that is opened is first seen as a whole. One that grows from a line is still being typed.
        const bool isWhole = isCompany && !desk_.line().isEmpty();
        if (!isCompany && tabs_->currentIndex() == Company) {
            tabs_->setCurrentIndex(TimeAway);
        }
        tabs_->setTabVisible(Company, isCompany);
        if (isWhole && tabs_->currentIndex() == TimeAway) {
            tabs_->setCurrentIndex(Company);
        }
    }
    timetables_.b->parentWidget()->setVisible(!desk_.line().isLoop());
}

QWidget* LinesPage::makeTimetable(Terminal from) {
    auto* view = timetables_[from] = new TimetableView(desk_, from);
    view->setObjectName(directionKey(from));
    auto* title = new ShortLabel;
    makeHeading(title);
    const auto name = [=, this] {
        title->setText(directionText(desk_.names(), from));
        view->setAccessibleName(title->text());
    };
    connect(&desk_.document, &Document::changed, this, name);
    name();

    QPushButton* rename = linkButton("✎", [this] { editTerminals(this, desk_.document); });
    rename->setAccessibleName(Text::tr("Terminals…"));
    rename->setToolTip(rename->accessibleName());
    QBoxLayout* head =
        rowOf({title, rename, nullptr, linkButton("+ " + Text::tr("Add trip"), [view] { view->addTrip(); })});
    head->setContentsMargins(4, 2, 2, 0);
    QBoxLayout* column = columnOf({widgetOf(head), view}, 5);
    column->setSpacing(2);
    return cardOf(column);
}

QWidget* LinesPage::makeTabs() {
    tabs_->tabBar()->setDrawBase(false);
    tabs_->setAccessibleName(Text::tr("Views of the plan"));
    const std::vector<std::pair<PlanView*, QString>> views{
        {gantt_, Text::tr("Time away")},
        {new RoundTripsView(desk_), Text::tr("Round trips")},
        {new MatricesView(desk_), Text::tr("Matrices")},
        {new DiagramView(desk_), Text::tr("Diagram")},
        {new SearchView(desk_), Text::tr("Search")},
        {new TradeOffView(desk_), Text::tr("Trade-off")},
        {new CompanyView(desk_), Text::tr("Company")},
    };
    QBoxLayout* corner = rowOf({});
    corner->setContentsMargins(0, 2, 6, 3);
    tabs_->setCornerWidget(widgetOf(corner));
    for (const auto& [view, title] : views) {
        const int index = tabs_->addTab(view, title);
        if (QWidget* controls = view->controls()) {
            corner->addWidget(controls);
            controls->setVisible(index == 0);
            connect(tabs_, &QTabWidget::currentChanged, controls,
                    [=](int current) { controls->setVisible(current == index); });
        }
    }
    return cardOf(columnOf({tabs_}, 2));
}

Alignment LinesPage::alignment() const {
    return gantt_->alignment();
}

void LinesPage::focusNextPane() {
    const QWidget* focus = QApplication::focusWidget();
    const auto holdsFocus = [&](const QWidget* pane) {
        return focus != nullptr && pane->isAncestorOf(focus);
    };
    (holdsFocus(timetables_.a) && timetables_.b->isVisible() ? timetables_.b
     : (holdsFocus(timetables_.a) || holdsFocus(timetables_.b)) && tabs_->currentWidget()->isEnabled()
         ? tabs_->currentWidget()
         : timetables_.a)
        ->setFocus();
}

void LinesPage::saveLayout() const {
    for (const QSplitter* part : findChildren<QSplitter*>()) {
        // One that was never shown has no sizes worth keeping.
        if (part->widget(0)->isVisible() && part->widget(1)->isVisible()) {
            QSettings().setValue("layout/" + part->objectName(), part->saveState());
        }
    }
}

} // namespace homeward::ui
