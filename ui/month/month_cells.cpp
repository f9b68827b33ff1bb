#include "ui/month/month_cells.h"

#include "report/date_words.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/widgets.h"

namespace homeward::ui {

using namespace roster;

constexpr int contractTotal = 3;

namespace {

QString dayText(const RosterReport& report, CrewId crew, int day) {
    QStringList shifts;
    for (const int index : report.day(crew, day).shifts) {
        const Shift& shift = report.shifts(crew)[index];
        shifts << (RosterReport::dutyMark(shift) + ' ' + signOnText(report, shift) + "–" +
                   signOffText(report, shift))
                      .trimmed();
    }
    return shifts.isEmpty() ? RosterReport::markText(report.day(crew, day).mark) : shifts.join(", ");
}

Work workOf(const RosterReport& report, CrewId crew, int day) {
    std::set<int> work;
    for (const int index : report.day(crew, day).shifts) {
        const Shift& shift = report.shifts(crew)[index];
        work.insert(shift.roundTrips.begin(), shift.roundTrips.end());
    }
    return {work.begin(), work.end()};
}

QString dayTooltip(const MonthCells& cells, const RosterEditor& editor, CrewId crew, int day) {
    constexpr qsizetype mostLines = 30;
    const RosterReport& report = *cells.report;
    QStringList lines{report.crewName(crew)};
    for (const int index : report.day(crew, day).shifts) {
        lines << shiftLines(report, report.shifts(crew)[index]);
    }
    if (lines.size() == 1) {
        lines << dateText(cells.dateOf(day)) + ": " + dayText(report, crew, day);
    } else if (lines.size() > mostLines) {
        lines = lines.mid(0, mostLines) << "…";
    }
    return (lines + editor.breachLines(workOf(report, crew, day))).join('\n');
}

QVariant columnData(const MonthCells& cells, int column, int role) {
    const int total = column - cells.days();
    if (role == Qt::DisplayRole) {
        return total >= 0 ? MonthCells::totalTitle(total) : dateText(cells.dateOf(column));
    }
    if (role != Qt::ToolTipRole) {
        return {};
    }
    if (total >= 0) {
        return QStringList{Text::tr("Hours from sign-on to sign-off, less unpaid gaps"),
                           Text::tr("Whole days off"), Text::tr("Whole weekends off"),
                           Text::tr("Hours over the contract, or under it")}
            .at(total);
    }
    const UnusualDates& unusual = cells.report->roster().unusual;
    const auto found = unusual.find(cells.dateOf(column));
    return plainTooltip(dateText(cells.dateOf(column)) +
                        (found == unusual.end() ? QString() : ": " + unusualText(found->second)) + '\n' +
                        Text::tr("Click a date to change its trips."));
}

QVariant rowData(const MonthCells& cells, const RosterEditor& editor, int row, int role) {
    const auto& [crew, heading] = cells.rows[row];
    const QString name = heading ? headingText(*cells.report, *heading) : cells.report->crewName(crew);
    if (role != Qt::ToolTipRole) {
        return role == Qt::DisplayRole ? name : QVariant();
    }
    const Handover* offered = heading ? nullptr : editor.offerTo(crew);
    return plainTooltip(name +
                        (offered != nullptr ? '\n' + handoverText(*cells.report, *offered) : QString()));
}

} // namespace

int MonthCells::totalColumns() const {
    const bool hasContracts =
        report && std::ranges::any_of(report->roster().crews, &Limit::has_value, &Crew::weeklyHours);
    return contractTotal + (hasContracts ? 1 : 0);
}

bool MonthCells::isDay(const QModelIndex& cell) const {
    return cell.isValid() && cell.column() < days() && !rows[cell.row()].heading;
}

Work MonthCells::workIn(const QModelIndex& cell) const {
    return isDay(cell) ? workOf(*report, crewOf(cell), cell.column()) : Work();
}

std::pair<int, int> MonthCells::placeOf(int roundTrip) const {
    const CrewId crew = report->roster().roundTrips[roundTrip].crew;
    const auto row =
        std::ranges::find_if(rows, [&](const RosterRow& each) { return each.crew == crew && !each.heading; });
    int day = 0;
    while (day < days() && !std::ranges::binary_search(workOf(*report, crew, day), roundTrip)) {
        ++day;
    }
    // A shift that signed on before the first date has no cell.
    return {static_cast<int>(row - rows.begin()), day % days()};
}

QString MonthCells::totalTitle(int total) {
    return QStringList{Text::tr("Hours", "in a narrow column"),
                       Text::tr("Off", "days off, in a narrow column"),
                       Text::tr("Wknd", "weekends off, in a narrow column"), QString("+/−")}
        .at(total);
}

QString MonthCells::totalText(CrewId crew, int total) const {
    if (crew == noCrew) {
        return {};
    }
    const RosterReport::Totals& totals = report->totals(crew);
    if (total == contractTotal) {
        const Limit contract =
            report->roster().crews[crew].weeklyHours ? Limit(totals.hours.contract) : std::nullopt;
        const auto over =
            std::chrono::round<std::chrono::hours>(totals.hours.total() - contract.value_or(Minutes(0)))
                .count();
        return contract ? (over > 0   ? "+"
                           : over < 0 ? "−"
                                      : "") +
                              QString::number(std::abs(over))
                        : QString();
    }
    const auto hours = static_cast<int>(std::chrono::round<std::chrono::hours>(totals.hours.total()).count());
    return QString::number(std::array{hours, totals.daysOff, totals.weekendsOff}.at(total));
}

GridModel::Source MonthCells::source(const RosterEditor& editor) const {
    const auto cell = [cells = *this, &editor](int row, int column, int role) -> QVariant {
        const auto& [crew, heading] = cells.rows[row];
        const bool isTotal = column >= cells.days();
        if (!heading && (role == Qt::DisplayRole || role == Qt::EditRole)) {
            return isTotal ? cells.totalText(crew, column - cells.days())
                           : dayText(*cells.report, crew, column);
        }
        if (heading || isTotal || (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)) {
            return {};
        }
        const QString text = dayTooltip(cells, editor, crew, column);
        return role == Qt::ToolTipRole ? plainTooltip(text) : text;
    };
    const auto header = [cells = *this, &editor](Qt::Orientation orientation, int section, int role) {
        return orientation == Qt::Horizontal ? columnData(cells, section, role)
                                             : rowData(cells, editor, section, role);
    };
    return {static_cast<int>(rows.size()), report ? days() + totalColumns() : 0, cell, header};
}

} // namespace homeward::ui
