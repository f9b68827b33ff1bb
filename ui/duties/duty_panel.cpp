#include "ui/duties/duty_panel.h"

#include "report/duties/duty_cards.h"
#include "ui/common/widgets.h"
#include "ui/duties/duty_output.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace homeward::ui {

DutyPanel::DutyPanel(DutyPlanner& planner)
    : planner_(planner), title_(new ShortLabel), subtitle_(paragraph({}, Tone::Muted)), verdict_(paragraph()),
      lines_(new QTableWidget(0, 2)), lock_(button({}, [this] { toggleLock(); })),
      print_(button(Text::tr("Print its card"), [this] {
          previewDuties(this, *report_, {false, true, false, duty_}, planner_.kindTitle(planner_.kind()));
      })) {
    makeCard(this);
    setObjectName("dutyPanel");
    setFixedWidth(fontMetrics().averageCharWidth() * 50);
    makeHeading(title_, 1.25);
    styleAsList(lines_, Text::tr("Duty cards"));
    lines_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    lines_->setFrameShape(NoFrame);
    lines_->setWordWrap(true);
    lines_->setAlternatingRowColors(false);
    lines_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    lines_->horizontalHeader()->hide();
    lines_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    lines_->horizontalHeader()->setStretchLastSection(true);
    lines_->verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    connect(lines_->horizontalHeader(), &QHeaderView::sectionResized, lines_,
            &QTableView::resizeRowsToContents);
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
    verdict_->setText(faults.isEmpty() ? "✓ " + Text::tr("Keeps your rules and the agreement")
                                       : "! " + faults);
    setTone(verdict_, faults.isEmpty() ? Tone::Good : Tone::Alert);
    verdict_->setVisible(duty_ >= 0 || !faults.isEmpty());
    lock_->setVisible(duty_ >= 0);
    print_->setVisible(duty_ >= 0);
    lines_->setRowCount(static_cast<int>(card.lines.size()));
    for (int index = 0; const Card::Line& line : std::as_const(card.lines)) {
        auto* time = new QTableWidgetItem(line.time);
        time->setForeground(colours().muted);
        time->setTextAlignment(Qt::AlignLeft | Qt::AlignTop);
        auto* text = new QTableWidgetItem((line.text + '\n' + line.detail).trimmed());
        QFont font = lines_->font();
        font.setBold(line.isStressed);
        text->setFont(font);
        text->setTextAlignment(Qt::AlignLeft | Qt::AlignTop);
        lines_->setItem(index, 0, time);
        lines_->setItem(index++, 1, text);
    }
    lines_->resizeRowsToContents();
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
