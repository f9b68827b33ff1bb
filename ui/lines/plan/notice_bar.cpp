#include "ui/lines/plan/notice_bar.h"

#include "project/line_view.h"
#include "report/company_words.h"
#include "report/overrule_words.h"
#include "ui/common/widgets.h"
#include "ui/lines/charts/loop_chart.h"
#include "ui/lines/plan/pins_dialog.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {
namespace {

std::optional<std::pair<Terminal, BadCell>> firstBadCell(const Desk& desk) {
    for (const Terminal from : terminals) {
        if (const auto cells = badCells(desk.project(), directionFrom(desk.line(), from)); !cells.empty()) {
            return std::pair(from, cells.front());
        }
    }
    return std::nullopt;
}

bool hasRides(const Plan& plan) {
    return std::ranges::any_of(plan.roundTrips,
                               [](const RoundTrip& each) { return each.passenger.has_value(); });
}

QString joinedText() {
    return Text::tr("Runs without a partner are joined into the company's round trips.");
}

} // namespace

NoticeBar::NoticeBar(Desk& desk)
    : desk_(desk), text_(paragraph()), action_(linkButton({}, [this] { act(); })),
      clear_(linkButton(Text::tr("Clear all"), [this] { clearOverrules(desk_.document); })) {
    makeCard(this);
    text_->setObjectName("notice");
    QBoxLayout* row = rowOf({text_, action_, clear_});
    row->setContentsMargins(12, 4, 8, 4);
    setLayout(row);
    connect(&desk.planner, &Planner::stateChanged, this, &NoticeBar::refresh);
    connect(&desk.planner, &Planner::comparisonsChanged, this, &NoticeBar::refresh);
    hide();
    QMetaObject::invokeMethod(this, &NoticeBar::refresh, Qt::QueuedConnection);
}

void NoticeBar::say(const QString& text, bool isAlert, const QString& action) {
    text_->setText(text);
    setTone(text_, isAlert ? Tone::Alert : Tone::Plain);
    action_->setText(action);
    action_->setVisible(!action.isEmpty());
    clear_->setVisible(desk_.planner.isReady() && !action.isEmpty());
    setVisible(!text.isEmpty());
}

void NoticeBar::refresh() {
    const Planner& planner = desk_.planner;
    const QStringList& causes = planner.causes();
    switch (planner.state()) {
    case Planner::State::Solving: break;
    case Planner::State::Waiting: {
        const bool hasBadCell = firstBadCell(desk_).has_value();
        if (!hasBadCell && LoopChart::isNeededFor(desk_)) {
            say(causes.front() + (desk_.line().isLoop() ? QString() : ' ' + joinedText()), false,
                Text::tr("Show them"));
            break;
        }
        const QString more =
            causes.size() > 1 && hasBadCell
                ? ' ' + Text::tr("… and %n more.", nullptr, static_cast<int>(causes.size() - 1))
                : QString();
        say(Text::tr("The plan is waiting. %1").arg(causes.front() + more), hasBadCell,
            hasBadCell ? Text::tr("Go to the cell") : QString());
        break;
    }
    case Planner::State::Stopped:
        say((Text::tr("Planning was stopped.") + ' ' + causes.join(' ')).trimmed(), true,
            Text::tr("Plan again"));
        break;
    case Planner::State::Ready: {
        const auto& faults = planner.solution()->betas.pinFaults();
        const QString fault =
            faults.empty()
                ? QString()
                : pinFaultText(faults.front(), desk_.project(), desk_.line().id, *planner.solution()) + ' ';
        const QString pins = fault + overrulesCostText(desk_);
        const bool leavesRuns = desk_.project().hasTransfers &&
                                (!planner.solution()->plan || hasRides(*planner.solution()->plan));
        say(QStringList{approachText(desk_.project(), desk_.line().id), leavesRuns ? joinedText() : QString(),
                        pins}
                .join(' ')
                .simplified(),
            !faults.empty(), pins.isEmpty() ? QString() : Text::tr("Show pins…"));
        break;
    }
    }
}

void NoticeBar::act() {
    if (const auto bad = firstBadCell(desk_)) {
        Q_EMIT cellRequested(bad->first, static_cast<int>(bad->second.row),
                             static_cast<int>(bad->second.field));
    } else if (desk_.planner.state() == Planner::State::Stopped) {
        desk_.planner.solve();
    } else if (LoopChart::isNeededFor(desk_)) {
        Q_EMIT companyRequested();
    } else {
        showPins(this, desk_);
    }
}

} // namespace homeward::ui
