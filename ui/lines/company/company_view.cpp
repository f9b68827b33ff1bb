#include "ui/lines/company/company_view.h"

#include "project/planning.h"
#include "report/idle_time.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/lines/company/company_chart.h"
#include "ui/lines/company/places_dialog.h"
#include "ui/lines/company/travel_dialog.h"
#include "ui/rules/rules_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>

namespace homeward::ui {
namespace {

QString summaryOf(const RosterReport& week) {
    int count = 0;
    Minutes longest{};
    for (const DatedRoundTrip& roundTrip : week.roster().roundTrips) {
        if (!roundTrip.isStranded) {
            ++count;
            longest = std::max(longest, roundTrip.away(week.roster().rules).length());
        }
    }
    return Text::tr("The week has %n round trip(s), and the longest takes %1.", nullptr, count)
               .arg(lengthText(longest)) +
           ' ' + idleTotalsText(idleTimeOf(week.roster()));
}

/// The rules that were set for a long line can cost a town's network twice the crews.
QString rulesHint(const labour::RuleSet& rules) {
    return rules.maxShift
               ? Text::tr("A crew waits at least %1 between two trips.").arg(lengthText(rules.minLayover))
               : Text::tr("A crew waits at least %1 between two trips, and rests %2 after every round trip.")
                     .arg(lengthText(rules.minLayover), lengthText(rules.rest));
}

} // namespace

CompanyView::CompanyView(Desk& desk)
    : PlanView(desk), day_(new QComboBox), summary_(paragraph()), faults_(paragraph({}, Tone::Alert)),
      rules_(new ShortLabel({}, Tone::Muted)), causes_(new QListWidget), chart_(new CompanyChart) {
    causes_->setObjectName("causes");
    causes_->setAccessibleName(Text::tr("The trips that cause the most riding and transfer"));
    causes_->setFixedHeight(4 * fontMetrics().lineSpacing() + 6);
    QLabel* causesTitle = plainLabel(causes_->accessibleName());
    makeHeading(causesTitle, 1);
    day_->setObjectName("day");
    day_->setAccessibleName(Text::tr("Date"));
    day_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QWidget* top = widgetOf(rowOf(
        {day_,
         linkButton(Text::tr("Places and depots…"), [this] { editPlaces(window(), this->desk().document); }),
         linkButton(Text::tr("Travel times…"), [this] { editTravelTimes(window(), this->desk().document); }),
         nullptr, new JobProgress(job_, Text::tr("Planning…")), chart_->makeZoomControls()}));
    QBoxLayout* column = columnOf(
        {top, summary_,
         widgetOf(rowOf(
             {rules_, linkButton(Text::tr("Change…"), [this] { editRules(window(), this->desk().document); }),
              nullptr})),
         faults_, chart_, widgetOf(columnOf({causesTitle, causes_}))},
        8);
    column->setSpacing(4);
    column->setStretchFactor(chart_, 1);
    setLayout(column);
    setFocusProxy(chart_);

    connect(day_, &QComboBox::activated, this, &CompanyView::showDay);
    connect(causes_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            showTrip(static_cast<TripId>(item->data(Qt::UserRole).toInt()));
        }
    });
    connect(chart_, &CompanyChart::tripChosen, this, &CompanyView::showTrip);
    connect(&job_, &Job::failed, this,
            [this](const Problems& problems) { showWeek(nullptr, describe(problems, 1)); });
    connect(&desk.document, &Document::changed, this, &CompanyView::follow);
}

void CompanyView::showEvent(QShowEvent* event) {
    PlanView::showEvent(event);
    if (!week_ && !job_.isRunning()) {
        known_ = {};
    }
    follow();
}

void CompanyView::follow() {
    const Project& project = desk().project();
    if (!isVisible() || std::exchange(known_, essenceOf(project)) == essenceOf(project)) {
        return;
    }
    job_.cancel();
    const QStringList faults = faultsInTimetables(project);
    showWeek(nullptr, faults.mid(0, 1));
    if (project.hasTransfers && faults.isEmpty()) {
        job_.start(
            [project](const Watch& watch) {
                return std::make_shared<const RosterReport>(weekOfCompany(project, watch),
                                                            essenceOf(project));
            },
            [this](const std::shared_ptr<const RosterReport>& week) {
                showWeek(week, week->strandedLines());
            });
    }
}

void CompanyView::showWeek(std::shared_ptr<const RosterReport> week, const QStringList& faults) {
    week_ = std::move(week);
    if (week_) {
        const int day = std::max(0, day_->currentIndex());
        day_->clear();
        for (int index = 0; index < daysInWeek; ++index) {
            day_->addItem(dateText(week_->roster().start + Days(index)));
        }
        day_->setCurrentIndex(day);
    }
    day_->setEnabled(week_ != nullptr);
    summary_->setText(week_ ? summaryOf(*week_) : QString());
    faults_->setText(faults.mid(0, 3).join(' '));
    faults_->setVisible(!faults.isEmpty());
    rules_->setText(rulesHint(known_.rules));
    showCauses();
    showDay();
}

void CompanyView::showCauses() {
    constexpr int mostListed = 50;
    const QSignalBlocker blocker(causes_);
    causes_->clear();
    for (const IdleTime::Cause& cause : (week_ ? idleTimeOf(week_->roster()) : IdleTime()).causes) {
        if (causes_->count() < mostListed) {
            (new QListWidgetItem(idleCauseText(cause, *week_), causes_))
                ->setData(Qt::UserRole, static_cast<int>(cause.run.trip));
        }
    }
    causes_->parentWidget()->setVisible(causes_->count() > 0);
}

void CompanyView::showDay() {
    chart_->showDate(week_, week_ ? week_->roster().start + Days(day_->currentIndex()) : Date());
}

void CompanyView::showTrip(TripId trip) {
    if (const auto where = desk().project().directionOf(trip)) {
        desk().document.showLine(where->line);
        desk().selection.chooseTrip(originOf(desk().line(), trip).value(), {trip, std::nullopt});
    }
}

} // namespace homeward::ui
