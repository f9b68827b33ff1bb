#include "report/record/signing_on.h"

#include "project/record/fact_edits.h"
#include "report/record/bus_words.h"
#include "report/shift_words.h"
#include "roster/standby.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

/// Its duties' numbers, or else its trips.
QString dutyOfShift(const RosterReport& report, const Shift& shift) {
    QStringList names;
    std::ranges::transform(shift.labels, std::back_inserter(names), RosterReport::dutyName);
    for (const DatedLeg& leg : shift.legs) {
        if (isStandby(leg)) {
            names << kindTitle(ShiftKind::Standby);
        } else if (leg.errand != DatedLeg::Errand::None ||
                   (shift.labels.empty() && leg.kind == DatedLeg::Kind::Drive)) {
            names << report.tripTitle(leg);
        }
    }
    constexpr qsizetype most = 4;
    names.removeAll(QString());
    names.removeDuplicates();
    return names.mid(0, most).join(", ") + (names.size() > most ? "…" : "");
}

} // namespace

QStringList signingOnHeader() {
    return {Text::tr("Sign-on", "its time of day"),
            Text::tr("Duty", "a numbered one"),
            Text::tr("Bus"),
            Text::tr("Crew"),
            Text::tr("Phone"),
            Text::tr("Sign-off", "its time of day"),
            Text::tr("Notes")};
}

std::vector<SigningOn> signingOnList(const RosterReport& report, Date date) {
    const std::vector<BusWork> buses = busWorkOn(report, report.roster().dates());
    std::vector<SigningOn> list;
    for (const CrewId crew : report.crews()) {
        for (const int index :
             report.day(crew, static_cast<int>((date - report.roster().start).count())).shifts) {
            const Shift& shift = report.shifts(crew)[index];
            const QString phone =
                crew == noCrew ? QString() : QString::fromStdString(report.roster().crews[crew].phone);
            list.push_back({crew,
                            shift,
                            factOf(report.rosters(), shift).isTicked,
                            {signOnText(report, shift), dutyOfShift(report, shift),
                             busesText(report, shift, buses), report.crewName(crew), phone,
                             signOffText(report, shift), recordLines(report, shift).join(" · ")}});
        }
    }
    std::ranges::stable_sort(list, {}, [](const SigningOn& each) { return each.shift.duty.begins; });
    return list;
}

} // namespace homeward
