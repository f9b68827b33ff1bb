#include "ui/day/day_page.h"

#include "dispatch/news.h"
#include "project/record/closing.h"
#include "project/record/work_edits.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/day/call_cards.h"
#include "ui/day/day_lists.h"
#include "ui/day/now_panel.h"
#include "ui/record/fact_dialogs.h"
#include "ui/record/work_dialogs.h"
#include "ui/roster/roster_dialogs.h"
#include "ui/roster/roster_timeline.h"
#include "ui/roster/standing_notice.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QShowEvent>
#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace homeward::ui {

using namespace roster;

DayPage::DayPage(RosterEditor& editor, RosterCommands& commands)
    : editor_(editor), commands_(commands), date_(editor.desk().today()), today_(date_), title_(plainLabel()),
      notice_(new StandingNotice(editor, commands)), timeline_(new RosterTimeline(editor)),
      signingOn_(new SigningOnTable(editor)), buses_(new BusList(editor)),
      now_(new NowPanel(
          commands,
          [this] {
              const Desk& desk = editor_.desk();
              findCover({Text::tr("Work is uncovered"), Text::tr("cover the work of %1").arg(dateText(date_)),
                         desk.project(),
                         callForNews(desk.project().rosters, DateRange::of(date_), desk.now())});
          },
          new CallCards(
              [&editor](const Crew& crew) {
                  editor.desk().document.edit(Text::tr("tell %1").arg(QString::fromStdString(crew.name)),
                                              [&](Project& project) { noteTold(project, crew); });
              },
              [this](const Crew& crew) { takeBack(crew); }))),
      cover_(new CoverPanel(editor.desk())) {
    QBoxLayout* halves = rowOf({makeChart(), makeSide()});
    halves->setContentsMargins(8, 6, 8, 0);
    halves->setStretch(0, 1);
    setLayout(halves);
    setFocusProxy(timeline_);

    connect(&editor, &RosterEditor::changed, this, &DayPage::follow);
    connect(commands.repair, &QAction::enabledChanged, this, &DayPage::follow);
    connect(&editor.desk().document, &Document::replaced, this, [this] { date_ = editor_.desk().today(); });
    connect(cover_, &CoverPanel::previewed, timeline_, &RosterTimeline::preview);
    connect(cover_, &CoverPanel::closed, this, [this] {
        timeline_->preview(nullptr);
        follow();
    });
    auto* clock = new QTimer(this);
    connect(clock, &QTimer::timeout, this, &DayPage::tick);
    clock->start(std::chrono::seconds(30));
}

QWidget* DayPage::makeChart() {
    makeHeading(title_, 1.3);
    title_->setObjectName("date");
    const auto step = [this](int by) { showDate(date_ + Days(by)); };
    QPushButton* pick = button(Text::tr("Go to…"), [this] {
        const Timeline& all = editor_.desk().project().rosters;
        const Dates range = all.empty()
                                ? Dates(toQDate(date_), toQDate(date_))
                                : Dates(toQDate(all.front().start), toQDate(all.back().dates().last()));
        if (const auto date =
                askDay(window(), std::clamp(toQDate(date_), range.first, range.second), range)) {
            showDate(fromQDate(*date));
        }
    });
    // The title comes last, so that the arrows stay under the pointer from one date to the next.
    steps_ = widgetOf(rowOf(
        {stepButton(-1, Text::tr("The day before"), step), stepButton(1, Text::tr("The next day"), step),
         button(Text::tr("Today"), [this] { showDate(editor_.desk().today()); }), pick, title_}));
    toRoster_ = button(Text::tr("Go to the nearest roster"), [this] {
        const DateRange dates = editor_.report()->roster().dates();
        showDate(std::clamp(date_, dates.first, dates.last()));
    });
    QLabel* none = plainLabel(Text::tr("No roster holds this date."), Tone::Muted);
    none->setAlignment(Qt::AlignCenter);
    noRoster_ = widgetOf(columnOf(
        {nullptr, none, widgetOf(rowOf({nullptr, toRoster_, buttonFor(commands_.make), nullptr})), nullptr}));
    QWidget* zoom = timeline_->makeZoomControls();
    views_ = new QTabWidget;
    views_->setObjectName("dayViews");
    views_->setDocumentMode(true);
    views_->addTab(timeline_, Text::tr("Chart"));
    views_->addTab(signingOn_, Text::tr("Signing on"));
    views_->addTab(buses_, Text::tr("Buses"));
    connect(views_, &QTabWidget::currentChanged, this, [this, zoom] {
        zoom->setVisible(views_->currentWidget() == timeline_);
        setFocusProxy(views_->currentWidget());
        follow();
    });
    QBoxLayout* column = columnOf({widgetOf(rowOf({steps_, nullptr, zoom})), notice_, views_, noRoster_}, 6);
    column->setStretchFactor(views_, 1);
    column->setStretchFactor(noRoster_, 1);
    return cardOf(column);
}

