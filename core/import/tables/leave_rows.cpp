#include "import/tables/leave_rows.h"

#include "import/tables/leave_text.h"
#include "import/tables/table_words.h"
#include "text/dates.h"
#include "text/translate.h"

#include <cmath>

namespace homeward {

LeaveRows::LeaveRows(const MappedSheet& sheet, const Answers& answers, Problems& errors, Problems& remarks)
    : sheet_(sheet), errors_(errors), remarks_(remarks), absences_(absenceColumnsOf(sheet)),
      ofDates_{sheet.column("first-day"), sheet.column("last-day"), sheet.column("wishes")},
      year_(sheet.yearInTitles()) {
    for (const AbsenceColumns& each : absences_) {
        ofDates_.insert(ofDates_.end(), {each.first, each.last.value_or(-1)});
    }
    for (const AbsenceColumns& each : absences_) {
        if (year_ > 0 && std::ranges::any_of(sheet.sample(each.first), lacksOnlyItsYear)) {
            say(remarks_, sheet.firstRow, each.first,
                Text::tr("Dates without a year are read as those of %1.").arg(year_));
        }
    }
    QStringList texts;
    for (int row = sheet.firstRow; row < sheet.table->rows() && !dateOrderIn(answers); ++row) {
        for (const int column : ofDates_) {
            texts << withoutHalfDays(text(row, column));
        }
    }
    const auto [order, inDoubt] = findDateOrder(texts);
    if (!order) {
        const auto [row, index] = std::div(static_cast<int>(inDoubt), static_cast<int>(ofDates_.size()));
        throw Refusal(
            {dateOrderQuestion(sheet.table->place(sheet.firstRow + row, ofDates_[index]), texts[inDoubt])});
    }
    order_ = dateOrderIn(answers).value_or(*order);
}

QString LeaveRows::text(int row, int column) const {
    const QString written = sheet_.table->at(row, column).text.trimmed();
    const bool isCount = sheet_.roles.value(column) == "days";
    return year_ > 0 && !isCount && lacksOnlyItsYear(written) ? withYear(written, year_) : written;
}

void LeaveRows::say(Problems& problems, int row, int column, const QString& message) const {
    problems.push_back({sheet_.table->place(row, column), message});
}

bool LeaveRows::hasDates(int row) const {
    return std::ranges::any_of(ofDates_, [&](int column) { return !text(row, column).isEmpty(); });
}

std::optional<Date> LeaveRows::dateAt(int row, int column) {
    const QDate date = parseWrittenDate(text(row, column), order_);
    if (!date.isValid()) {
        say(errors_, row, column,
            Text::tr("%1 is not a date. Write it like 2027-02-03.").arg(quoted(text(row, column))));
    }
    return date.isValid() ? std::optional(fromQDate(date)) : std::nullopt;
}

std::vector<roster::Absence> LeaveRows::absencesIn(int row) {
    std::vector<roster::Absence> absences;
    for (const AbsenceColumns& columns : absences_) {
        read(row, columns, absences);
    }
    return absences.empty() || isGranted(row) ? absences : std::vector<roster::Absence>();
}

/// Leave that is yet to be decided is kept free, since a roster is easier to add to than to mend.
bool LeaveRows::isGranted(int row) {
    const QString status = sheet_.text(row, "status");
    const bool isNegated = hasWord(status, "negation");
    const bool isRefused = hasWord(status, "refused") ||
                           (isNegated && hasWord(status, "granted") && !hasWord(status, "pending"));
    if (!status.isEmpty() && (isRefused || isNegated || !hasWord(status, "granted"))) {
        say(remarks_, row, sheet_.column("status"),
            (isRefused ? Text::tr("Left out: days off that are %1.")
                       : Text::tr("Days off that are %1 are kept free."))
                .arg(quoted(status)));
    }
    return !isRefused;
}

std::optional<Date> LeaveRows::lastDayOf(int row, const AbsenceColumns& columns, QDate first) {
    constexpr int mostDays = 3660;
    if (columns.end != AbsenceColumns::End::CountOfDays) {
        const auto date = dateAt(row, *columns.last);
        return date && columns.end == AbsenceColumns::End::DayBack ? *date - Days(1) : date;
    }
    const QString written = text(row, *columns.last);
    const double days = QString(written).replace(',', '.').replace(u'½', ".5").toDouble();
    if (!(days > 0 && days <= mostDays)) {
        say(errors_, row, *columns.last, Text::tr("%1 is not a number of days.").arg(quoted(written)));
        return std::nullopt;
    }
    if (days != std::ceil(days)) {
        say(remarks_, row, *columns.last,
            Text::tr("%1 does not say which half of a day is off, so all of it is kept free. Write am or pm "
                     "after the date.")
                .arg(quoted(written)));
    } else if (days > 1) {
        say(remarks_, row, *columns.last,
            Text::tr("%1 is read as so many calendar days, weekends included.").arg(quoted(written)));
    }
    return fromQDate(first) + Days(static_cast<int>(std::ceil(days)) - 1);
}

void LeaveRows::read(int row, const AbsenceColumns& columns, std::vector<roster::Absence>& absences) {
    QString written = text(row, columns.first);
    if (!written.isEmpty() && namesHalfDay(sheet_.text(row, "half"))) {
        written += ' ' + sheet_.text(row, "half");
    }
    auto ranges = parseWrittenDates(withoutHalfDays(written), order_);
    const auto halves = halfDaysIn(written, order_);
    const QString until = text(row, columns.last.value_or(-1));
    if (!ranges || !halves) {
        say(errors_, row, columns.first,
            Text::tr("%1 is not a list of dates. Write it like 2027-02-03, 2027-02-10..2027-02-14.")
                .arg(quoted(written.simplified())));
        return;
    }
    const bool isOneDay = ranges->size() == 1 && ranges->front().first == ranges->front().last;
    if (!until.isEmpty() && until != "-" &&
        !(isOneDay && !halves->empty() && columns.end == AbsenceColumns::End::CountOfDays)) {
        if (!isOneDay) {
            say(errors_, row, columns.first,
                Text::tr("The days off end on %1, and need one first day.").arg(quoted(until)));
            return;
        }
        if (const auto last = lastDayOf(row, columns, ranges->front().first)) {
            ranges->front().last = toQDate(*last);
        }
    } else if ((columns.last || columns.needsEnd) && isOneDay && halves->empty()) {
        say(remarks_, row, columns.first,
            Text::tr("The days off from %1 have no last day, and are read as that day alone.")
                .arg(quoted(written.simplified())));
    }
    for (const auto [first, last] : *ranges) {
        if (last < first) {
            say(errors_, row, columns.first,
                Text::tr("The days off end on %1, before they begin on %2.")
                    .arg(last.toString(Qt::ISODate), first.toString(Qt::ISODate)));
        }
        absences.push_back(
            {fromQDate(first), fromQDate(last),
             columns.isSick || (absences_.size() == 1 && hasWord(sheet_.text(row, "type"), "sick"))});
        if (const auto half = halves->find(first); half != halves->end() && first == last) {
            (half->second == HalfDay::Morning ? absences.back().until : absences.back().since) =
                roster::Absence::noon;
        }
    }
}

} // namespace homeward
