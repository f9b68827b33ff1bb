#include "import/tables/holidays.h"

#include "import/tables/table_words.h"
#include "import/tables/yearly_dates.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

/// Sunday for an empty text, and a holiday with no service for "none". Nothing for anything but these or a
/// weekday.
std::optional<Holiday> holidayRunningAs(const QString& text) {
    if (text.isEmpty() || saysNoDays(text)) {
        return Holiday{{}, text.isEmpty() ? std::optional(sunday) : std::nullopt};
    }
    const QString words = hasWord(text.section(' ', 0, 0), "as") ? text.section(' ', 1) : text;
    const std::optional<Weekdays> days = parseDays(words) ? parseDays(words) : daysInTitle(words);
    for (int day = 0; day < daysInWeek; ++day) {
        if (days == Weekdays{day}) {
            return Holiday{{}, day};
        }
    }
    return std::nullopt;
}

QString runsAsError(const QString& text) {
    return Text::tr(
               "%1 is not what a holiday can run as. Write one weekday, such as Sun, or none for no service.")
        .arg(quoted(text));
}

/// "Fri 25 Dec 2026" without its weekday.
QString withoutWeekday(const QString& text) {
    static const QRegularExpression firstWord(R"(\A(\p{L}{2,})[.,]? +(?=.*\d))");
    const auto match = firstWord.match(text);
    const bool isWeekday = match.hasMatch() && parseDays(match.captured(1)) &&
                           !parseWrittenDate(text, DateOrder::DayFirst).isValid() && !lacksOnlyItsYear(text);
    return isWeekday ? text.sliced(match.capturedEnd()) : text;
}

/// Whether it is a date, a rule for one, or a mistake for one.
bool looksLikeDate(const QString& text) {
    static const QRegularExpression numbers(R"(\A\d+([-./])\d+\1\d+|\p{L} ?[-+] ?\d\d?\z)");
    const auto dates = parseDateSet(withoutWeekday(text), DateOrder::DayFirst);
    return (text.contains(numbers) && (text.front().isDigit() || hasWord(text, "easter"))) ||
           (dates && !dates->empty()) || lacksOnlyItsYear(withoutWeekday(text));
}

int yearIn(const QString& text) {
    static const QRegularExpression year(R"(\A\D*(20\d\d)\D*\z)");
    return year.match(text).captured(1).toInt();
}

bool holdsDates(const MappedSheet& sheet, int column) {
    const QStringList texts = sheet.sample(column);
    return !texts.isEmpty() && 2 * std::ranges::count_if(texts, looksLikeDate) >= texts.size();
}

/// Without a known header, the table begins at its first date, and a row of words above that heads it.
void beginAtFirstDate(MappedSheet& sheet) {
    constexpr int mostRowsAbove = 200;
    for (int row = 0; row < std::min(sheet.table->rows(), mostRowsAbove); ++row) {
        for (int column = 0; column < sheet.roles.size(); ++column) {
            if (looksLikeDate(sheet.table->at(row, column).text)) {
                sheet.firstRow = row;
                for (int each = 0; each < sheet.roles.size(); ++each) {
                    sheet.headers[each] = sheet.table->at(row - 1, each).text;
                }
                if (!sheet.has("date")) {
                    sheet.roles[column] = "date";
                }
                return;
            }
        }
    }
}

bool holdsOwnWeekdays(const MappedSheet& sheet, int column) {
    for (int row = sheet.firstRow; row < sheet.table->rows(); ++row) {
        const QString& text = sheet.table->at(row, column).text;
        const QString written = withoutWeekday(sheet.text(row, "date"));
        const auto isOwn = [&](DateOrder order) {
            const QDate date = parseWrittenDate(written, order);
            return date.isValid() && dayReadings(text).contains({date.dayOfWeek() - 1});
        };
        // Of a date with no year, only a header can say that a weekday is the one whose trips run.
        if (!text.isEmpty() && !isOwn(DateOrder::DayFirst) && !isOwn(DateOrder::MonthFirst) &&
            !(lacksOnlyItsYear(written) && sheet.hasHeader && !dayReadings(text).empty())) {
            return false;
        }
    }
    return true;
}

