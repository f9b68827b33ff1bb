#include "ui/duties/duty_panel.h"

#include "report/duties/duty_cards.h"
#include "ui/common/widgets.h"
#include "ui/duties/duty_output.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace homeward::ui {

DutyPanel::DutyPanel(DutyPlanner& planner)
    : planner_(planner), title_(new ShortLabel), subtitle_(paragraph({}, Tone::Muted)), verdict_(paragraph()),
      lines_(new QTreeWidget), lock_(button({}, [this] { toggleLock(); })),
      print_(button(Text::tr("Print its card"), [this] {
          previewDuties(this, *report_, {false, true, false, duty_}, planner_.kindTitle(planner_.kind()));
      })) {
    makeCard(this);
    setObjectName("dutyPanel");
    setFixedWidth(fontMetrics().averageCharWidth() * 50);
    makeHeading(title_, 1.25);
    lines_->setAccessibleName(Text::tr("Duty cards"));
    lines_->setColumnCount(2);
    lines_->setHeaderHidden(true);
    lines_->setRootIsDecorated(false);
    lines_->setFrameShape(NoFrame);
    lines_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    lines_->setTextElideMode(Qt::ElideMiddle);
    lines_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    setLayout(columnOf({title_, subtitle_, verdict_, lines_, widgetOf(rowOf({lock_, print_, nullptr}))}, 10));
}

void DutyPanel::showRow(const DutyReportPtr& report, const DutyRow* row) {
    report_ = report;
    duty_ = row != nullptr && row->of == DutyRow::Of::Duty ? row->index : -1;
    Card card;
    QString faults;
    if (duty_ >= 0) {
        card = dutyCard(*report, duty_);
        faults = breachesText(report->verdict().duties[duty_].breaches);
        lock_->setText(report->schedule().duties[duty_].isLocked ? Text::tr("Unlock") : Text::tr("Lock"));
        lock_->setEnabled(planner_.mayEdit() && &planner_.report()->judged() == &report->judged() &&
                          !report->schedule().duties[duty_].hasNightAway);
    } else if (row != nullptr && row->of == DutyRow::Of::Bus) {
        card = runningBoard(*report, row->index);
    } else if (row != nullptr) {
        card.title = Text::tr("No duty");
        faults = report->uncoveredLines().at(row->index);
    }
    title_->setText(card.title);
    subtitle_->setText(card.subtitle);
    verdict_->setText(faults.isEmpty() ? "✓ " + Text::tr("Keeps the law of a shift and the agreement")
                                       : "! " + faults);
    setTone(verdict_, faults.isEmpty() ? Tone::Good : Tone::Alert);
    verdict_->setVisible(duty_ >= 0 || !faults.isEmpty());
    lock_->setVisible(duty_ >= 0);
    print_->setVisible(duty_ >= 0);
    lines_->clear();
    for (const Card::Line& line : std::as_const(card.lines)) {
        auto* item = new QTreeWidgetItem(lines_, {line.time, line.text});
        QFont font = lines_->font();
        font.setBold(line.isStressed);
        item->setFont(1, font);
        item->setForeground(0, colours().muted);
        item->setToolTip(1, plainTooltip((line.text + '\n' + line.detail).trimmed()));
    }
}

void DutyPanel::toggleLock() {
    duties::DayPlan plan = report_->judged().plan;
    duties::DayPlan::Duty& duty =
        *std::ranges::find(plan.duties, report_->schedule().duties[duty_].name, &duties::DayPlan::Duty::name);
    duty.isLocked = !duty.isLocked;
    const QString name = duty.isLocked ? Text::tr("lock a duty") : Text::tr("unlock a duty");
    planner_.edit(name, std::move(plan));
}

} // namespace homeward::ui
