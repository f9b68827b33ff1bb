#include "ui/dates/week_bar.h"

#include "project/project_dates.h"
#include "text/dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"
#include "ui/dates/year_strip.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// A week belongs to the year of its Thursday.
DateRange weeksOfYearAround(Date monday) {
    const int year = toQDate(monday).addDays(3).year();
    return {mondayOf(fromQDate({year, 1, 4})), mondayOf(fromQDate({year + 1, 1, 4}))};
}

} // namespace

WeekBar::WeekBar(Document& document)
    : document_(document), date_(new DateBox("week", toQDate(planningWeek(document.project())))),
      strip_(new YearStrip), differences_(new ShortLabel) {
    makeCard(this);
    const auto step = [this](const QString& arrow, const QString& name, int days) {
        QPushButton* link =
            linkButton(arrow, [this, days] { document_.showWeek(toQDate(monday_).addDays(days)); });
        link->setAccessibleName(name);
        link->setToolTip(name);
        return link;
    };
    QLabel* title = plainLabel(Text::tr("The week of"));
    title->setBuddy(date_);
    differences_->setObjectName("differences");
    QBoxLayout* column =
        columnOf({widgetOf(rowOf({title, step("◂", Text::tr("The week before"), -daysInWeek), date_,
                                  step("▸", Text::tr("The week after"), daysInWeek), strip_})),
                  differences_});
    column->setContentsMargins(12, 3, 10, 4);
    column->setSpacing(2);
    setLayout(column);
    hide();

    // A typed date counts once it is finished, and a picked one at once.
    connect(date_, &DateBox::dateChanged, this, [this](QDate date) {
        if (!date_->isModified()) {
            document_.showWeek(date);
        }
    });
    connect(date_, &QLineEdit::editingFinished, this, [this] {
        date_->setDate(date_->date());
        document_.showWeek(date_->date());
    });
    connect(strip_, &YearStrip::weekChosen, this,
            [this](Date monday) { document_.showWeek(toQDate(monday)); });
    connect(&document, &Document::changed, this, &WeekBar::follow);
    // Once it has a parent, or it would open as a window of its own.
    QMetaObject::invokeMethod(this, &WeekBar::follow, Qt::QueuedConnection);
}

void WeekBar::follow() {
    const Project& project = document_.project();
    setVisible(project.isDated());
    if (isHidden()) {
        job_.cancel();
        return;
    }
    monday_ = planningWeek(project);
    const QSignalBlocker blocker(date_);
    date_->setDate(project.week.isValid() ? project.week : toQDate(monday_));
    strip_->markWeek(monday_);
    job_.start(
        [project, weeks = weeksOfYearAround(monday_)](const Watch&) {
            const std::vector<ScheduledTrip> trips = scheduledTrips(project);
            return YearStrip::Year{weeks, kindsOfWeeks(trips, project.holidays, weeks),
                                   unusualDates(trips, project.holidays, weeks)};
        },
        [this](YearStrip::Year year) {
            strip_->showYear(std::move(year));
            showDifferences();
        });
}

void WeekBar::showDifferences() {
    const QStringList lines = strip_->differences(monday_);
    // The line stays for a usual week too, so that the views below hold still from week to week.
    differences_->setText(lines.isEmpty() ? Text::tr("A usual week.") : lines.join(' '));
    setTone(differences_, lines.isEmpty() ? Tone::Muted : Tone::Plain);
}

} // namespace homeward::ui
