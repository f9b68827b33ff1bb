#include "ui/rules/conditions_offer.h"

#include "labour/rulebook.h"
#include "project/planning.h"
#include "text/dates.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// On a larger line the two rosters take a minute, which is not spent unasked.
constexpr qsizetype mostTripsUnasked = 200;

QString costText(const std::optional<ConditionsCost>& cost, QDate start) {
    if (!cost) {
        return Text::tr("What they cost in crews can be said once there is a plan.");
    }
    const QString month =
        languageLocale().standaloneMonthName(start.month()) + ' ' + QString::number(start.year());
    return cost->with == cost->without
               ? Text::tr("They cost no crew: %1 takes %n crew(s) either way.", nullptr, cost->with)
                     .arg(month)
               : Text::tr("They cost %n more crew(s): %1 takes %2 with them, and %3 without.", nullptr,
                          cost->with - cost->without)
                     .arg(month, QString::number(cost->with), QString::number(cost->without));
}

} // namespace

bool hasConditions(const labour::RuleSet& rules) {
    return std::ranges::any_of(labour::rulebook(), [&](const labour::Rule& rule) {
        return rule.group == labour::Group::Condition && rule.isOn(rules);
    });
}

QDate nextRosterStart(const Project& project) {
    const QDate today = QDate::currentDate();
    return project.rosters.empty() ? today.addDays(1 - today.day()).addMonths(1)
                                   : toQDate(project.rosters.back().end());
}

ConditionsOffer::ConditionsOffer(const std::function<void()>& onAccept)
    : cost_(paragraph({}, Tone::Muted)),
      ask_(linkButton(Text::tr("What do they cost in crews?"), [this] { workOutCost(); })),
      job_(new Job(this)) {
    makeCard(this);
    QLabel* text =
        paragraph(Text::tr("Suggested, for a roster that people will work: a day off each week, a weekend "
                           "off each month, and starts within three hours of the day before."));
    QWidget* words = widgetOf(columnOf({text, cost_, ask_}));
    QBoxLayout* row = rowOf({words, button(Text::tr("Use these conditions"), onAccept)});
    row->setStretchFactor(words, 1);
    row->setContentsMargins(12, 8, 12, 8);
    setLayout(row);
    connect(job_, &Job::failed, this,
            [this](const Problems& problems) { cost_->setText(describe(problems, 1).join(' ')); });
    hide();
}

void ConditionsOffer::follow(Project project) {
    // The cost does not depend on these, so a change to them is no reason to start again.
    project.crews.clear();
    project.olderPreset.reset();
    project.shown = project.lines.constFirst().id;
    if (project != project_) {
        project_ = std::move(project);
        hasCost_ = false;
        job_->cancel();
    }
    setVisible(!hasConditions(project_.rules));
    refresh();
}

void ConditionsOffer::showEvent(QShowEvent* event) {
    QFrame::showEvent(event);
    refresh();
}

void ConditionsOffer::hideEvent(QHideEvent* event) {
    QFrame::hideEvent(event);
    job_->cancel();
}

void ConditionsOffer::refresh() {
    if (!isVisible() || hasCost_ || job_->isRunning()) {
        return;
    }
    if (project_.allTrips().size() <= mostTripsUnasked) {
        workOutCost();
    } else {
        cost_->hide();
        ask_->show();
    }
}

void ConditionsOffer::workOutCost() {
    ask_->hide();
    cost_->show();
    cost_->setText(Text::tr("Working out what they cost in crews…"));
    const QDate start = nextRosterStart(project_);
    job_->start(
        [project = project_, start](const Watch& watch) { return costOfConditions(project, start, watch); },
        [this, start](const std::optional<ConditionsCost>& cost) {
            hasCost_ = true;
            cost_->setText(
                costText(cost, start) +
                (cost ? ' ' + Text::tr("These are the fewest that the search found.") : QString()));
        });
}

} // namespace homeward::ui
