#include "import/tables/crew_list.h"

#include "import/tables/crew_sheets.h"
#include "import/tables/crew_terms.h"
#include "import/tables/leave_grid.h"
#include "import/tables/leave_rows.h"
#include "import/tables/table_words.h"
#include "import/words/labels.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {
namespace {

constexpr std::size_t mostCrews = 5000;

class ListReader {
public:
    ListReader(const Workplaces& workplaces, const CrewListOptions& options)
        : workplaces_(workplaces), options_(options) {}

    CrewList read(const Workbook& book) {
        const TableKind kind = crewTable(workplaces_);
        for (const MappedSheet& sheet : mapSheets(book, kind, options_.answers, list_.remarks)) {
            const std::vector<Table> lists =
                options_.answers.contains("header") ? std::vector<Table>() : listsIn(sheet);
            for (const Table& list : lists) {
                readSheet(mapSheet(list, kind, options_.answers));
            }
            if (lists.empty()) {
                readSheet(sheet);
            }
        }
        refuseIfAny(std::move(errors_));
        list_.remarks = groupedByKind(list_.remarks);
        return std::move(list_);
    }

private:
    QString text(const QString& role) const { return sheet_->text(row_, role); }
    FilePlace place(const QString& role) const {
        return sheet_->table->place(row_, std::max(0, sheet_->column(role)));
    }

    void readSheet(const MappedSheet& sheet) {
        sheet_ = &sheet;
        current_.reset();
        headingDepot_.reset();
        for (const QString& title : sheet.titles()) {
            if (const auto depot = depotHeadedBy(title)) {
                headingDepot_ = depot;
            }
        }
        refuseUnusedDates(sheet);
        append(list_.remarks, unusedColumns(sheet));
        if (const int names = sheet.column("name");
            sheet.hasHeader && names >= 0 && !options_.answers.contains("roles") &&
            !hasWord(sheet.headers[names], "name") && !hasWord(sheet.headers[names], "name-part")) {
            list_.remarks.push_back(
                {sheet.headerPlace(names),
                 Text::tr("The column %1 is read as the names of the crews.").arg(sheet.title(names))});
        }
        const LeaveGrid grid(sheet, options_.answers, list_.remarks);
        LeaveRows leave(sheet, options_.answers, errors_, list_.remarks);
        for (row_ = sheet.firstRow; row_ < sheet.table->rows() && errors_.size() < limits::problems; ++row_) {
            readRow(grid, leave);
        }
        // Of a list in an unknown language, each row would be in error.
        if (!sheet.hasHeader && !errors_.empty() && !options_.answers.contains("header")) {
            errors_.front().advice.prepend({{{"header", {QString::number(errors_.front().place.row)}}}});
        }
    }

    QString nameInRow() const {
        QStringList parts;
        for (const int column : sheet_->columns(sheet_->has("name") ? "name" : "number")) {
            parts << sheet_->table->at(row_, column).text;
        }
        const QString name = parts.join(' ').simplified();
        // A list of leave may have only the staff numbers.
        const auto known =
            sheet_->has("name")
                ? nullptr
                : workplaces_.crewLike({.name = name.toStdString(), .number = name.toStdString()});
        return known == nullptr ? name : QString::fromStdString(known->name);
    }

    /// "Alder", or "Alder depot".
    std::optional<DepotId> depotHeadedBy(const QString& heading) const {
        for (const DepotId depot : workplaces_.depots().ids()) {
            if (const QString& name = workplaces_.depots()[depot];
                sameName(name, heading) || (hasWord(heading, "depot") && similarName(name, heading))) {
                return depot;
            }
        }
        return std::nullopt;
    }

    /// Whether the row is a heading, a sum or someone who has left. Each of those is named.
    bool setsAside(const QString& name, bool hasDates) {
        const QString status = text("status");
        const auto depot = sheet_->has("depot") || hasDates ? std::nullopt : depotHeadedBy(name);
        QString reason;
        if (depot) {
            headingDepot_ = depot;
            reason = Text::tr("%1 is read as the depot of the crews under it.").arg(quoted(name));
        } else if (hasWord(name, "sum")) {
            reason = Text::tr("Left out: the row %1.").arg(quoted(name));
        } else if (hasWord(status, "gone") && text("last-day").isEmpty()) {
            reason = Text::tr("Left out: %1, whose status is %2.").arg(quoted(name), quoted(status));
        } else if (!status.isEmpty() && !hasWord(status, "granted") && absenceColumnsOf(*sheet_).empty()) {
            list_.remarks.push_back(
                {place("status"), Text::tr("The status %1 was not used.").arg(quoted(status))});
        }
        if (!reason.isEmpty()) {
            list_.remarks.push_back({place("name"), reason});
        }
        return !reason.isEmpty();
    }

