#include "ui/roster/standing_notice.h"

#include "project/planning.h"
#include "project/roster_edits.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {

namespace {

QStringList goneWithWork(const RosterReport& report, const Desk& desk) {
    QStringList names;
    for (const roster::CrewId id : report.roster().crews.ids()) {
        const roster::Crew& crew = report.roster().crews[id];
        const roster::Work& work = report.totals(id).roundTrips;
        if (crew.isListed && !work.empty() &&
            report.roster().roundTrips[work.back()].departs() > desk.now() &&
            std::ranges::none_of(desk.project().crews,
                                 [&](const roster::Crew& each) { return each.isSameAs(crew); })) {
            names << report.crewName(id);
        }
    }
    return names;
}

} // namespace

StandingNotice::StandingNotice(RosterEditor& editor, const RosterCommands& commands)
    : editor_(editor), text_(paragraph()), repair_(buttonFor(commands.repair)),
      name_(buttonFor(commands.nameCarried)) {
    text_->setObjectName("standing");
    QBoxLayout* row = rowOf({text_, name_, repair_});
    row->setStretchFactor(text_, 1);
    setLayout(row);
    hide();
    job_.giveWay();
}

void StandingNotice::follow() {
    showStanding();
    if (!editor_.report()) {
        return;
    }
    std::pair question(editor_.desk().project(), editor_.report()->roster().start);
    question.first.week = {};
    question.first.shown = question.first.lines.constFirst().id;
    if (std::exchange(checked_, question) == question) {
        return;
    }
    job_.start(
        [question, now = editor_.desk().now()](const Watch& watch) {
            const auto& [project, start] = question;
            const auto stored = std::ranges::find(project.rosters, start, &roster::Roster::start);
            if (stored == project.rosters.end() || !faultsInTimetables(project).isEmpty()) {
                return Standing();
            }
            const bool isStale = isOutOfDate(project, project.rosters.indexFrom(start), now, watch);
            return Standing{start, isStale,
                            !isStale && stored->choice.way == roster::Way::Shortest &&
                                !followsPlan(project, *stored, watch),
                            nextRosterNeedsRepair(project, project.rosters.indexFrom(start))};
        },
        [this](Standing standing) {
            standing_ = standing;
            showStanding();
        });
}

void StandingNotice::showStanding() {
    const auto& report = editor_.report();
    const Standing standing = report && standing_.start == report->roster().start ? standing_ : Standing();
    QStringList faults;
    if (standing.isStale) {
        faults << Text::tr(
            "The roster is out of date: its trips, rules or crews have changed since it was made.");
    }
    const QStringList gone = report ? goneWithWork(*report, editor_.desk()) : QStringList();
    if (!gone.isEmpty()) {
        faults << Text::tr("No longer listed, but still rostered: %1.").arg(gone.join(", "));
    }
    if (standing.harmsNext) {
        faults << Text::tr("The next roster now breaks a rule. Repair it too.");
    }
    if (report && !report->feedDates().isEmpty()) {
        faults << withLocalDates(report->feedDates());
    }
    setTone(text_, faults.isEmpty() ? Tone::Plain : Tone::Alert);
    const bool lacksCrews = report && !report->crewless().empty() && !report->roster().carriedIn.empty() &&
                            report->crewless().back().arrives > editor_.desk().now();
    if (lacksCrews) {
        faults << report->crewlessText();
    }
    name_->setVisible(lacksCrews);
    if (standing.isOffPlan) {
        faults << Text::tr("The plan now has other round trips. To take them, choose Plan again.");
    }
    text_->setText(faults.join(' '));
    repair_->setVisible(standing.isStale || !gone.isEmpty());
    setVisible(!faults.isEmpty());
}

} // namespace homeward::ui