void completeHolidayColumns(MappedSheet& sheet) {
    if (!sheet.hasHeader || !sheet.has("date")) {
        beginAtFirstDate(sheet);
    }
    for (const int column : sheet.has("date") ? sheet.columns({}) : std::vector<int>()) {
        const QStringList texts = sheet.sample(column);
        const QString& header = sheet.headers[column];
        QString& role = sheet.roles[column];
        if (holdsDates(sheet, column)) {
            role = header.isEmpty() || yearIn(header) > 0 || header == sheet.headers[sheet.column("date")]
                       ? "date"
                       : "";
        } else if (holdsOwnWeekdays(sheet, column)) {
            role = "none";
        } else if (!sheet.has("runs-as") && std::ranges::all_of(texts, [](const QString& text) {
                       return holidayRunningAs(text).has_value();
                   })) {
            role = "runs-as";
        } else if (!sheet.has("name") &&
                   std::ranges::all_of(texts, [](const QString& text) { return text.toInt() == 0; })) {
            role = "name";
        }
    }
}

class HolidayRows {
public:
    HolidayRows(const MappedSheet& sheet, HolidayList& list, Problems& errors)
        : sheet_(sheet), list_(list), errors_(errors), yearOfSheet_(sheet.yearInTitles()) {}

    void read(std::optional<DateOrder> given) {
        QStringList texts;
        std::vector<Position> cells;
        for (int row = sheet_.firstRow; row < sheet_.table->rows(); ++row) {
            for (const int column : sheet_.columns("date")) {
                cells.push_back({row, column});
                texts << datesAt(cells.back());
            }
        }
        QStringList withYears = texts;
        for (QString& text : withYears) {
            text = lacksOnlyItsYear(text) ? withYear(text, QDate::currentDate().year()) : text;
        }
        const DateOrderFound found = given ? DateOrderFound{given} : findDateOrder(withYears);
        if (!found.order) {
            throw Refusal({dateOrderQuestion(placeOf(cells[found.inDoubt]), texts[found.inDoubt])});
        }
        for (qsizetype index = 0; index < texts.size() && errors_.size() < limits::problems; ++index) {
            readCell(cells[index], texts[index], *found.order);
        }
    }

private:
    FilePlace placeOf(Position cell) const { return sheet_.table->place(cell.row, cell.column); }

    QString datesAt(Position cell) const {
        const auto completed = [&](const QString& text) {
            const int year =
                std::max({yearIn(sheet_.headers[cell.column]), yearIn(sheet_.text(cell.row, "year"))});
            return lacksOnlyItsYear(text) && year + yearOfSheet_ > 0
                       ? withYear(text, year > 0 ? year : yearOfSheet_)
                       : text;
        };
        const QString first = completed(withoutWeekday(sheet_.table->at(cell.row, cell.column).text));
        const QString until = completed(withoutWeekday(sheet_.text(cell.row, "until")));
        return until.isEmpty() ? first : first + ".." + until;
    }

    /// A row that does not run as any weekday.
    void passOver(int row) {
        const int column = sheet_.column("runs-as");
        const QString text = sheet_.text(row, "runs-as");
        if (hasWord(text, "usual") && !hasWord(text, "negation") && !hasWord(text.section(' ', 0, 0), "no")) {
            list_.remarks.push_back(
                {placeOf({row, column}), Text::tr("Left out: dates that run as %1.").arg(quoted(text))});
            return;
        }
        // Without the column, every date would run as a Sunday.
        const bool isOfUse = std::ranges::any_of(
            sheet_.sample(column), [](const QString& each) { return holidayRunningAs(each).has_value(); });
        errors_.push_back({placeOf({row, column}), runsAsError(text), Setting::Columns,
                           isOfUse ? QList<Advice>() : QList{adviceOfRoles({{"none", column}})}});
    }