    void readRow(const LeaveGrid& grid, LeaveRows& leave) {
        const QString name = nameInRow();
        if (name.isEmpty() ? !leave.hasDates(row_)
                           : options_.joinsRows && setsAside(name, leave.hasDates(row_))) {
            return;
        }
        // Further leave may stand under a crew's first, with no name.
        if (!name.isEmpty() || !options_.joinsRows || !current_ || !text("depot").isEmpty()) {
            current_ = crewCalled(name);
        }
        roster::Crew& crew = list_.crews[*current_];
        for (const auto& absences : {leave.absencesIn(row_), grid.absencesIn(row_)}) {
            std::ranges::copy_if(absences, std::back_inserter(crew.absences),
                                 [&](const roster::Absence& absence) {
                                     return std::ranges::count(crew.absences, absence) == 0;
                                 });
        }
        for (const auto& [role, day] :
             {std::pair("first-day", &crew.firstDay), std::pair("last-day", &crew.lastDay)}) {
            if (!text(role).isEmpty()) {
                *day = leave.dateAt(row_, sheet_->column(role));
            }
        }
        append(errors_, readTerms(*sheet_, row_, workplaces_, crew));
        const QString& wishes = sheet_->table->at(row_, sheet_->column("wishes")).text;
        if (const auto dates = parseDateSet(wishes, leave.order())) {
            std::ranges::for_each(dates->ranges(), [&](DateRange range) { crew.wishes.add(range); });
        } else {
            errors_.push_back({place("wishes"), dateSetError(wishes)});
        }
        if (crew.firstDay && crew.lastDay && *crew.lastDay < *crew.firstDay) {
            errors_.push_back(
                {place("last-day"),
                 Text::tr("The last day, %1, is before the first.").arg(quoted(text("last-day")))});
        }
    }

    /// The last crew of that name, unless their numbers tell the two apart.
    std::optional<std::size_t> namesakeOf(const QString& name, const roster::Crew& crew) const {
        for (const std::size_t index : indexOf_.values(name)) {
            if (list_.crews[index].isSameAs(crew) || list_.crews[index].number.empty() ||
                crew.number.empty()) {
                return index;
            }
        }
        // One number with names such as "John Smith" and "J. Smith" is one crew.
        const auto numbered = numbers_.find(crew.bareNumber());
        const bool isAlike =
            numbered != numbers_.end() && options_.joinsRows &&
            std::ranges::any_of(name.split(' '), [&](const QString& word) {
                return word.size() > 2 && !hasWord(word, "name") &&
                       similarName(word, QString::fromStdString(list_.crews[numbered->second].name));
            });
        return isAlike ? std::optional(numbered->second) : std::nullopt;
    }

    /// For a row that names none.
    std::optional<DepotId> usualDepot(const roster::Crew& crew) const {
        if (headingDepot_) {
            return headingDepot_;
        }
        if (options_.answers.contains("depot")) {
            return workplaces_.depotCalled(options_.answers["depot"].value(0));
        }
        if (const auto ofSheet = workplaces_.depotCalled(sheet_->table->name())) {
            return ofSheet;
        }
        if (const roster::Crew* known = options_.joinsRows ? workplaces_.crewLike(crew) : nullptr) {
            return known->depot;
        }
        return workplaces_.depots().size() == 1 ? DepotId() : options_.depot;
    }

    void askDepot(const QString& written) {
        const QStringList names(workplaces_.depots().begin(), workplaces_.depots().end());
        Problem problem{
            place("depot"),
            names.size() < 2
                ? Text::tr("%1 is not a depot. Write %2.").arg(quoted(written), names.value(0))
                : Text::tr("%1 is not a depot. Write %2 or %3.")
                      .arg(quoted(written), names.first(names.size() - 1).join(", "), names.back()),
            Setting::Depot};
        for (const QString& name : names) {
            problem.advice << (text("depot").isEmpty() ? Advice()
                                                       : adviceOfRoles({{"none", sheet_->column("depot")}}));
            problem.advice.back().answers["depot"] = QStringList{name};
        }
        if (written.isEmpty()) {
            problem.message = Text::tr("Nothing says to which depot this crew belongs.");
        }
        if (sheet_->has("depot") || std::ranges::count(errors_, Setting::Depot, &Problem::settledBy) == 0) {
            errors_.push_back(problem);
        }
    }

