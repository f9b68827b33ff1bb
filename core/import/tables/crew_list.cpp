#include "import/tables/crew_list.h"

#include "import/tables/crew_columns.h"
#include "import/tables/crew_terms.h"
#include "import/words/labels.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/times.h"
#include "text/translate.h"

#include <QRegularExpression>
#include <QSet>

namespace homeward {
namespace {

constexpr std::size_t mostCrews = 5000;

/// The order in which all the dates of the list make sense. Throws Refusal if both do, and differ.
DateOrder orderOfDates(const Table& table, const CrewColumns& columns) {
    QStringList texts;
    std::vector<Position> cells;
    for (int row = columns.firstRow; row < table.rows(); ++row) {
        for (const int column : columns.ofDates()) {
            texts << withoutHalfDays(table.at(row, column).text);
            cells.push_back({row, column});
        }
    }
    const auto [order, inDoubt] = findDateOrder(texts);
    if (!order) {
        throw Refusal(
            {dateOrderQuestion(table.place(cells[inDoubt].row, cells[inDoubt].column), texts[inDoubt])});
    }
    return *order;
}

class ListReader {
public:
    ListReader(const Table& table, const Workplaces& workplaces, const CrewListOptions& options)
        : table_(table), workplaces_(workplaces), options_(options),
          columns_(findCrewColumns(table, workplaces.hasLines())),
          order_(options.order ? *options.order : orderOfDates(table, columns_)) {}

    CrewList read() {
        list_.remarks = omissionRemarks(table_);
        refuseGridOfDays();
        for (const auto& [column, header] : columns_.unused) {
            reportUnused(column, header);
        }
        for (row_ = columns_.firstRow; row_ < table_.rows() && errors_.size() < limits::problems; ++row_) {
            readRow();
        }
        refuseIfAny(std::move(errors_));
        list_.remarks = groupedByKind(list_.remarks);
        return std::move(list_);
    }

private:
    QString text(int column) const { return table_.at(row_, column).text.simplified(); }

    void error(int column, const QString& message) {
        errors_.push_back({table_.place(row_, std::max(0, column)), message});
    }

    /// Its marks are each company's own, and passing them over would roster crews on their leave.
    void refuseGridOfDays() const {
        const auto isDay = [](const auto& column) {
            return (column.second.toInt() >= 1 && column.second.toInt() <= 31) ||
                   parseWrittenDate(column.second, DateOrder::DayFirst).isValid();
        };
        if (std::ranges::count_if(columns_.unused, isDay) >= daysInWeek) {
            throw Refusal(
                table_.place(columns_.firstRow - 1, std::ranges::find_if(columns_.unused, isDay)->first),
                Text::tr("A column for each day is not read. Write the days off in a column Leave, like 8-14 "
                         "Feb 2027."));
        }
    }

    /// Dates that may be days off must not be lost. Beside a column of leave, lone dates are rather those of
    /// birth.
    void reportUnused(int column, const QString& header) {
        const QString name = header.isEmpty() ? columnLetters(column) : quoted(header);
        const FilePlace place = table_.place(std::max(0, columns_.firstRow - 1), column);
        const bool followsLeave = std::ranges::any_of(columns_.absences, [&](const AbsenceColumns& each) {
            return !each.last && (each.needsEnd || (each.first == column - 1 && header.isEmpty()));
        });
        const bool knowsSick = std::ranges::any_of(columns_.absences, &AbsenceColumns::isSick);
        bool isFilled = false;
        for (int row = columns_.firstRow; row < table_.rows(); ++row) {
            const Cell& cell = table_.at(row, column);
            const auto dates =
                cell.isEmpty() || cell.text.toInt() > 0 ? std::nullopt : parseWrittenDates(cell.text, order_);
            isFilled = isFilled || !cell.isEmpty();
            if (dates && !dates->empty() &&
                (columns_.absences.empty() || followsLeave ||
                 (!knowsSick && dates->front().first != dates->back().last))) {
                throw Refusal(place, Text::tr("The column %1 holds dates. Call it Leave, Leave until, Sick, "
                                              "First day or Last day, or remove it.")
                                         .arg(name));
            }
        }
        if (isFilled) {
            list_.remarks.push_back({place, Text::tr("The column %1 was not used.").arg(name)});
        }
    }