    void readCell(Position cell, const QString& text, DateOrder order) {
        const QString name = sheet_.text(cell.row, "name");
        if (text.isEmpty() && (name.isEmpty() || sheet_.roles.count("date") > 1)) {
            return;
        }
        const auto once = parseDateSet(text, order);
        auto dates = once ? once : yearlyDates(text, order);
        if (!once && dates && lacksOnlyItsYear(text)) {
            list_.remarks.push_back(
                {placeOf(cell),
                 Text::tr("%1 has no year, and is read as a holiday in every year.").arg(quoted(text))});
        }
        auto holiday = holidayRunningAs(sheet_.text(cell.row, "runs-as"));
        if (!holiday) {
            passOver(cell.row);
            return;
        }
        if (!dates || dates->empty()) {
            errors_.push_back(
                {placeOf(cell), dates ? Text::tr("%1 has no date.").arg(quoted(name)) : dateSetError(text)});
            return;
        }
        holiday->name = name.toStdString();
        for (const DateRange range : dates->ranges()) {
            if (days_ += range.days(); days_ > limits::holidays) {
                throw Refusal(placeOf(cell), tooManyHolidays());
            }
            for (Date date = range.first; date < range.end; ++date) {
                if (list_.holidays.try_emplace(date, *holiday).first->second.runsAs != holiday->runsAs) {
                    errors_.push_back(
                        {placeOf(cell),
                         Text::tr("%1 is listed twice, and runs differently.").arg(isoText(date))});
                    return;
                }
            }
        }
    }

    const MappedSheet& sheet_;
    HolidayList& list_;
    Problems& errors_;
    int yearOfSheet_;
    int days_ = 0;
};

Refusal noHolidaysIn(const Table& table) {
    int index = 0;
    while (table.at(index / table.columns(), index % table.columns()).isEmpty() &&
           index < table.rows() * table.columns()) {
        ++index;
    }
    const auto [row, column] = std::div(index, table.columns());
    return {table.place(row, column),
            Text::tr("%1 is not a date, and the file has none.").arg(quoted(table.at(row, column).text)) +
                ' ' +
                Text::tr("Holidays are a table with a row for each, like 2027-01-01,New Year,Sun, or an ICS "
                         "calendar.")};
}

} // namespace

TableKind holidayTable() {
    return {"holidays",
            {{"date", Text::tr("Dates"), true},
             {"until", Text::tr("Last day")},
             {"year", Text::tr("Year")},
             {"name", Text::tr("Name")},
             {"runs-as", Text::tr("Runs as")}},
            {{"until", {"end"}},
             {"", {"other"}},
             {"date", {"date"}},
             {"date", {"start"}},
             {"year", {"year"}},
             {"runs-as", {"runs-as"}},
             {"name", {"title"}, {"type"}}},
            [](const MappedSheet& sheet) {
                return sheet.has("date") && std::ranges::none_of(sheet.headers, looksLikeDate) &&
                       (sheet.headers[sheet.column("date")].size() <= 5 ||
                        holdsDates(sheet, sheet.column("date")));
            },
            completeHolidayColumns,
            [](const MappedSheet& sheet) { return sheet.has("date"); }};
}

HolidayList readHolidays(const Workbook& book, const Answers& answers) {
    HolidayList list;
    Problems errors;
    for (const MappedSheet& sheet : mapSheets(book, holidayTable(), answers, list.remarks)) {
        if (!sheet.has("date")) {
            throw noHolidaysIn(*sheet.table);
        }
        append(list.remarks, unusedColumns(sheet));
        HolidayRows(sheet, list, errors).read(dateOrderIn(answers));
    }
    refuseIfAny(std::move(errors));
    if (list.holidays.empty()) {
        throw Refusal({book.file}, Text::tr("The file lists no holiday."));
    }
    list.remarks = groupedByKind(list.remarks);
    return list;
}

QString tooManyHolidays() {
    return Text::tr("The holidays are over the limit of %L1 dates.").arg(limits::holidays);
}

} // namespace homeward
