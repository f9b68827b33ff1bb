#include "project/import_edits.h"
#include "report/date_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/place_words.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/drawing/theme.h"
#include "ui/print/sheets.h"

namespace homeward::ui {

namespace {

using namespace roster;

constexpr double pointSize = 7.5;

Pages::Key keyOfChart() {
    Pages::Key key;
    for (const ShiftKind kind : shiftKinds) {
        key.emplace_back(lightColours().ofShift(kind), kindTitle(kind));
    }
    key.emplace_back(lightColours().tint(lightColours().alert, 0.2), Text::tr("Uncovered"));
    return key;
}

/// All who pass can read the wall, so it does not say who is ill.
QString markOnTheWall(RosterReport::Mark mark) {
    return mark == RosterReport::Mark::Sick ? Text::tr("absent", "in a narrow cell")
                                            : RosterReport::markText(mark);
}

/// One depot's crews on some dates. The row of noCrew has the depot's uncovered round trips.
class WallChart {
public:
    WallChart(const RosterReport& report, DepotId depot, DateRange dates)
        : report_(report), depot_(depot), dates_(dates) {}

    void addTo(Pages& pages) const {
        // A duty takes a third line, for its number.
        const std::size_t mostOnPage = report_.roster().hasDuties() ? 14 : 20;
        std::vector<CrewId> crews;
        std::ranges::copy_if(report_.crews(), std::back_inserter(crews), [&](CrewId crew) {
            return crew != noCrew ? report_.roster().crews[crew].depot == depot_
                                  : std::ranges::any_of(report_.shifts(noCrew),
                                                        [&](const Shift& each) { return isHere(each); });
        });
        const std::size_t count = std::max<std::size_t>(1, (crews.size() + mostOnPage - 1) / mostOnPage);
        const std::size_t crewsOnPage = (crews.size() + count - 1) / count;
        for (std::size_t first = 0; first < crews.size(); first += crewsOnPage) {
            const auto some = std::span(crews).subspan(first, std::min(crewsOnPage, crews.size() - first));
            QStringList under{Text::tr("A cell is a shift, from sign-on to sign-off.") + ' ' + marksLegend()};
            if (first + crewsOnPage >= crews.size()) {
                under << notes();
            }
            Pages::Table table = tableOf(some, nullptr);
            if (QStringList doubles; !pages.fitsOnePage(table, under, keyOfChart())) {
                table = tableOf(some, &doubles);
                under.insert(1, doubles.isEmpty() ? 0 : 1, "×2: " + doubles.join(" · "));
            }
            pages.addTable(table, under, keyOfChart());
        }
    }

private:
    bool isHere(const Shift& uncovered) const {
        return report_.roster().roundTrips[uncovered.roundTrips.front()].depot == depot_;
    }

    /// Short names leave more room for the times.
    double nameShare() const {
        qsizetype longest = 0;
        for (const CrewId crew : report_.crews()) {
            longest = std::max(longest, report_.crewName(crew).size());
        }
        return std::clamp(0.25 * static_cast<double>(longest), 2.0, 4.0);
    }

    Pages::Table heading() const {
        Pages::Table table{depotText(report_.depotName(depot_)) + " · " + datesTitle(dates_),
                           {Text::tr("Crew")},
                           {},
                           {nameShare()},
                           pointSize,
                           Qt::AlignHCenter};
        table.isChart = true;
        table.growsBy = 70;
        for (Date date = dates_.first; date < dates_.end; ++date) {
            if (weekdayOf(date) >= sunday - 1) {
                table.fills[{-1, table.header.size()}] = lightColours().border;
            }
            table.header << weekdayText(weekdayOf(date)) + '\n' + QString::number(toQDate(date).day()) +
                                (report_.roster().unusual.contains(date) ? "*" : "");
            table.shares << 1;
        }
        table.header << Text::tr("Hours", "in a narrow column");
        table.shares << 1.4;
        return table;
    }

    /// With `doubles`, a date's second shift goes there, and leaves its row as low as the others.
    Pages::Table tableOf(std::span<const CrewId> crews, QStringList* doubles) const {
        Pages::Table table = heading();
        for (const CrewId crew : crews) {
            addRow(table, crew, doubles);
        }
        return table;
    }

    void addRow(Pages::Table& table, CrewId crew, QStringList* doubles) const {
        QStringList cells{report_.crewName(crew)};
        Minutes hours{};
        for (Date date = dates_.first; date < dates_.end; ++date) {
            const RosterReport::Day& day =
                report_.day(crew, static_cast<int>((date - report_.roster().start).count()));
            const std::pair place(table.rows.size(), cells.size());
            QStringList lines;
            for (const int index : day.shifts) {
                if (const Shift& shift = report_.shifts(crew)[index]; crew != noCrew || isHere(shift)) {
                    const ShiftKind kind = kindOf(report_, shift);
                    table.fills[place] = crew == noCrew ? lightColours().tint(lightColours().alert, 0.2)
                                                        : lightColours().ofShift(kind);
                    lines << (RosterReport::dutyMark(shift) + '\n' + signOnText(report_, shift)).trimmed()
                          << signOffText(report_, shift) + (kind == ShiftKind::Standby ? "\n?" : "");
                }
            }
            if (weekdayOf(date) >= sunday - 1) {
                table.fills.try_emplace(place, lightColours().night);
            }
            if (doubles != nullptr && crew != noCrew && lines.size() == 4) {
                *doubles << QString("%1, %2: %3–%4, %5–%6")
                                .arg(cells.front(), dateText(date), lines[0], lines[1], lines[2], lines[3])
                                .replace('\n', ' ');
                lines = {lines[0], "×2"};
            }
            cells << (lines.isEmpty()                      ? markOnTheWall(day.mark)
                      : crew == noCrew && lines.size() > 2 ? "×" + QString::number(lines.size() / 2)
                                                           : lines.join('\n'));
            hours += day.hours.total();
        }
        table.rows << (cells << (crew == noCrew ? QString() : hoursText(hours)));
    }

    QStringList notes() const {
        const Roster& roster = report_.roster();
        QStringList lines{checkedRulesText(roster.rules)};
        for (const QString& line :
             QStringList{report_.missingBreaksText(), withLocalDates(report_.feedDates())} +
                 report_.strandedLines()) {
            if (!line.isEmpty()) {
                lines << "! " + line;
            }
        }
        if (dates_.first == roster.start && !report_.crewless().empty()) {
            lines << "! " + report_.crewlessText();
        }
        for (const QString& line : unusualLines(
                 {roster.unusual.lower_bound(dates_.first), roster.unusual.lower_bound(dates_.end)})) {
            lines << "* " + line;
        }
        for (const Breach& breach : report_.breaches()) {
            if (roster.crews[breach.crew].depot == depot_) {
                lines << "! " + report_.breachText(breach);
            }
        }
        return lines << Text::tr("Drawn up by ____________________        Approved by "
                                 "____________________        Date ____________");
    }

    const RosterReport& report_;
    DepotId depot_;
    DateRange dates_;
};

} // namespace

void addWallChart(Pages& pages, const RosterReport& report) {
    const DateRange all = report.roster().dates();
    for (Date first = all.first; first < all.end; first += Days(daysOnPage)) {
        for (const DepotId depot : report.depots()) {
            WallChart(report, depot, all.within({first, first + Days(daysOnPage)})).addTo(pages);
        }
    }
}

} // namespace homeward::ui