    void readRow() {
        QStringList parts;
        std::ranges::transform(columns_.name, std::back_inserter(parts),
                               [&](int column) { return text(column); });
        const QString name = parts.join(' ').simplified();
        const bool hasDates =
            std::ranges::any_of(columns_.ofDates(), [&](int column) { return !text(column).isEmpty(); });
        if (name.isEmpty() && !hasDates) {
            return;
        }
        // Further leave may stand under a crew's first, with no name.
        const bool goesOn =
            name.isEmpty() && options_.joinsRows && current_ && text(columns_.depot).isEmpty();
        current_ = goesOn ? current_ : crewCalled(name, hasDates);
        roster::Crew& crew = list_.crews[*current_];
        for (const AbsenceColumns& columns : columns_.absences) {
            readAbsences(columns, crew);
        }
        for (const auto& [column, day] :
             {std::pair(columns_.firstDay, &crew.firstDay), std::pair(columns_.lastDay, &crew.lastDay)}) {
            *day = text(column).isEmpty() ? *day : dateIn(column);
        }
        std::ranges::move(readTerms(table_, row_, columns_, workplaces_, crew), std::back_inserter(errors_));
        readWishes(crew);
        if (crew.firstDay && crew.lastDay && *crew.lastDay < *crew.firstDay) {
            error(columns_.lastDay,
                  Text::tr("The last day, %1, is before the first.").arg(quoted(text(columns_.lastDay))));
        }
    }

    void readWishes(roster::Crew& crew) {
        const QString written = table_.at(row_, columns_.wishes).text;
        const auto dates = parseDateSet(written, order_);
        if (!dates) {
            error(columns_.wishes, dateSetError(written));
            return;
        }
        std::ranges::for_each(dates->ranges(), [&](DateRange range) { crew.wishes.add(range); });
    }

    /// The last crew of that name, unless their numbers tell the two apart.
    std::optional<std::size_t> namesakeOf(const QString& name, const QString& number) const {
        for (const std::size_t index : indexOf_.values(name)) {
            if (const std::string& own = list_.crews[index].number;
                own.empty() || number.isEmpty() || own == number.toStdString()) {
                return index;
            }
        }
        return std::nullopt;
    }

    std::size_t crewCalled(const QString& name, bool hasDates) {
        const QString number = text(columns_.number);
        const auto known = namesakeOf(name, number);
        const QString place = text(columns_.depot);
        const auto depot = place.isEmpty() ? (workplaces_.depots().size() == 1 ? DepotId() : options_.depot)
                                           : workplaces_.depotCalled(place);
        if (known && options_.joinsRows && hasDates &&
            (place.isEmpty() || depot == list_.crews[*known].depot)) {
            return *known;
        }
        if (!depot) {
            const QStringList names(workplaces_.depots().begin(), workplaces_.depots().end());
            error(columns_.depot,
                  names.size() < 2
                      ? Text::tr("%1 is not a depot. Write %2.").arg(quoted(place), names.value(0))
                      : Text::tr("%1 is not a depot. Write %2 or %3.")
                            .arg(quoted(place), names.first(names.size() - 1).join(", "), names.back()));
        }
        if (name.isEmpty() || known) {
            error(
                columns_.name.front(),
                name.isEmpty()
                    ? Text::tr("The crew has no name.")
                    : Text::tr("There is already a crew called %1. Two crews of one name need staff numbers.")
                          .arg(quoted(name)));
        }
        if (!known && !number.isEmpty() && numbers_.contains(number)) {
            error(columns_.number, Text::tr("Another crew has the staff number %1.").arg(quoted(number)));
        }
        if (list_.crews.size() == mostCrews) {
            throw Refusal(table_.place(), Text::tr("The file is over the limit of %L1 rows.").arg(mostCrews));
        }
        list_.crews.push_back({name.toStdString(), depot.value_or(DepotId())});
        list_.crews.back().number = number.toStdString();
        numbers_ << number;
        indexOf_.insert(name, list_.crews.size() - 1);
        return list_.crews.size() - 1;
    }