    void checkNumber(const roster::Crew& crew) {
        const QString number = QString::fromStdString(crew.number);
        if (!number.isEmpty() && !numbers_.emplace(crew.bareNumber(), list_.crews.size()).second) {
            errors_.push_back(
                {place("number"), Text::tr("Another crew has the staff number %1.").arg(quoted(number))});
        }
        const roster::Crew* namesake = workplaces_.crewLike({crew.name, crew.depot});
        if (namesake != nullptr && workplaces_.crewLike(crew) == nullptr) {
            list_.remarks.push_back(
                {place("number"),
                 Text::tr("%1 has the staff number %2 here and %3 in the project, and is taken for another "
                          "crew. If it is the same person, give it one number in both.")
                     .arg(quoted(QString::fromStdString(crew.name)), quoted(number),
                          quoted(QString::fromStdString(namesake->number)))});
        }
    }

    std::size_t crewCalled(const QString& name) {
        roster::Crew crew{.name = name.toStdString(), .number = text("number").toStdString()};
        const auto known = namesakeOf(name, crew);
        const QString written = text("depot");
        auto depot = written.isEmpty() ? usualDepot(crew) : workplaces_.depotCalled(written);
        if (!depot && options_.forgivesDepots && usualDepot(crew)) {
            depot = usualDepot(crew);
            list_.remarks.push_back(
                {place("depot"), Text::tr("%1 is not a depot, so %2 is listed under %3.")
                                     .arg(quoted(written), quoted(name), workplaces_.depots()[*depot])});
        }
        if (known && options_.joinsRows && (written.isEmpty() || depot == list_.crews[*known].depot)) {
            if (const QString first = QString::fromStdString(list_.crews[*known].name); first != name) {
                list_.remarks.push_back(
                    {place("name"), Text::tr("%1 is taken for %2.").arg(quoted(name), quoted(first))});
            }
            if (crew.number.empty() && absenceColumnsOf(*sheet_).empty() && !sheet_->has("day")) {
                list_.remarks.push_back(
                    {place("name"), Text::tr("%1 is listed again, and is read as one crew. Two crews of one "
                                             "name need staff numbers.")
                                        .arg(quoted(name))});
            }
            return *known;
        }
        if (!depot) {
            askDepot(written.isEmpty() ? options_.answers.value("depot").value(0) : written);
        }
        if (name.isEmpty() || known) {
            errors_.push_back(
                {place("name"), name.isEmpty()
                                    ? Text::tr("The crew has no name.")
                                    : Text::tr("There is already a crew called %1, in another depot. Two "
                                               "crews of one name need different staff numbers.")
                                          .arg(quoted(name))});
        } else {
            checkNumber(crew);
        }
        if (list_.crews.size() == mostCrews) {
            throw Refusal(sheet_->table->place(),
                          Text::tr("The file is over the limit of %L1 rows.").arg(mostCrews));
        }
        crew.depot = depot.value_or(DepotId());
        list_.crews.push_back(std::move(crew));
        indexOf_.insert(name, list_.crews.size() - 1);
        return list_.crews.size() - 1;
    }

    const Workplaces& workplaces_;
    const CrewListOptions& options_;
    const MappedSheet* sheet_ = nullptr;
    int row_ = 0;
    std::optional<std::size_t> current_;
    QMultiHash<QString, std::size_t> indexOf_;
    std::map<std::string, std::size_t> numbers_;
    std::optional<DepotId> headingDepot_;
    CrewList list_;
    Problems errors_;
};

} // namespace

CrewList readCrews(const Workbook& book, const Workplaces& workplaces, const CrewListOptions& options) {
    return ListReader(workplaces, options).read(book);
}

CrewList readCrews(const Table& table, const Workplaces& workplaces, const CrewListOptions& options) {
    return readCrews(Workbook{table.place().file, {table}}, workplaces, options);
}

} // namespace homeward
