#include "ui/day/now_panel.h"

#include "report/record/bus_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/day/call_cards.h"
#include "ui/day/call_list.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace homeward::ui {

using namespace roster;

namespace {

/// Titles, each with its crews. Those that have none are left out.
class Groups {
public:
    void add(int rank, const QString& title, const QString& crew) { names_[{rank, title}] << crew; }

    std::vector<Call> list() const {
        std::vector<Call> all;
        all.reserve(names_.size());
        for (const auto& [key, names] : names_) {
            all.push_back({key.second + " · " + QString::number(names.size()), {names.join(", ")}});
        }
        return all;
    }

private:
    std::map<std::pair<int, QString>, QStringList> names_;
};

Groups groupsOn(const RosterReport& report, int dayIndex) {
    using Mark = RosterReport::Mark;
    Groups groups;
    for (const CrewId crew : report.roster().crews.ids()) {
        const RosterReport::Day& day = report.day(crew, dayIndex);
        if (!day.shifts.empty() && day.mark != Mark::Leave && day.mark != Mark::Sick) {
            const ShiftKind kind = kindOf(report, report.shifts(crew)[day.shifts.front()]);
            const QString duty = RosterReport::dutyMark(report.shifts(crew)[day.shifts.front()]);
            groups.add(static_cast<int>(kind), kindTitle(kind),
                       (report.crewName(crew) + ' ' + (duty.isEmpty() ? duty : '(' + duty + ')')).trimmed());
        } else if (day.mark != Mark::None) {
            groups.add(static_cast<int>(shiftKinds.size()),
                       day.mark == Mark::Off     ? Text::tr("Day off")
                       : day.mark == Mark::Spare ? Text::tr("Spare")
                       : day.mark == Mark::Away  ? Text::tr("Still away")
                                                 : stateTitle(CrewState::Kind::Absent),
                       report.crewName(crew));
        }
    }
    return groups;
}

QStringList faultsOn(const RosterReport& report, Date date) {
    QStringList lines;
    for (const int index :
         report.day(noCrew, static_cast<int>((date - report.roster().start).count())).roundTrips) {
        lines << workText(report, Work{index});
    }
    if (!lines.isEmpty()) {
        lines.prepend("! " + Text::tr("%n round trip(s) uncovered", nullptr, static_cast<int>(lines.size())));
    }
    for (const Breach& breach : report.breaches()) {
        if (breach.date == date && !breach.isInOneRoundTrip) {
            lines << "! " + report.breachText(breach);
        }
    }
    return lines;
}

QStringList crewlessOn(const RosterReport& report, Date date) {
    QStringList lines;
    for (const DatedLeg& leg : report.crewless()) {
        if (keyOf(leg, report.roster().network).second == date) {
            lines << "! " + Text::tr("%1 has no crew.").arg(report.runText(leg));
        }
    }
    return lines;
}

} // namespace

NowPanel::NowPanel(const RosterCommands& commands, const std::function<void()>& findCover, CallCards* calls)
    : open_(paragraph()), findCover_(button(Text::tr("Find cover"), findCover)),
      later_(paragraph({}, Tone::Alert)), calls_(calls), whereTitle_(paragraph()), where_(new CallList) {
    QLabel* tellTitle = paragraph(Text::tr("Changes to tell"));
    makeHeading(tellTitle, 1.15);
    makeHeading(whereTitle_, 1.15);
    open_->setObjectName("open");
    findCover_->setObjectName("findCover");
    where_->setObjectName("where");
    toTell_ = widgetOf(columnOf({tellTitle, calls_, buttonFor(commands.forgetChanges)}));
    setLayout(columnOf({open_, findCover_, later_, toTell_, whereTitle_, where_, nullptr}));
    layout()->setSpacing(8);
}

void NowPanel::showDay(const RosterReport& report, const Project& project, Date date,
                       const std::map<CrewId, CrewState>& states) {
    const Roster& roster = report.roster();
    const auto dayIndex = static_cast<int>((date - roster.start).count());
    const QStringList toMend = faultsOn(report, date);
    const QStringList faults =
        toMend + crewlessOn(report, date) +
        busShortages(report, DateRange::of(date)).replaceInStrings(QRegularExpression("^"), "! ");
    open_->setText(faults.isEmpty() ? "✓ " + Text::tr("Every run is covered") : faults.join('\n'));
    setTone(open_, faults.isEmpty() ? Tone::Good : Tone::Alert);
    // A round trip that left before the roster began is given a crew by name, and not by a search.
    findCover_->setVisible(!toMend.isEmpty());
    const auto later = std::ranges::find_if(roster.roundTrips, [&](const RosteredRoundTrip& each) {
        return each.crew == noCrew && roster.dateOf(each) > date;
    });
    later_->setVisible(later != roster.roundTrips.end());
    later_->setText(later == roster.roundTrips.end()
                        ? QString()
                        : "! " + Text::tr("Work is uncovered on %1.").arg(dateText(roster.dateOf(*later))));

    const std::vector<Call> calls = callsToMake(report, project);
    calls_->showCalls(calls);
    toTell_->setVisible(!calls.empty());

    Groups groups = states.empty() ? groupsOn(report, dayIndex) : Groups();
    for (const auto& [crew, state] : states) {
        groups.add(static_cast<int>(state.kind), stateTitle(state.kind), report.crewName(crew));
    }
    whereTitle_->setText(states.empty() ? Text::tr("On this date") : Text::tr("Who is where now"));
    where_->showCalls(groups.list());
}

} // namespace homeward::ui
