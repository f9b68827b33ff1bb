#include "report/shift_words.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"
#include "ui/print/sheets.h"

namespace homeward::ui {

namespace {

using namespace roster;
using Mark = RosterReport::Mark;

constexpr qsizetype weekColumn = 6;

QString markWords(Mark mark) {
    return std::array{Text::tr("Day off"), Text::tr("Still away"),   Text::tr("Leave"),
                      Text::tr("Sick"),    Text::tr("Not employed"), Text::tr("Spare: ready to be called")}
        .at(static_cast<std::size_t>(mark));
}

QString restText(const RosterReport& report, CrewId crew, Date date, Mark mark) {
    const auto endsThen = [&](const Shift& shift) {
        return !shift.endsAway &&
               report.roster().network.zones[shift.legs.back().to].dateAt(shift.duty.ends) == date;
    };
    const auto last = std::ranges::find_if(report.shifts(crew), endsThen);
    return mark == Mark::Away && last != report.shifts(crew).end()
               ? Text::tr("Free from %1").arg(signOffText(report, *last))
               : markWords(mark);
}

QString breaksText(const RosterReport& report, const Shift& shift) {
    QStringList texts;
    for (std::size_t index = 0; index < shift.legs.size(); ++index) {
        const DatedLeg& leg = shift.legs[index];
        if (leg.placedBreaks.empty() && leg.breaks > Minutes(0)) {
            texts << Text::tr("%1 on the way").arg(hoursText(leg.breaks));
        } else if (!shift.labels.empty()) {
            // A listed trip names its own, but a duty is listed by its pieces.
            texts << report.breakTexts(leg);
        }
        const Moment next = index + 1 < shift.legs.size() ? shift.legs[index + 1].departs : leg.arrives;
        if (next - leg.arrives >= 2 * shortestBreak) {
            texts << timeAt(report, leg.to, leg.arrives) + "–" + timeAt(report, leg.to, next);
        }
    }
    return texts.join(", ");
}

/// Of the week's dates up to this one that the roster has.
QString weekText(const RosterReport& report, CrewId crew, Date date) {
    Minutes sum{};
    for (Date each = std::max(mondayOf(date), report.roster().start); each <= date; ++each) {
        sum += report.day(crew, static_cast<int>((each - report.roster().start).count())).hours.total();
    }
    return hoursText(sum);
}

QStringList shiftRow(const RosterReport& report, const Shift& shift) {
    const auto onDate = [&](PlaceId place, Moment moment) {
        return clockText(report.roster().network.zones[place].toLocal(moment) - shift.date, Minutes(0));
    };
    QStringList legs;
    for (const DatedLeg& leg : shift.legs) {
        legs << legText(report, leg, true);
    }
    if (!shift.labels.empty()) {
        QStringList names;
        std::ranges::transform(shift.labels, std::back_inserter(names), RosterReport::dutyName);
        legs = QStringList{Text::tr("Duty %1").arg(names.join(" + ")), piecesText(report, shift)};
    }
    Minutes worked = shift.duty.length();
    std::ranges::for_each(shift.labels, [&](const DutyLabel& label) { worked -= label.unpaid.length(); });
    return {dateText(shift.date),
            onDate(shift.legs.front().from, shift.duty.begins),
            (legs + recordLines(report, shift)).join(" · "),
            breaksText(report, shift),
            onDate(shift.legs.back().to, shift.duty.ends),
            hoursText(worked),
            {},
            shift.endsAway ? report.placeName(shift.legs.back().to) : QString()};
}

Pages::Table monthOf(const RosterReport& report, CrewId crew, DateRange dates) {
    const Roster& roster = report.roster();
    Pages::Table table{
        QStringList{report.crewName(crew), depotText(report.crewDepot(crew)), datesTitle(dates)}.join(" · "),
        {Text::tr("Date"), Text::tr("Sign-on", "its time of day"), Text::tr("Trips"), Text::tr("Breaks"),
         Text::tr("Sign-off", "its time of day"), Text::tr("Hours", "in a narrow column"), Text::tr("Week"),
         Text::tr("Night in")},
        {},
        {8.2, 6, 58, 14, 6.3, 5, 5, 8}};
    for (Date date = dates.first; date < dates.end; ++date) {
        const RosterReport::Day& day = report.day(crew, static_cast<int>((date - roster.start).count()));
        const qsizetype first = table.rows.size();
        for (const int index : day.shifts) {
            table.rows << shiftRow(report, report.shifts(crew)[index]);
        }
        if (day.shifts.empty()) {
            table.rows << QStringList{
                dateText(date), {}, restText(report, crew, date, day.mark), {}, {}, {}, {}, {}};
        }
        if (weekdayOf(date) == sunday || date == dates.last()) {
            table.rows.back()[weekColumn] = weekText(report, crew, date);
        }
        for (qsizetype row = first; row < table.rows.size() && weekdayOf(date) >= sunday - 1; ++row) {
            for (qsizetype column = 0; column < table.header.size(); ++column) {
                table.fills[{row, column}] = lightColours().night;
            }
        }
    }
    // The last round trip may come home in the next month.
    for (const Shift& shift : report.shifts(crew)) {
        if (shift.date >= roster.end() && dates.end == roster.end()) {
            table.rows << shiftRow(report, shift);
        }
    }
    const RosterReport::Totals& sum = report.totals(crew);
    table.lead << Text::tr("Hours: %1 · Driving: %2 · Days off: %3 · Nights away: %4")
                      .arg(hoursText(sum.hours.total()), hoursText(sum.hours.driving))
                      .arg(sum.daysOff)
                      .arg(sum.hours.nightsAway);
    if (roster.crews[crew].weeklyHours) {
        table.lead.back() += " · " + Text::tr("Contract: %1 (%2)")
                                         .arg(hoursText(sum.hours.contract),
                                              changeText(sum.hours.total() - sum.hours.contract));
    }
    if (const QString missing = report.missingBreaksText(crew); !missing.isEmpty()) {
        table.lead << "! " + missing;
    }
    for (const Breach& breach : report.breaches()) {
        if (breach.crew == crew) {
            table.lead << "! " + report.breachText(breach);
        }
    }
    return table;
}

/// In the largest type that keeps it to a page, if any that can be read does.
Pages::Table fitted(Pages& pages, const RosterReport& report, CrewId crew, DateRange dates) {
    Pages::Table table = monthOf(report, crew, dates);
    for (const double pointSize : {9.0, 8.25, 7.5, 6.75, 6.0}) {
        table.pointSize = pointSize;
        if (pages.fitsOnePage(table)) {
            return table;
        }
    }
    table.pointSize = 7.5;
    return table;
}

} // namespace

void addCrewMonth(Pages& pages, const RosterReport& report, CrewId crew) {
    const DateRange all = report.roster().dates();
    for (Date first = all.first; first < all.end; first += Days(daysOnPage)) {
        pages.addTable(fitted(pages, report, crew, all.within({first, first + Days(daysOnPage)})));
    }
}

} // namespace homeward::ui
