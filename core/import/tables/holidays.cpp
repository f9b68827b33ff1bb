#include "import/tables/holidays.h"

#include "formats/text_file.h"
#include "formats/workbook.h"
#include "import/tables/holidays_ics.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

constexpr int mostHolidayColumns = 50;

bool says(const QString& header, const char* words) {
    return fold(header).replace('_', ' ').contains(
        QRegularExpression("\\b(?:" + fold(words) + ")\\b", QRegularExpression::UseUnicodePropertiesOption));
}

/// "Fri 25 Dec 2026" without its weekday.
QString datesIn(const Cell& cell) {
    static const QRegularExpression firstWord(R"(\A(\p{L}{2,})[.,]? +(?=.*\d))");
    const auto match = firstWord.match(cell.text);
    const bool isWeekday = match.hasMatch() && parseDays(match.captured(1)) &&
                           !parseWrittenDate(cell.text, DateOrder::DayFirst).isValid();
    return isWeekday ? cell.text.sliced(match.capturedEnd()) : cell.text;
}

/// Whether it is a date, or a mistake for one.
bool looksLikeDate(const Cell& cell) {
    static const QRegularExpression numbers(R"(\A\d+([-./])\d+\1\d+)");
    const auto dates = parseDateSet(datesIn(cell), DateOrder::DayFirst);
    return cell.text.contains(numbers) || (dates && !dates->empty());
}

class HolidayTable {
public:
    explicit HolidayTable(const Table& table)
        : table_(table), columns_(std::min(table.columns(), mostHolidayColumns)) {
        findDates();
        for (int column = 0; column < columns_; ++column) {
            if (column != dates_) {
                assign(column);
            }
        }
    }

    HolidayList read(std::optional<DateOrder> order) {
        QStringList texts;
        for (int row = firstRow_; row < table_.rows(); ++row) {
            texts << datesIn(table_.at(row, dates_));
        }
        const DateOrderFound found = order ? DateOrderFound{order} : findDateOrder(texts);
        if (!found.order) {
            throw Refusal({dateOrderQuestion(
                table_.place(firstRow_ + static_cast<int>(found.inDoubt), dates_), texts[found.inDoubt])});
        }
        for (int row = firstRow_; row < table_.rows() && errors_.size() < limits::problems; ++row) {
            readRow(row, texts[row - firstRow_], *found.order);
        }
        refuseIfAny(std::move(errors_));
        append(list_.remarks, omissionRemarks(table_));
        return std::move(list_);
    }

private:
    const QString& header(int column) const { return table_.at(firstRow_ - 1, column).text; }

    /// Under a header that says so, or else where the first date stands.
    void findDates() {
        std::optional<Position> firstText;
        for (int row = 0; row < table_.rows(); ++row) {
            for (int column = 0; column < columns_; ++column) {
                const Cell& cell = table_.at(row, column);
                firstText = firstText || cell.isEmpty() ? firstText : Position{row, column};
                const bool isHeader =
                    cell.text.size() <= 5 && says(cell.text, "dates?|дата|дати|data|datum|fecha");
                if (isHeader || looksLikeDate(cell)) {
                    firstRow_ = row + (isHeader ? 1 : 0);
                    dates_ = column;
                    return;
                }
            }
        }
        const QString advice = Text::tr(
            "Holidays are a table with a row for each, like 2027-01-01,New Year,Sun, or an ICS calendar.");
        throw firstText ? Refusal(table_.place(firstText->row, firstText->column),
                                  Text::tr("%1 is not a date, and the file has none.")
                                          .arg(quoted(table_.at(firstText->row, firstText->column).text)) +
                                      ' ' + advice)
                        : Refusal(table_.place(), Text::tr("The file is empty.") + ' ' + advice);
    }

    template <typename Holds>
    bool allCells(int column, Holds holds) const {
        for (int row = firstRow_; row < table_.rows(); ++row) {
            if (!table_.at(row, column).isEmpty() && !holds(row, table_.at(row, column))) {
                return false;
            }
        }
        return true;
    }

