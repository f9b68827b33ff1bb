#include "import/tables/leave_grid.h"

#include "import/tables/table_words.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/vocabulary.h"

namespace homeward {
namespace {

/// 0 if it is none. Some programs write 7 as 7.0.
int dayOfMonth(const QString& header) {
    const int day = header.endsWith(".0") ? header.chopped(2).toInt() : header.toInt();
    return day >= 1 && day <= 31 ? day : 0;
}

/// From a title such as "Leave, May 2027", or the name of the sheet.
QDate monthOver(const MappedSheet& sheet) {
    // A file's name may tell when it was saved.
    const QStringList titles = sheet.titles().mid(sheet.table->place().file.isEmpty() ? 0 : 1);
    std::set<int> months;
    std::set<int> years;
    for (const QString& title : titles) {
        for (const Token& token : tokenize(title)) {
            months.insert(monthNamed(token.folded));
            years.insert(token.folded.size() == 4 ? token.folded.toInt() : 0);
        }
    }
    months.erase(0);
    years.erase(0);
    return months.size() == 1 && years.size() == 1 ? QDate(*years.begin(), *months.begin(), 1) : QDate();
}

} // namespace

std::vector<int> columnsOfDays(const MappedSheet& sheet) {
    std::vector<int> dated;
    std::vector<int> numbered;
    for (const int column : sheet.columns({})) {
        const QString& header = sheet.headers[column];
        if (dayOfMonth(header) > 0) {
            numbered.push_back(column);
        } else if (parseWrittenDate(header, DateOrder::DayFirst).isValid() ||
                   parseWrittenDate(header, DateOrder::MonthFirst).isValid()) {
            dated.push_back(column);
        }
    }
    // Two dates in a row are as likely the first and last day of a leave.
    if (dated.size() > 2) {
        return dated;
    }
    return numbered.size() >= daysInWeek ? numbered : std::vector<int>();
}

LeaveGrid::LeaveGrid(const MappedSheet& sheet, const Answers& answers, Problems& remarks) : sheet_(sheet) {
    readDates(answers);
    readMarks(answers, remarks);
}

void LeaveGrid::readDates(const Answers& answers) {
    const std::vector<int> columns = sheet_.columns("day");
    QStringList headers;
    std::ranges::transform(columns, std::back_inserter(headers),
                           [&](int column) { return sheet_.headers[column]; });
    const DateOrderFound found =
        dateOrderIn(answers) ? DateOrderFound{dateOrderIn(answers)} : findDateOrder(headers);
    if (!found.order) {
        throw Refusal(
            {dateOrderQuestion(sheet_.headerPlace(columns[found.inDoubt]), headers[found.inDoubt])});
    }
    const QDate month = answers.contains("month") ? QDate::fromString(answers["month"].value(0), "yyyy-MM")
                                                  : monthOver(sheet_);
    int before = 0;
    int laterMonths = 0;
    for (const int column : columns) {
        const QString& header = sheet_.headers[column];
        QDate date = parseWrittenDate(header, *found.order);
        if (dayOfMonth(header) > 0 && !month.isValid()) {
            throw Refusal({{sheet_.headerPlace(column),
                            Text::tr("These columns are the days of a month. Which month is it?"),
                            Setting::Date,
                            {{{{"month", {QDate::currentDate().toString("yyyy-MM")}}}, true}}}});
        }
        if (dayOfMonth(header) > 0) {
            laterMonths += std::exchange(before, dayOfMonth(header)) >= dayOfMonth(header) ? 1 : 0;
            date = QDate(month.addMonths(laterMonths).year(), month.addMonths(laterMonths).month(), before);
        }
        if (date.isValid()) {
            dates_[column] = fromQDate(date);
        } else if (!sheet_.sample(column).isEmpty()) {
            throw Refusal(sheet_.headerPlace(column),
                          Text::tr("%1 is not a date. Write it like 2027-02-03.").arg(quoted(header)));
        }
    }
}

/// Each company has its own marks, so those that are guessed are named, and the others are asked about.
void LeaveGrid::readMarks(const Answers& answers, Problems& remarks) {
    const QMap<QString, Mark> keys{{"work", Mark::Work}, {"leave", Mark::Leave}, {"sick", Mark::Sick}};
    QMap<QString, QString> given;
    for (const QString& answer : answers.value("mark")) {
        given[fold(answer.section('=', 0, -2))] = answer.section('=', -1).trimmed();
    }
    constexpr qsizetype mostAsked = 30;
    QStringList unknown;
    FilePlace first;
    for (int row = sheet_.firstRow; row < sheet_.table->rows() && unknown.size() < mostAsked; ++row) {
        for (const auto& [column, date] : dates_) {
            const QString& text = sheet_.table->at(row, column).text;
            const auto [mark, isNew] = marks_.try_emplace(text, Mark::Work);
            const QString key = isNew ? given.value(fold(text)) : QString();
            if (keys.contains(key)) {
                mark->second = keys[key];
            } else if (!isNew || text.isEmpty() || text == "-" || hasWord(text, "work-mark")) {
                continue;
            } else if (hasWord(text, "sick") || hasWord(text, "sick-mark") || hasWord(text, "leave") ||
                       hasWord(text, "leave-mark")) {
                mark->second = hasWord(text, "sick") || hasWord(text, "sick-mark") ? Mark::Sick : Mark::Leave;
                remarks.push_back({sheet_.table->place(row, column),
                                   (mark->second == Mark::Sick ? Text::tr("The mark %1 is read as sickness.")
                                                               : Text::tr("The mark %1 is read as leave."))
                                       .arg(quoted(text))});
            } else {
                first = unknown.isEmpty() ? sheet_.table->place(row, column) : first;
                unknown << text;
            }
        }
    }
    if (!unknown.isEmpty()) {
        Advice advice{{}, true};
        for (const QString& text : std::as_const(unknown)) {
            advice.answers["mark"] << text + "=work";
        }
        throw Refusal(
            {{first,
              Text::tr("Is each of these marks leave, sick or work: %1?").arg(quoted(unknown.join(", "))),
              Setting::DayCodes,
              {advice}}});
    }
}

std::vector<roster::Absence> LeaveGrid::absencesIn(int row) const {
    std::vector<roster::Absence> absences;
    for (const auto& [column, date] : dates_) {
        const Mark mark = marks_.at(sheet_.table->at(row, column).text);
        if (mark == Mark::Work) {
            continue;
        }
        if (!absences.empty() && absences.back().last + Days(1) == date &&
            absences.back().isSick == (mark == Mark::Sick)) {
            absences.back().last = date;
        } else {
            absences.push_back({date, date, mark == Mark::Sick});
        }
    }
    return absences;
}

} // namespace homeward
