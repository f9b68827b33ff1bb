#include "import/tables/rota_table.h"

#include "import/tables/table_words.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QLocale>
#include <QRegularExpression>

namespace homeward {
namespace {

QString roleOfWeekday(int day) {
    return QLocale::c().dayName(day + 1, QLocale::ShortFormat).toLower();
}

std::optional<int> weekdayOfHeader(const QString& header) {
    const std::optional<Weekdays> days =
        header.size() < 2 || header.front().isDigit() ? std::nullopt : parseDays(header);
    for (int day = 0; day < daysInWeek && days && days->count() == 1; ++day) {
        if (days->has(day)) {
            return day;
        }
    }
    return std::nullopt;
}

/// A company that does not run at weekends may leave those columns out.
bool isRotaHeader(const MappedSheet& sheet) {
    constexpr int fewestDays = 5;
    return std::ranges::count_if(sheet.headers, [](const QString& header) {
               return weekdayOfHeader(header).has_value();
           }) >= fewestDays;
}

void completeRotaColumns(MappedSheet& sheet) {
    const bool isBare = !sheet.hasHeader && sheet.roles.size() == daysInWeek;
    for (const int column : sheet.columns({})) {
        if (const auto day = isBare ? column : weekdayOfHeader(sheet.headers[column]);
            day && !sheet.has(roleOfWeekday(*day))) {
            sheet.roles[column] = roleOfWeekday(*day);
        }
    }
}

QString withoutTimes(const QString& text) {
    static const QRegularExpression times(R"(\s+\(?\d\d?[:.]\d\d.*$)");
    return text.simplified().remove(times);
}

class RotaReader {
public:
    explicit RotaReader(const UsualWeeks& weeks) : weeks_(weeks) {}

    /// It has no rows if the table names no duty.
    rota::Rota read(const MappedSheet& sheet, rota::Rota rota) {
        const Table& table = *sheet.table;
        std::array<int, daysInWeek> days{};
        for (int day = 0; day < daysInWeek; ++day) {
            days.at(day) = sheet.column(roleOfWeekday(day));
        }
        depot_.reset();
        for (int row = sheet.firstRow; row < table.rows() && errors.size() < limits::problems; ++row) {
            const auto isBlank = [&](int column) { return table.at(row, column).isEmpty(); };
            if (std::ranges::all_of(days, isBlank) && isBlank(sheet.column("crew"))) {
                continue;
            }
            rota::Row& own = rota.rows.emplace_back(
                rota::Row{.crew = {table.at(row, sheet.column("crew")).text.simplified().toStdString()}});
            for (int day = 0; day < daysInWeek; ++day) {
                own.cells.at(day) = cellOf(table.at(row, days.at(day)).text.simplified(), day,
                                           table.place(row, days.at(day)), rota.size());
            }
        }
        rota.depot = depot_.value_or(DepotId());
        rota.rows.resize(depot_ ? rota.rows.size() : 0);
        return rota;
    }

    Problems errors;

private:
    rota::Cell cellOf(const QString& text, int day, const FilePlace& place, int row) {
        const QString bare = withoutTimes(text);
        for (const auto& [depot, week] : weeks_) {
            const std::optional<rota::Cell> cell = readRotaCell(text, day, week);
            if (!cell) {
                continue;
            }
            const std::string& name = cell->duty;
            if (name.empty()) {
                return *cell;
            }
            if (const auto [first, isNew] = rows_.try_emplace({day, name}, row); !isNew) {
                errors.push_back(
                    {place, Text::tr("Duty %1 of %2 is in row %3 of the rota already.")
                                .arg(quoted(bare), weekdayText(day), QString::number(first->second))});
            } else if (depot_.value_or(depot) != depot) {
                errors.push_back(
                    {place,
                     Text::tr(
                         "Duty %1 is of another depot than the duties before it. Give each depot a sheet.")
                         .arg(quoted(bare))});
            }
            depot_ = depot_.value_or(depot);
            return {name};
        }
        errors.push_back({place, unknownDutyText(text, day)});
        return {};
    }

    const UsualWeeks& weeks_;
    std::optional<DepotId> depot_; ///< Of the table in hand.
    std::map<std::pair<int, std::string>, int> rows_;
};

} // namespace

std::optional<rota::Cell> readRotaCell(const QString& text, int day, const rota::Week& week) {
    for (const QString& name : {text.simplified(), withoutTimes(text)}) {
        if (week.find(day, name.toStdString())) {
            return rota::Cell{name.toStdString()};
        }
    }
    const QString word = withoutTimes(text);
    const bool isOff = QStringList{"", "-", "–", "—", "→"}.contains(word) || hasWord(word, "day-off");
    return isOff || hasWord(word, "spare") ? std::optional(rota::Cell{{}, !isOff}) : std::nullopt;
}

QString unknownDutyText(const QString& text, int day) {
    return Text::tr("%1 has no duty %2. Write a duty's number, spare or off.")
        .arg(weekdayText(day), quoted(withoutTimes(text)));
}

TableKind rotaTable() {
    TableKind kind{"ours",
                   {{"crew", Text::tr("Crew")}},
                   {{"crew", {"holder"}}},
                   isRotaHeader,
                   completeRotaColumns,
                   [](const MappedSheet& sheet) { return sheet.has(roleOfWeekday(0)) || sheet.hasHeader; }};
    for (int day = 0; day < daysInWeek; ++day) {
        kind.roles.push_back({roleOfWeekday(day), weekdayText(day)});
    }
    return kind;
}

RotaTables readRotaTables(const Workbook& book, const UsualWeeks& weeks, rota::Kind kind, Date from,
                          const Answers& answers) {
    RotaTables found;
    RotaReader reader(weeks);
    for (const MappedSheet& sheet : mapSheets(book, rotaTable(), answers, found.remarks)) {
        const Table& table = *sheet.table;
        rota::Rota rota =
            reader.read(sheet, {.name = {}, .kind = kind, .from = mondayOf(from), .isByHand = true});
        if (rota.rows.empty()) {
            found.remarks.push_back(
                {table.place(),
                 Text::tr(
                     "No rota is here. It needs a column for each weekday, with the numbers of duties.")});
            continue;
        }
        if (std::ranges::count(found.rotas, rota.depot, &rota::Rota::depot) > 0) {
            rota.name = table.name().toStdString();
            rota.hasOwnDuties = true;
        }
        found.rotas.push_back(std::move(rota));
    }
    refuseIfAny(std::move(reader.errors));
    if (found.rotas.empty()) {
        throw Refusal(
            {book.file},
            Text::tr("No rota is here. It needs a column for each weekday, with the numbers of duties."));
    }
    return found;
}

} // namespace homeward
