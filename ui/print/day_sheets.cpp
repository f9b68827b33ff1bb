#include "report/date_words.h"
#include "report/record/bus_words.h"
#include "report/record/signing_on.h"
#include "report/shift_words.h"
#include "roster/standby.h"
#include "text/dates.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"
#include "ui/print/sheets.h"

#include <QLocale>

namespace homeward::ui {

using namespace roster;

void addDaySheet(Pages& pages, const RosterReport& report, Date date) {
    const Roster& roster = report.roster();
    Pages::Table table{Text::tr("Day sheet") + " · " +
                           languageLocale().toString(toQDate(date), "dddd d MMMM yyyy"),
                       {Text::tr("Departure"), Text::tr("Trip"), Text::tr("From"), Text::tr("To"),
                        Text::tr("Arrival"), Text::tr("Crew"), Text::tr("Depot")},
                       {},
                       {2, 3, 4, 4, 2, 4, 4}};
    if (roster.hasDuties()) {
        table.header << Text::tr("Duty", "a numbered one") << Text::tr("Block");
        table.shares << 1.5 << 1.5;
    }
    std::multimap<Moment, std::tuple<const DatedLeg*, CrewId, QString>> runs;
    const auto isOnDate = [&](const DatedLeg& leg) {
        return roster.network.zones[leg.from].dateAt(leg.departs) == date;
    };
    for (const CrewId crew : report.crews()) {
        for (const Shift& shift : report.shifts(crew)) {
            for (const DatedLeg& leg : shift.legs) {
                if (isOnDate(leg) && leg.kind == DatedLeg::Kind::Drive) {
                    runs.emplace(leg.departs, std::tuple(&leg, crew, RosterReport::dutyMark(shift)));
                } else if (isOnDate(leg) && (leg.isOtherWork() || (leg.isHire() && leg.isRun()))) {
                    table.lead << legText(report, leg, false) + " · " + report.crewName(crew);
                } else if (isOnDate(leg) && isStandby(leg)) {
                    table.lead << Text::tr("On standby: %1, %2–%3")
                                      .arg(report.crewName(crew), signOnText(report, shift),
                                           timeAt(report, leg.to, leg.arrives + roster.rules.signOff));
                }
            }
        }
    }
    for (const DatedLeg& leg : report.crewless()) {
        if (isOnDate(leg)) {
            runs.emplace(leg.departs, std::tuple(&leg, noCrew, QString()));
        }
    }
    for (const auto& [departs, run] : runs) {
        const auto& [leg, crew, duty] = run;
        if (crew == noCrew) {
            table.fills[{table.rows.size(), 5}] = lightColours().tint(lightColours().alert, 0.2);
        }
        table.rows << QStringList{timeAt(report, leg->from, departs),
                                  report.tripLabel(*leg),
                                  report.placeName(leg->from),
                                  report.placeName(leg->to),
                                  timeAt(report, leg->to, leg->arrives),
                                  report.crewName(crew),
                                  report.crewDepot(crew)};
        if (roster.hasDuties()) {
            table.rows.back() << duty << QString::fromStdString(leg->bus);
        }
    }
    if (roster.unusual.contains(date)) {
        table.lead << unusualLines({*roster.unusual.find(date)});
    }
    for (Pages::Table sized = table; const double pointSize : {table.pointSize, 7.5, 6.75}) {
        sized.pointSize = pointSize;
        if (pages.fitsOnePage(sized)) {
            table = sized;
            break;
        }
    }
    pages.addTable(table);
}

void addChanges(Pages& pages, const RosterReport& report, const QString& title, const CrewDays& changes) {
    Pages::Table table{title + " · " + datesTitle(report.roster().dates()),
                       {Text::tr("Crew"), Text::tr("Date"), Text::tr("Had"), Text::tr("Has now")},
                       {},
                       {3, 1.7, 6, 6}};
    for (const CrewDays::value_type& day : changes) {
        if (const auto [crew, date] = day.first; report.onlyCrew().value_or(crew) == crew) {
            const auto [had, has] = hadAndHas(report, day);
            table.rows << QStringList{report.crewName(crew), dateText(date), had, has};
        }
    }
    if (table.rows.isEmpty()) {
        table.lead << Text::tr("Nothing has changed.");
    }
    pages.addTable(table);
}

void addSigningOnList(Pages& pages, const RosterReport& report, Date date) {
    constexpr qsizetype tickColumn = 5;
    Pages::Table table{Text::tr("Signing on") + " · " +
                           languageLocale().toString(toQDate(date), "dddd d MMMM yyyy"),
                       signingOnHeader(),
                       {},
                       {2.2, 3.6, 2.8, 5, 4.2, 1, 2.2, 7},
                       8};
    table.header.insert(tickColumn, "✓");
    table.growsBy = 14;
    table.isUpright = true;
    table.lead = busShortages(report, DateRange::of(date));
    for (SigningOn& each : signingOnList(report, date)) {
        if (each.crew == noCrew) {
            table.fills[{table.rows.size(), 3}] = lightColours().tint(lightColours().alert, 0.2);
        }
        each.texts.insert(tickColumn, each.isTicked ? "✓" : "");
        table.rows << each.texts;
    }
    pages.addTable(table);
}

} // namespace homeward::ui
