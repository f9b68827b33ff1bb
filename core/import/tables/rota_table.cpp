#include "import/tables/rota_table.h"

#include "text/days.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

struct RotaColumns {
    int firstRow = 0;
    std::array<int, daysInWeek> days{-1, -1, -1, -1, -1, -1, -1};
    int crew = -1;
};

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
std::optional<RotaColumns> findRotaColumns(const Table& table) {
    constexpr int deepestHeader = 20;
    constexpr int fewestDays = 5;
    static const QRegularExpression crewWord("^(crew|driver|name|this week|екіпаж|водій|піб|водитель)\\b",
                                             QRegularExpression::CaseInsensitiveOption |
                                                 QRegularExpression::UseUnicodePropertiesOption);
    for (int row = 0; row < std::min(table.rows(), deepestHeader); ++row) {
        RotaColumns found{row + 1};
        for (int column = table.columns() - 1; column >= 0; --column) {
            if (const auto day = weekdayOfHeader(table.at(row, column).text)) {
                found.days.at(*day) = column;
            } else if (table.at(row, column).text.contains(crewWord)) {
                found.crew = column;
            }
        }
        if (daysInWeek - std::ranges::count(found.days, -1) >= fewestDays) {
            return found;
        }
    }
    return table.columns() == daysInWeek ? std::optional(RotaColumns{0, {0, 1, 2, 3, 4, 5, 6}})
                                         : std::nullopt;
}

QString withoutTimes(QString text) {
    static const QRegularExpression times(R"(\s+\(?\d\d?[:.]\d\d.*$)");
    return text.simplified().remove(times);
}

class RotaReader {
public:
    explicit RotaReader(const UsualWeeks& weeks) : weeks_(weeks) {}

    /// It has no rows if the table names no duty.
    rota::Rota read(const Table& table, const RotaColumns& columns, rota::Rota rota) {
        depot_.reset();
        for (int row = columns.firstRow; row < table.rows() && errors.size() < limits::problems; ++row) {
            const auto isBlank = [&](int column) { return table.at(row, column).isEmpty(); };
            if (std::ranges::all_of(columns.days, isBlank) && isBlank(columns.crew)) {
                continue;
            }
            rota::Row& own = rota.rows.emplace_back(
                rota::Row{.crew = {table.at(row, columns.crew).text.simplified().toStdString()}});
            for (int day = 0; day < daysInWeek; ++day) {
                own.cells.at(day) = cellOf(table.at(row, columns.days.at(day)).text.simplified(), day,
                                           table.place(row, columns.days.at(day)), rota.size());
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
    static const QStringList spare{"spare", "sp", "reserve", "res", "standby", "резерв", "рез", "р"};
    static const QStringList off{"",  "off", "day off", "rest", "rd",       "r",   "x",    "-",    "–",
                                 "—", "→",   "в",       "вих",  "вихідний", "вых", "frei", "repos"};
    const QString word = withoutTimes(text).toLower().remove('.');
    return spare.contains(word) || off.contains(word) ? std::optional(rota::Cell{{}, spare.contains(word)})
                                                      : std::nullopt;
}

QString unknownDutyText(const QString& text, int day) {
    return Text::tr("%1 has no duty %2. Write a duty's number, spare or off.")
        .arg(weekdayText(day), quoted(withoutTimes(text)));
}

RotaTables readRotaTables(const Workbook& book, const UsualWeeks& weeks, rota::Kind kind, Date from) {
    RotaTables found{{}, book.remarks};
    RotaReader reader(weeks);
    for (const Table& table : book.sheets) {
        if (table.hidden || table.rows() == 0) {
            continue;
        }
        std::ranges::move(omissionRemarks(table), std::back_inserter(found.remarks));
        const std::optional<RotaColumns> columns = findRotaColumns(table);
        rota::Rota rota =
            columns ? reader.read(table, *columns,
                                  {.name = {}, .kind = kind, .from = mondayOf(from), .isByHand = true})
                    : rota::Rota{};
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
