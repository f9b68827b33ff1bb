#include "ui/record/fact_dialogs.h"

#include "project/record/closing.h"
#include "project/record/fact_edits.h"
#include "report/record/record_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/edit_dialog.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace homeward::ui {
namespace {

using namespace roster;

int suggestedRun(const RosterEditor& editor, const std::vector<DatedLeg>& runs) {
    std::set<RunId> chosen;
    for (const int index : editor.chosen()) {
        for (const DatedLeg& leg : editor.report()->roster().roundTrips[index].legs) {
            chosen.insert(RunId::of(leg));
        }
    }
    const Moment at = editor.pointedAt().value_or(editor.desk().now());
    const auto nearest = std::ranges::min_element(runs, {}, [&](const DatedLeg& run) {
        const bool isMarked = run.kind == DatedLeg::Kind::Drive && run.trip == editor.markedTrip();
        return std::pair(!chosen.contains(RunId::of(run)) && !isMarked,
                         std::max({run.tripTime().begins - at, at - run.arrives, Minutes(0)}));
    });
    return static_cast<int>(nearest - runs.begin());
}

/// Those of the date, after those of the day before that end on it.
std::vector<DatedLeg> runsInSight(const Timeline& rosters, const Network& network, Date date) {
    std::vector<DatedLeg> runs = runsOn(rosters, date - Days(1));
    std::erase_if(runs,
                  [&](const DatedLeg& run) { return network.zones[run.to].dateAt(run.arrives) < date; });
    std::ranges::copy(runsOn(rosters, date), std::back_inserter(runs));
    return runs;
}

QString runEntry(const RosterReport& report, const DatedLeg& run, Date date) {
    const PlaceId from = RunId::of(run).from;
    return timeSeenFrom(date, report, from, run.tripTime().begins) + "–" +
           timeAt(report, run.to, run.arrives) + " · " +
           (run.isHire()
                ? report.errandText(run)
                : report.tripLabel(run) + " · " + report.placeName(from) + " → " + report.placeName(run.to));
}

QString delayEntry(Minutes delay) {
    return delay == Minutes(0) ? QString() : (delay > Minutes(0) ? "+" : "") + QString::number(delay.count());
}

/// The breaches that a fact brings, with the place for their reason.
class Consequences {
public:
    explicit Consequences(EditDialog& dialog)
        : dialog_(dialog), reason_(dialog.addText("reason", Text::tr("Reason for the breach"))) {}

    /// `without` lacks the fact.
    EditDialog::Outcome of(const Project& without, Project& with) const {
        const std::vector<StoredBreach> breaches = breachesGained(without.rosters, with.rosters);
        dialog_.showRow(reason_, !breaches.empty());
        if (!breaches.empty() && reason_->text().isEmpty() && !reason_->isModified()) {
            reason_->setText(reasonFor(with.rosters[breaches.front().roster], breaches.front().breach));
        }
        giveReason(with, breaches, {});
        const QStringList lines = breachLines(with, breaches);
        giveReason(with, breaches, reason_->text());
        return {lines.isEmpty() ? QStringList{Text::tr("It breaks no rule.")} : lines, !lines.isEmpty()};
    }

private:
    EditDialog& dialog_;
    QLineEdit* reason_;
};

} // namespace