    std::optional<Date> dateIn(int column) {
        const QDate date = parseWrittenDate(text(column), order_);
        if (!date.isValid()) {
            error(column, Text::tr("%1 is not a date. Write it like 2027-02-03.").arg(quoted(text(column))));
        }
        return date.isValid() ? std::optional(fromQDate(date)) : std::nullopt;
    }

    std::optional<Date> lastDayOf(const AbsenceColumns& columns, QDate first) {
        constexpr int mostDays = 3660;
        if (columns.end != AbsenceColumns::End::CountOfDays) {
            const auto date = dateIn(*columns.last);
            return date && columns.end == AbsenceColumns::End::DayBack ? *date - Days(1) : date;
        }
        const int days = text(*columns.last).toInt();
        if (days < 1 || days > mostDays) {
            error(*columns.last, Text::tr("%1 is not a number of days.").arg(quoted(text(*columns.last))));
            return std::nullopt;
        }
        list_.remarks.push_back({table_.place(row_, *columns.last),
                                 Text::tr("%1 is read as so many calendar days, weekends included.")
                                     .arg(quoted(text(*columns.last)))});
        return fromQDate(first) + Days(days - 1);
    }

    void readAbsences(const AbsenceColumns& columns, roster::Crew& crew) {
        const QString& written = table_.at(row_, columns.first).text;
        auto ranges = parseWrittenDates(withoutHalfDays(written), order_);
        const auto halves = halfDaysIn(written, order_);
        const QString until = text(columns.last.value_or(-1));
        if (!ranges || !halves) {
            error(columns.first,
                  Text::tr("%1 is not a list of dates. Write it like 2027-02-03, 2027-02-10..2027-02-14.")
                      .arg(quoted(text(columns.first))));
            return;
        }
        if (!until.isEmpty() && until != "-") {
            if (ranges->size() != 1 || ranges->front().first != ranges->front().last) {
                error(columns.first,
                      Text::tr("The days off end on %1, and need one first day.").arg(quoted(until)));
                return;
            }
            const auto last = lastDayOf(columns, ranges->front().first);
            ranges->front().last = last ? toQDate(*last) : ranges->front().last;
        } else if ((columns.last || columns.needsEnd) && ranges->size() == 1 &&
                   ranges->front().first == ranges->front().last) {
            list_.remarks.push_back(
                {table_.place(row_, columns.first),
                 Text::tr("The days off from %1 have no last day, and are read as that day alone.")
                     .arg(quoted(text(columns.first)))});
        }
        for (const auto [first, last] : *ranges) {
            if (last < first) {
                error(columns.first, Text::tr("The days off end on %1, before they begin on %2.")
                                         .arg(last.toString(Qt::ISODate), first.toString(Qt::ISODate)));
            }
            crew.absences.push_back(
                {fromQDate(first), fromQDate(last), columns.isSick || saysSick(text(columns_.kind))});
            if (const auto half = halves->find(first); half != halves->end() && first == last) {
                (half->second == HalfDay::Morning ? crew.absences.back().until : crew.absences.back().since) =
                    roster::Absence::noon;
            }
        }
    }

    const Table& table_;
    const Workplaces& workplaces_;
    const CrewListOptions& options_;
    CrewColumns columns_;
    DateOrder order_;
    int row_ = 0;
    std::optional<std::size_t> current_;
    QMultiHash<QString, std::size_t> indexOf_;
    QSet<QString> numbers_;
    CrewList list_;
    Problems errors_;
};

} // namespace

CrewList readCrews(const Table& table, const Workplaces& workplaces, const CrewListOptions& options) {
    return ListReader(table, workplaces, options).read();
}

CrewList readCrews(const Workbook& book, const Workplaces& workplaces, const CrewListOptions& options) {
    std::optional<CrewList> list;
    for (const Table& sheet : book.sheets) {
        if (sheet.hidden || sheet.rows() == 0) {
            continue;
        }
        if (list) {
            list->remarks.push_back(
                {sheet.place(), Text::tr("Only the first sheet of a crew list is read.")});
        } else {
            list = readCrews(sheet, workplaces, options);
        }
    }
    return list.value_or(CrewList{});
}

} // namespace homeward