    void assign(int column) {
        const auto isOwnWeekday = [&](int row, const Cell& cell) {
            return std::ranges::any_of(
                std::array{DateOrder::DayFirst, DateOrder::MonthFirst}, [&](DateOrder order) {
                    const QDate date = parseWrittenDate(datesIn(table_.at(row, dates_)), order);
                    return date.isValid() && dayReadings(cell.text).contains({date.dayOfWeek() - 1});
                });
        };
        const bool saysRunsAs =
            says(header(column),
                 "runs?|service|timetable|schedule|operates|розклад|як|рух|расписание|как|fahrplan|verkehr");
        if (!saysRunsAs && allCells(column, isOwnWeekday)) {
            return;
        }
        if (!runsAs_ && (saysRunsAs || allCells(column, [](int, const Cell& cell) {
                             return holidayRunningAs(cell.text).has_value();
                         }))) {
            runsAs_ = column;
        } else if (!until_ && column == dates_ + 1 &&
                   says(header(column), "to|until|end|last|по|до|bis|au|hasta")) {
            until_ = column;
        } else if (!name_ && allCells(column, [](int, const Cell& cell) {
                       return !looksLikeDate(cell) && cell.text.toInt() == 0;
                   })) {
            name_ = column;
        } else {
            list_.remarks.push_back(
                {table_.place(std::max(0, firstRow_ - 1), column),
                 Text::tr("The column %1 is not used.")
                     .arg(header(column).isEmpty() ? columnLetters(column) : quoted(header(column)))});
        }
    }

    void readRow(int row, QString text, DateOrder order) {
        const auto cell = [&](std::optional<int> column) {
            return table_.at(row, column.value_or(-1)).text.simplified();
        };
        if (text.isEmpty() && cell(name_).isEmpty()) {
            return;
        }
        text += cell(until_).isEmpty() ? QString() : ".." + cell(until_);
        const auto dates = parseDateSet(text, order);
        auto holiday = holidayRunningAs(cell(runsAs_));
        if (!dates || dates->empty() || !holiday) {
            errors_.push_back(!holiday ? Problem{table_.place(row, *runsAs_), runsAsError(cell(runsAs_))}
                                       : Problem{table_.place(row, dates_),
                                                 dates ? Text::tr("%1 has no date.").arg(quoted(cell(name_)))
                                                       : dateSetError(text)});
            return;
        }
        holiday->name = cell(name_).toStdString();
        for (const DateRange range : dates->ranges()) {
            days_ += range.days();
            if (days_ > limits::holidays) {
                throw Refusal(table_.place(row, dates_), tooManyHolidays());
            }
            for (Date date = range.first; date < range.end; ++date) {
                if (list_.holidays.try_emplace(date, *holiday).first->second.runsAs != holiday->runsAs) {
                    errors_.push_back(
                        {table_.place(row, dates_),
                         Text::tr("%1 is listed twice, and runs differently.").arg(isoText(date))});
                    return;
                }
            }
        }
    }

    const Table& table_;
    int columns_;
    int firstRow_ = 0;
    int dates_ = 0;
    std::optional<int> until_;
    std::optional<int> name_;
    std::optional<int> runsAs_;
    int days_ = 0;
    HolidayList list_;
    Problems errors_;
};

} // namespace

HolidayList readHolidays(const QByteArray& bytes, const QString& file, std::optional<DateOrder> order) {
    constexpr qsizetype opening = 200;
    if (bytes.left(opening).replace('\0', QByteArray()).toUpper().contains("BEGIN:VCALENDAR")) {
        return readIcsHolidays(decodeText(bytes, file).text, file);
    }
    const Workbook book = readWorkbook(bytes, file);
    HolidayList all{{}, book.remarks};
    std::optional<Refusal> refusal;
    // A sheet for each year is common, and so is one of notes.
    for (const Table& sheet : book.sheets) {
        std::optional<HolidayTable> table;
        try {
            table.emplace(sheet);
        } catch (const Refusal& noDates) {
            refusal = refusal.value_or(noDates);
            continue;
        }
        HolidayList list = table->read(order);
        all.holidays.merge(list.holidays);
        append(all.remarks, list.remarks);
    }
    if (all.holidays.empty()) {
        throw refusal.value_or(Refusal({file}, Text::tr("The file lists no holiday.")));
    }
    return all;
}

std::optional<Holiday> holidayRunningAs(const QString& text) {
    if (text.isEmpty() || saysNoDays(text)) {
        return Holiday{{}, text.isEmpty() ? std::optional(sunday) : std::nullopt};
    }
    const std::optional<Weekdays> days = parseDays(text) ? parseDays(text) : daysInTitle(text);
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

QString tooManyHolidays() {
    return Text::tr("The holidays are over the limit of %L1 dates.").arg(limits::holidays);
}

} // namespace homeward