void askLateBus(RosterEditor& editor, Date date) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the editor may get a new one meanwhile.
    const auto report = editor.report();
    const Project& before = editor.desk().project();
    const std::vector<DatedLeg> runs = runsInSight(before.rosters, report->roster().network, date);
    if (runs.empty()) {
        ask(editor.dialogParent(),
            Text::tr("No trip runs from %1 to %2.").arg(localText(date), localText(date)), {},
            {Text::tr("Close")});
        return;
    }
    QStringList entries;
    std::ranges::transform(runs, std::back_inserter(entries),
                           [&](const DatedLeg& run) { return runEntry(*report, run, date); });
    EditDialog dialog(editor.dialogParent(), Text::tr("Late bus on %1").arg(dateText(date)),
                      Text::tr("Record"));
    dialog.addNote(Text::tr("Type the minutes, like +40, or the real time. The timetable stays as it is, and "
                            "so does who drives."));
    QComboBox* trip = dialog.addChoice("trip", Text::tr("Trip"), entries, suggestedRun(editor, runs));
    QLineEdit* departs = dialog.addText("departs", Text::tr("Departure"), {}, Text::tr("On time"));
    QLineEdit* arrives = dialog.addText("arrives", Text::tr("Arrival"), {}, Text::tr("As late as it left"));
    QLineEdit* note = dialog.addText("note", Text::tr("Note"));
    QCheckBox* hold = dialog.addTick("hold", {});
    const Consequences consequences(dialog);
    (runs[trip->currentIndex()].tripTime().begins > editor.desk().now() ? departs : arrives)->setFocus();

    Project after;
    int shown = -1;
    const bool isTaken = dialog.ask([&] {
        const DatedLeg& run = runs[trip->currentIndex()];
        if (std::exchange(shown, trip->currentIndex()) != trip->currentIndex()) {
            const RunFact known = factOf(before.rosters, run);
            departs->setText(delayEntry(known.leftLate));
            arrives->setText(known.arrivedLate == known.leftLate ? QString()
                             : known.arrivedLate == Minutes(0)   ? "+0"
                                                                 : delayEntry(known.arrivedLate));
            note->setText(QString::fromStdString(known.note));
        }
        Project without = after = before;
        recordRun(without, run, {});
        recordRun(
            after, run,
            readRunFact({departs->text(), arrives->text(), note->text()}, run, report->roster().network));
        const std::vector<Hold> holds = holdsAfter(after.rosters, run);
        dialog.showRow(hold, !holds.empty());
        hold->setText(plainMenuText(holdsText(*report, holds)));
        if (hold->isChecked()) {
            holdRuns(after, holds);
        }
        refuseChangeOfClosed(before, after);
        return consequences.of(without, after);
    });
    if (isTaken) {
        editor.desk().document.edit(Text::tr("record the times of %1").arg(report->runText(runs[shown])),
                                    [&](Project& project) { project = after; });
    }
}

void askRealTimes(RosterEditor& editor, CrewId crew, const Shift& shift) {
    const auto report = editor.report();
    const Project& before = editor.desk().project();
    const ShiftFact known = factOf(before.rosters, shift);
    const QString whose = report->crewName(crew) + ", " + dateText(shift.date);
    const auto clock = [&](PlaceId place, std::optional<Moment> moment) {
        return moment ? timeAt(*report, place, *moment) : QString();
    };
    const PlaceId from = shift.legs.front().from;
    const PlaceId to = shift.legs.back().to;

    EditDialog dialog(editor.dialogParent(), Text::tr("What happened") + ": " + whose, Text::tr("Record"));
    dialog.addNote(
        Text::tr("Planned: %1–%2").arg(clock(from, shift.planned.begins), clock(to, shift.planned.ends)) +
        ". " + Text::tr("Leave empty what went as planned."));
    QLineEdit* signOn =
        dialog.addText("signOn", Text::tr("Sign-on", "its time of day"), clock(from, known.signOn));
    QLineEdit* signOff =
        dialog.addText("signOff", Text::tr("Sign-off", "its time of day"), clock(to, known.signOff));
    QLineEdit* note = dialog.addText("note", Text::tr("Note"), QString::fromStdString(known.note));
    const Consequences consequences(dialog);
    Project without = before;
    recordShift(without, editor.month(), shift, {});
    Project after;
    if (dialog.ask([&] {
            after = before;
            recordShift(after, editor.month(), shift, {signOn->text(), signOff->text(), note->text()});
            refuseChangeOfClosed(before, after);
            return consequences.of(without, after);
        })) {
        editor.desk().document.edit(Text::tr("record the times of %1").arg(whose),
                                    [&](Project& project) { project = after; });
    }
}

} // namespace homeward::ui
