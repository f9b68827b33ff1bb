#include "report/record/inspection.h"

#include "roster/periods.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace roster;

constexpr int inspectedKinds = 4;

/// Driving, other work, breaks and availability.
int inspectedKindOf(Period::Kind kind) {
    return kind == Period::Kind::Unpaid ? static_cast<int>(Period::Kind::Break)
                                        : std::min(static_cast<int>(kind), inspectedKinds - 1);
}

QString periodsText(const std::vector<Interval>& periods, const Zone& zone, Date date) {
    QStringList texts;
    Minutes sum{};
    for (const Interval time : periods) {
        const Minutes ends = zone.toLocal(time.ends) - date;
        texts << clockText(zone.toLocal(time.begins) - date) + "–" +
                     (ends == oneDay ? "24:00" : clockText(ends));
        sum += time.length();
    }
    return texts.isEmpty() ? QString() : texts.join(", ") + " (" + hoursText(sum) + ')';
}

} // namespace

QStringList inspectionHeader() {
    return {Text::tr("Date"), Text::tr("Driving"), Text::tr("Other work"), Text::tr("Breaks"),
            Text::tr("Availability")};
}

QList<QStringList> inspectionRows(const RosterReport& report, CrewId crew) {
    const Roster& roster = report.roster();
    const Zone& zone = roster.network.zoneOf(roster.crews[crew].depot);
    std::vector<std::array<std::vector<Interval>, inspectedKinds>> days(roster.days);
    for (const Shift& shift : report.shifts(crew)) {
        for (const auto& [kind, time] : periodsOf(shift)) {
            const DateRange dates = zone.datesOf(time).within(roster.dates());
            for (Date date = dates.first; date < dates.end; ++date) {
                const Interval day = zone.intervalOf(DateRange::of(date));
                days[(date - roster.start).count()]
                    .at(inspectedKindOf(kind))
                    .push_back({std::max(time.begins, day.begins), std::min(time.ends, day.ends)});
            }
        }
    }
    using Mark = RosterReport::Mark;
    QList<QStringList> rows;
    for (int day = 0; day < roster.days; ++day) {
        const Date date = roster.start + Days(day);
        QStringList row{dateText(date)};
        std::ranges::for_each(days[day], [&](const std::vector<Interval>& periods) {
            row << periodsText(periods, zone, date);
        });
        if (const Mark mark = report.day(crew, day).mark;
            row.mid(1).join(QString()).isEmpty() && mark != Mark::None) {
            row[1] = mark == Mark::Leave  ? Text::tr("Leave")
                     : mark == Mark::Sick ? Text::tr("Sick")
                                          : Text::tr("Rest");
        }
        rows << row;
    }
    return rows;
}

} // namespace homeward
