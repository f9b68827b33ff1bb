#include "ui/roster/roster_view.h"

#include "labour/rulebook.h"
#include "project/roster_edits.h"
#include "project/roster_orders.h"
#include "project/staff_plans.h"
#include "report/date_words.h"
#include "text/dates.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/roster/roster_dialogs.h"
#include "ui/roster/roster_grid.h"
#include "ui/roster/roster_timeline.h"
#include "ui/rules/conditions_offer.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QListWidget>
#include <QStackedWidget>
#include <QToolButton>

namespace homeward::ui {
namespace {

enum Command { Make, Repair, Replan, Crews };
constexpr int mostBreachesListed = 500;

} // namespace

RosterView::RosterView(Desk& desk)
    : PlanView(desk), editor_(new RosterEditor(desk, this)), months_(new QComboBox), look_(new QComboBox),
      summary_(paragraph()), pages_(new QStackedWidget), breaches_(new QListWidget),
      unusual_(new QListWidget), hint_(paragraph({}, Tone::Muted)), offer_(new ConditionsOffer([&desk] {
          desk.document.edit(Text::tr("change the rules"), [](Project& project) {
              project.rules = labour::withSuggestedConditions(project.rules);
          });
      })) {
    commands_ = {
        localAction(this, Text::tr("Make a roster…"), {}, [this] { make(); }),
        localAction(this, Text::tr("Repair…"), {}, [this] { editor_->repair(); }),
        localAction(this, Text::tr("Plan again…"), {}, [this] { editor_->replan(); }),
        localAction(this, Text::tr("Crews…"), {}, [this] { editCrews(window(), this->desk().document); })};
    QBoxLayout* top = rowOf({});
    for (QAction* command : std::as_const(commands_)) {
        auto* tool = new QToolButton;
        tool->setDefaultAction(command);
        tool->setText(command->text());
        top->addWidget(tool);
    }
    auto* grid = new RosterGrid(*editor_);
    auto* timeline = new RosterTimeline(*editor_);
    QWidget* zoom = timeline->makeZoomControls();
    zoom->hide();
    pages_->addWidget(grid);
    pages_->addWidget(timeline);
    months_->setAccessibleName(Text::tr("Month"));
    months_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    look_->setObjectName("look");
    look_->setAccessibleName(Text::tr("Roster"));
    look_->addItems({Text::tr("Table"), Text::tr("Timeline")});
    top->addLayout(rowOf({nullptr, zoom, months_, look_}), 1);
    QBoxLayout* column = columnOf({widgetOf(top), summary_, offer_, pages_, hint_}, 8);
    column->insertLayout(column->indexOf(hint_), makeLists(grid));
    column->setStretchFactor(pages_, 1);
    setLayout(column);
    setFocusProxy(grid);

    connect(look_, &QComboBox::activated, this, [this, zoom](int index) {
        pages_->setCurrentIndex(index);
        zoom->setVisible(index == 1);
    });
    connect(months_, &QComboBox::activated, editor_, &RosterEditor::showMonth);
    connect(editor_, &RosterEditor::changed, this, &RosterView::showState);
    connect(&desk.planner, &Planner::stateChanged, this, &RosterView::showState);
    showState();
}

/// A click on a line leads to its place in the grid.
QBoxLayout* RosterView::makeLists(RosterGrid* grid) {
    breaches_->setAccessibleName(Text::tr("Breaches of the rules"));
    unusual_->setObjectName("unusual");
    unusual_->setAccessibleName(Text::tr("Dates that differ"));
    for (QListWidget* list : {breaches_, unusual_}) {
        list->setFixedHeight(3 * fontMetrics().lineSpacing() + 6);
        list->setWordWrap(true);
    }
    connect(breaches_, &QListWidget::currentRowChanged, this, [this, grid](int row) {
        if (const auto report = row >= 0 ? editor_->report() : nullptr) {
            const roster::Breach& breach = report->breaches()[row];
            const auto day = (report->roster().dateOf(report->roster().roundTrips[breach.roundTrip]) -
                              report->roster().start)
                                 .count();
            editor_->choose(breach.roundTrip);
            grid->setCurrentIndex(grid->model()->index(
                static_cast<int>(std::ranges::find(report->crews(), breach.crew) - report->crews().begin()),
                RosterGrid::firstDayColumn + static_cast<int>(day)));
        }
    });
    connect(unusual_, &QListWidget::currentRowChanged, this, [this, grid](int row) {
        if (const auto report = row >= 0 ? editor_->report() : nullptr) {
            const auto day =
                (std::next(report->roster().unusual.begin(), row)->first - report->roster().start).count();
            grid->setCurrentIndex(
                grid->model()->index(0, RosterGrid::firstDayColumn + static_cast<int>(day)));
        }
    });
    return rowOf({breaches_, unusual_});
}

/// A roster changes without a new solution.
void RosterView::showEvent(QShowEvent* event) {
    PlanView::showEvent(event);
    showState();
}

void RosterView::make() {
    const Project project = desk().project();
    const QDate first = nextRosterStart(project);
    WayChoice choice(!project.crews.empty());
    const auto dates = askDates(window(), Text::tr("Make a roster…"), {first, first.addMonths(1).addDays(-1)},
                                Text::tr("Make"), &choice);
    if (!dates) {
        return;
    }
    const auto overlaps = [&](const roster::Roster& old) {
        return toQDate(old.start) <= dates->second && toQDate(old.end()) > dates->first;
    };
    if (std::ranges::any_of(project.rosters, overlaps) &&
        ask(window(), Text::tr("Some of these days have a roster. Replace it for those days?"),
            dates->first.toString(Qt::ISODate) + " – " + dates->second.toString(Qt::ISODate),
            {Text::tr("Replace"), Text::tr("Cancel")}) != 0) {
        return;
    }
    // So that the roster has the processor to itself.
    offer_->hide();
    roster::Roster made;
    const bool isDone = runWithProgress(
        window(),
        choice.way == roster::Way::FitCrews ? Text::tr("Fitting the plan to your crews…")
                                            : Text::tr("Looking for the fewest crews…"),
        Text::tr("The roster was not changed."), [&](const Watch& watch) {
            made = rosterFor(project, {fromQDate(dates->first), fromQDate(dates->second.addDays(1))},
                             choice.way, watch);
        });
    if (isDone) {
        qsizetype index = 0;
        desk().document.edit(Text::tr("make a roster"),
                             [&](Project& edited) { index = storeRoster(edited, made); });
        editor_->showMonth(static_cast<int>(index));
    }
    showState();
}

/// That takes pairing the roster's runs again, which is work for a worker.
void RosterView::checkIfStale() {
    std::pair question(desk().project(), editor_->report()->roster().start);
    question.first.week = {};
    question.first.shown = 0;
    if (std::exchange(checked_, question) == question) {
        return;
    }
    staleJob_.start(
        [question](const Watch& watch) {
            const auto& [project, start] = question;
            // The planner may tell of a change before the editor has heard of it.
            const auto stored = std::ranges::find(project.rosters, start, &roster::Roster::start);
            if (stored == project.rosters.end() || !faultsInTimetables(project).isEmpty()) {
                return Standing();
            }
            const bool isStale = isOutOfDate(*stored, project, watch);
            return Standing{start, isStale,
                            !isStale && stored->choice.way == roster::Way::Shortest &&
                                !followsPlan(*stored, project, watch)};
        },
        [this](Standing standing) {
            if (std::exchange(standing_, standing) != standing) {
                showState();
            }
        });
}

void RosterView::showState() {
    const Planner& planner = desk().planner;
    const auto& report = editor_->report();
    const bool hasPlan =
        desk().project().company ? editor_->canRoster() : planner.isReady() && planner.solution()->plan;
    commands_[Make]->setEnabled(editor_->canRoster());
    commands_[Repair]->setEnabled(commands_[Make]->isEnabled() && report);
    commands_[Replan]->setEnabled(commands_[Repair]->isEnabled());
    if (hasPlan && !report) {
        offer_->follow(desk().project());
    } else if (planner.state() != Planner::State::Solving || report) {
        offer_->hide();
    }
    if (!isVisible() && report) {
        return;
    }

    months_->clear();
    for (const roster::Roster& each : desk().project().rosters) {
        months_->addItem(toQDate(each.start).toString(Qt::ISODate) + " – " +
                         toQDate(each.end()).addDays(-1).toString(Qt::ISODate));
    }
    months_->setCurrentIndex(editor_->month());
    months_->setVisible(report != nullptr);
    look_->setVisible(report != nullptr);
    breaches_->clear();
    breaches_->setVisible(report && !report->breaches().empty());
    unusual_->clear();
    unusual_->setVisible(report && !report->roster().unusual.empty());
    if (!report) {
        summary_->setText(
            Text::tr("A roster gives each round trip of a month to a named crew, within the rest rules. List "
                     "your crews first, or let Homeward say how many you need."));
        setTone(summary_, Tone::Muted);
        hint_->clear();
        return;
    }

    checkIfStale();
    const Standing standing = standing_.start == report->roster().start ? standing_ : Standing();
    const bool isStale = standing.isStale;
    const bool harmsNext = nextRosterNeedsRepair(desk().project(), editor_->month());
    summary_->setText(
        (isStale
             ? Text::tr(
                   "The roster is out of date: its trips, rules or crews have changed since it was made.") +
                   ' '
             : QString()) +
        (harmsNext ? Text::tr("The next roster now breaks a rule. Repair it too.") + ' ' : QString()) +
        (report->summary()
         << report->idleLines().mid(0, 1) << report->feedDates()
         << (standing.isOffPlan
                 ? Text::tr("The plan now has other round trips. To take them, choose Plan again.")
                 : QString()))
            .join(' ')
            .simplified());
    setTone(summary_,
            isStale || harmsNext || report->roster().uncovered() > 0 || !report->feedDates().isEmpty()
                ? Tone::Alert
                : Tone::Plain);
    for (const roster::Breach& breach :
         std::span(report->breaches())
             .first(std::min<std::size_t>(mostBreachesListed, report->breaches().size()))) {
        (new QListWidgetItem("! " + report->breachText(breach), breaches_))->setForeground(colours().alert);
    }
    for (const QString& line : unusualLines(report->roster().unusual)) {
        unusual_->addItem("* " + line);
    }
    hint_->setText(Text::tr("Drag a round trip to another crew, or right-click it. ✓ marks the crews that "
                            "could lawfully take it, and ● a lock.") +
                   ' ' + Text::tr("Click a date to change its trips.") + '\n' + report->legend(true));
}

} // namespace homeward::ui
