#include "ui/day/now_panel.h"

#include "report/shift_words.h"
#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/day/call_list.h"

#include <QBoxLayout>
#include <QPushButton>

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
        if (!day.shifts.empty()) {
            const ShiftKind kind = kindOf(report, report.shifts(crew)[day.shifts.front()]);
            groups.add(static_cast<int>(kind), kindTitle(kind), report.crewName(crew));
        } else if (day.mark != Mark::None) {
            groups.add(static_cast<int>(shiftKinds.size()),
                       day.mark == Mark::Off    ? Text::tr("Day off")
                       : day.mark == Mark::Away ? Text::tr("Still away")
                                                : stateTitle(CrewState::Kind::Absent),
                       report.crewName(crew));
        }
    }
    return groups;
}

} // namespace

NowPanel::NowPanel(const RosterCommands& commands, const std::function<void()>& findCover)
    : open_(paragraph()), findCover_(button(Text::tr("Find cover"), findCover)), calls_(new CallList),
      whereTitle_(paragraph()), where_(new CallList) {
    QLabel* tellTitle = paragraph(Text::tr("Changes to tell"));
    makeHeading(tellTitle, 1.15);
    makeHeading(whereTitle_, 1.15);
    open_->setObjectName("open");
    where_->setObjectName("where");
    toTell_ = widgetOf(columnOf({tellTitle, calls_, buttonFor(commands.forgetChanges)}));
    setLayout(columnOf({open_, findCover_, toTell_, whereTitle_, where_, nullptr}));
    layout()->setSpacing(8);
}

void NowPanel::showDay(const RosterReport& report, Date date, const std::map<CrewId, CrewState>& states) {
    const Roster& roster = report.roster();
    const auto dayIndex = static_cast<int>((date - roster.start).count());
    QStringList open;
    for (const int index : roster.uncovered() > 0 ? report.day(noCrew, dayIndex).roundTrips : Work()) {
        open << workText(report, Work{index});
    }
    open_->setText(open.isEmpty()
                       ? "✓ " + Text::tr("Every run is covered")
                       : "! " +
                             Text::tr("%n round trip(s) uncovered", nullptr, static_cast<int>(open.size())) +
                             '\n' + open.join('\n'));
    setTone(open_, open.isEmpty() ? Tone::Good : Tone::Alert);
    findCover_->setVisible(!open.isEmpty());

    const std::vector<Call> calls = callsAbout(report, roster.had);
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