QWidget* DayPage::makeSide() {
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(0, 0, 0, 6);
    for (const auto& [text, run] : std::initializer_list<std::pair<QString, std::function<void()>>>{
             {Text::tr("Report ill…"), [this] { reportIllness(chosenCrew()); }},
             {Text::tr("Late bus…"), [this] { askLateBus(editor_, date_); }},
             {Text::tr("Cancel a trip…"), [this] { reportChange(askToCancel); }},
             {Text::tr("Extra trip…"), [this] { reportChange(askToAdd); }},
             {Text::tr("Retime a trip…"), [this] { reportChange(askToRetime); }},
             {Text::tr("Swap days") + "…", [this] { askToSwapDays(editor_, chosenCrew(), date_); }},
             {Text::tr("Private hire") + "…", [this] { askNewExtra(editor_, true, date_); }},
             {Text::tr("Other work") + "…", [this] { askNewExtra(editor_, false, date_); }}}) {
        buttons->addWidget(button(text, run), buttons->count() / 2, buttons->count() % 2);
    }
    news_ = widgetOf(buttons);
    usual_ = widgetOf(columnOf({news_, scrolling(now_)}));
    cover_->hide();
    QWidget* side = cardOf(columnOf({usual_, cover_}, 10));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    return side;
}

void DayPage::showDate(Date date) {
    date_ = date;
    editor_.showDate(date);
    follow();
}

/// It opens on the work that was chosen in the month, or else inside the roster on show.
void DayPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    const auto report = editor_.report();
    if (report && !event->spontaneous() && !cover_->isOpen()) {
        const Roster& shown = report->roster();
        if (!editor_.chosen().empty()) {
            date_ = shown.dateOf(shown.roundTrips[editor_.chosen().front()]);
        } else if (!shown.dates().contains(date_)) {
            date_ = shown.dates().contains(editor_.desk().today()) ? editor_.desk().today() : shown.start;
        }
    }
    showDate(date_);
}

void DayPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    commands_.dayInView.reset();
}

void DayPage::tick() {
    const Date today = editor_.desk().today();
    if (std::exchange(today_, today) == date_ && isVisible() && !cover_->isOpen()) {
        showDate(today);
    }
}

void DayPage::follow() {
    if (!isVisible()) {
        return;
    }
    const Desk& desk = editor_.desk();
    const auto report = editor_.report();
    const bool holds = report && report->roster().dates().contains(date_);
    const QString title = languageLocale().toString(toQDate(date_), "dddd d MMMM yyyy");
    title_->setText(title.left(1).toUpper() + title.mid(1));
    commands_.dayInView = date_;
    steps_->setEnabled(!cover_->isOpen());
    cover_->setVisible(cover_->isOpen());
    usual_->setVisible(!cover_->isOpen());
    news_->setEnabled(holds && commands_.repair->isEnabled());
    now_->setEnabled(news_->isEnabled());
    views_->setVisible(holds);
    views_->tabBar()->setEnabled(!cover_->isOpen());
    now_->setVisible(holds);
    noRoster_->setVisible(!holds);
    toRoster_->setVisible(report != nullptr);
    notice_->follow();
    if (!holds) {
        return;
    }
    std::map<CrewId, CrewState> states;
    std::map<CrewId, QString> notes;
    for (const CrewId crew : date_ == desk.today() ? report->roster().crews.ids() : std::vector<CrewId>()) {
        notes[crew] =
            states.emplace(crew, stateOf(*report, editor_.checker(), crew, desk.now())).first->second.text;
    }
    timeline_->showDay(date_, notes);
    if (views_->currentWidget() == signingOn_) {
        signingOn_->showDay(date_);
    } else if (views_->currentWidget() == buses_) {
        buses_->showDay(date_);
    }
    now_->showDay(*report, desk.project(), date_, states);
}

void DayPage::reportIllness(CrewId suggested) {
    const auto report = editor_.report();
    if (const auto illness =
            commands_.repair->isEnabled() ? askIllness(window(), *report, suggested, date_) : std::nullopt) {
        Project project = editor_.desk().project();
        const RepairCall call =
            reportIll(project, report->roster().crews[illness->crew], illness->dates, editor_.desk().now());
        const QString name = report->crewName(illness->crew);
        showDate(illness->dates.first);
        findCover({Text::tr("%1 is ill").arg(name), Text::tr("report %1 ill").arg(name), project, call});
    }
}

void DayPage::reportChange(AskDateChange* ask) {
    const Desk& desk = editor_.desk();
    if (auto change = ask(window(), desk.project(), date_)) {
        const RepairCall call = homeward::reportChange(change->after, date_, change->runs, desk.now());
        findCover({change->news, change->name, change->after, call});
    }
}

CrewId DayPage::chosenCrew() const {
    const Work& chosen = editor_.chosen();
    return chosen.empty() ? timeline_->currentCrew()
                          : editor_.report()->roster().roundTrips[chosen.front()].crew;
}

void DayPage::takeBack(const Crew& crew) {
    const Desk& desk = editor_.desk();
    const QString name = QString::fromStdString(crew.name);
    Project project = desk.project();
    if (const auto dates = takeBackUntold(project, crew, desk.now())) {
        showDate(dates->first);
        findCover({Text::tr("%1 said no").arg(name),
                   Text::tr("cover the work of %1").arg(name),
                   project,
                   {.now = desk.now(), .from = dates->first, .until = dates->last(), .undisturbed = {crew}}});
    } else {
        ask(window(), Text::tr("%1 has no new work to give back.").arg(name), {}, {Text::tr("Close")});
        follow();
    }
}

void DayPage::findCover(const News& news) {
    if (editor_.report()->roster().isClosed) {
        ask(window(), Text::tr("Nothing was changed."), closedText(editor_.report()->roster()),
            {Text::tr("Close")});
        return;
    }
    views_->setCurrentWidget(timeline_);
    cover_->search(news, date_);
    follow();
}

} // namespace homeward::ui
