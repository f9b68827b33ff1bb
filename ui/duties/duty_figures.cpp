#include "ui/duties/duty_figures.h"

#include "text/time_words.h"

#include <QBoxLayout>

namespace homeward::ui {

DutyFigures::DutyFigures()
    : buses_(new FigureCard("buses", Text::tr("Buses"))),
      duties_(new FigureCard("dutyCount", Text::tr("Duties"))),
      paid_(new FigureCard("paid", Text::tr("Paid time"))), cost_(new FigureCard("cost", Text::tr("Cost"))),
      present_(new FigureCard("present", Text::tr("Against ours today"))) {
    QBoxLayout* row = rowOf({buses_, duties_, paid_, cost_, present_});
    for (int index = 0; index < row->count(); ++index) {
        row->setStretch(index, 1);
    }
    row->setSpacing(8);
    setLayout(row);
}

void DutyFigures::showReport(const DutyReport* report, bool isBusy) {
    present_->setVisible(report != nullptr && report->yardsticks().present);
    if (report == nullptr) {
        for (FigureCard* card : {buses_, duties_, paid_, cost_}) {
            card->show("—", {});
        }
        return;
    }
    const duties::Verdict& verdict = report->verdict();
    showBuses(*report);
    const int mostSplits = report->day().rules.maxSplits;
    const QString splits = Text::tr("%n split(s)", nullptr, verdict.splits);
    duties_->show(QString::number(report->schedule().duties.size()),
                  mostSplits == 100 ? splits
                                    : Text::tr("%1; at most %2 % are allowed").arg(splits).arg(mostSplits));
    const double ratio = static_cast<double>(verdict.paid.count()) /
                         static_cast<double>(std::max(Minutes(1), report->timeOnTrips()).count());
    paid_->show(lengthText(verdict.paid),
                Text::tr("%1 for each hour of trips").arg(languageLocale().toString(ratio, 'f', 2)));
    if (!report->judged().isCovered()) {
        cost_->show(lengthText(verdict.cost), Text::tr("Without the work that has no duty"), Tone::Alert);
    } else if (const QString gap = report->gapText(); gap.isEmpty()) {
        cost_->show(lengthText(verdict.cost), isBusy ? Text::tr("Still working…") : QString());
    } else {
        const bool isLeast = verdict.cost <= report->yardsticks().leastCost;
        cost_->show(lengthText(verdict.cost),
                    isLeast ? Text::tr("Proven least for these blocks")
                            : Text::tr("%1 of the least for these blocks").arg(gap),
                    Tone::Good);
    }
    if (report->yardsticks().present) {
        showAgainstPresent(*report);
    }
}

void DutyFigures::showBuses(const DutyReport& report) {
    const auto buses = std::ssize(report.schedule().blocks);
    const std::optional<duties::FewestBuses>& fewest = report.yardsticks().fewest;
    if (!fewest || !report.day().nightsAway.empty() || buses < fewest->count) {
        buses_->show(QString::number(buses),
                     report.day().settings.keepsBlocks ? Text::tr("The timetable's blocks") : QString());
    } else if (buses == fewest->count) {
        buses_->show(QString::number(buses), Text::tr("Proven fewest"), Tone::Good);
    } else {
        buses_->show(QString::number(buses), Text::tr("The trips alone need %1").arg(fewest->count));
    }
}

void DutyFigures::showAgainstPresent(const DutyReport& report) {
    const duties::JudgedDay& present = *report.yardsticks().present;
    if (!present.isCovered() || !report.judged().isCovered()) {
        present_->show("—", Text::tr("Some trips have no duty"));
        return;
    }
    const Minutes change = report.verdict().cost - present.verdict.cost;
    present_->show(
        change == Minutes(0) ? Text::tr("The same cost") : Text::tr("%1 a day").arg(changeText(change)),
        Text::tr("Today: %1 on %2")
            .arg(Text::tr("%n duty(s)", nullptr, static_cast<int>(present.schedule.duties.size())),
                 Text::tr("%n bus(es)", nullptr, static_cast<int>(present.schedule.blocks.size()))),
        change < Minutes(0) ? Tone::Good : Tone::Muted);
}

} // namespace homeward::ui
