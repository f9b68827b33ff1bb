#include "text/written_dates.h"

#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QLocale>
#include <QRegularExpression>

namespace homeward {
namespace {

QRegularExpression anchored(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::UseUnicodePropertiesOption);
}

int yearOf(const QString& digits) {
    constexpr int firstOfLastCentury = 70;
    const int year = digits.toInt();
    return digits.size() == 4 ? year : year + (year < firstOfLastCentury ? 2000 : 1900);
}

/// "8" before "14 Feb 2027", or "28.01" before "03.02.2027".
QDate shortenedBefore(const QString& text, QDate last, DateOrder order) {
    static const QRegularExpression day = anchored(R"((\d\d?)\.?)");
    static const QRegularExpression numbers = anchored(R"(\d\d?([./])\d\d?\.?)");
    if (const auto match = day.match(text); match.hasMatch()) {
        return {last.year(), last.month(), match.captured(1).toInt()};
    }
    const auto match = numbers.match(text);
    const QString start = !match.hasMatch()    ? text + ' '
                          : text.endsWith('.') ? text
                                               : text + match.captured(1);
    const QDate first = parseWrittenDate(start + QString::number(last.year()), order);
    // Leave over New Year.
    return first > last && first.month() > last.month() + 6 ? first.addYears(-1) : first;
}

std::optional<WrittenDates> parseRangeOfDates(const QString& text, DateOrder order) {
    static const QRegularExpression opening(R"(\A(?:)" + wordList("since").join('|') + ") ",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression until(R"(\.\.(?!\.)|[-–—]| (?:)" + wordList("until").join('|') + ") ");
    const QString dates = QString(text).remove(opening);
    if (const QDate only = parseWrittenDate(dates, order); only.isValid()) {
        return WrittenDates{only, only};
    }
    // A hyphen may also stand inside either date.
    for (const auto& match : until.globalMatch(dates)) {
        const QString start = dates.first(match.capturedStart()).trimmed();
        const QDate last = parseWrittenDate(dates.sliced(match.capturedEnd()), order);
        const QDate complete = parseWrittenDate(start, order);
        if (const QDate first =
                complete.isValid() || !last.isValid() ? complete : shortenedBefore(start, last, order);
            first.isValid() && last.isValid()) {
            return WrittenDates{first, last};
        }
    }
    return std::nullopt;
}

} // namespace

int monthNamed(const QString& word) {
    static const std::vector<std::pair<QString, int>> names = [] {
        std::vector<std::pair<QString, int>> all;
        for (const char* language : {"en", "uk", "ru", "pl", "ro", "de", "fr", "es"}) {
            for (int month = 1; month <= 12; ++month) {
                all.emplace_back(fold(QLocale(language).monthName(month)), month);
                all.emplace_back(fold(QLocale(language).standaloneMonthName(month)), month);
            }
        }
        return all;
    }();
    const QString start = fold(word);
    int found = 0;
    for (const auto& [name, month] : names) {
        if (start.size() >= 3 && name.startsWith(start)) {
            if (found != 0 && found != month) {
                return 0;
            }
            found = month;
        }
    }
    return found;
}

static QDate parseDateOfAnyYear(const QString& text, DateOrder order) {
    static const QRegularExpression iso = anchored(R"((\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T]00:00(?::00)?)?)");
    static const QRegularExpression numbers =
        anchored(R"((\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?: 0?0:00(?::00)?| ?[рг]\.?)?)");
    static const QRegularExpression dayFirst = anchored(
        R"((\d\d?)(?:st|nd|rd|th|er)?[-. ]*(?:de )?(\p{L}+)[-., ]*(?:de )?(\d{4}|\d\d)(?: ?[ргr]\.?)?)");
    static const QRegularExpression monthFirst =
        anchored(R"((\p{L}+)[. ]*(\d\d?)(?:st|nd|rd|th)?[, ]+(\d{4}))");
    // The years 1982 to 2099. Other numbers are rather those of staff.
    constexpr int firstSerial = 30'000;
    constexpr int lastSerial = 73'050;

    const QString date = text.simplified();
    if (const int serial = date.toInt(); serial >= firstSerial && serial <= lastSerial) {
        return QDate(1899, 12, 30).addDays(serial);
    }
    if (const auto match = iso.match(date); match.hasMatch()) {
        return {match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt()};
    }
    if (const auto match = numbers.match(date); match.hasMatch()) {
        const bool isDayFirst = order == DateOrder::DayFirst || match.captured(2) == ".";
        return {yearOf(match.captured(4)), match.captured(isDayFirst ? 3 : 1).toInt(),
                match.captured(isDayFirst ? 1 : 3).toInt()};
    }
    if (const auto match = dayFirst.match(date); match.hasMatch()) {
        return {yearOf(match.captured(3)), monthNamed(match.captured(2)), match.captured(1).toInt()};
    }
    const auto match = monthFirst.match(date);
    return {match.captured(3).toInt(), monthNamed(match.captured(1)), match.captured(2).toInt()};
}

QDate parseWrittenDate(const QString& text, DateOrder order) {
    // Programs write "no date" as the first day of the year 1, or of a spreadsheet's count in 1899.
    const QDate date = parseDateOfAnyYear(text, order);
    return date.year() >= limits::firstYear - 1 || date == QDate(1, 1, 1) ? date : QDate();
}

std::optional<std::vector<WrittenDates>> parseWrittenDates(const QString& text, DateOrder order) {
    // The comma of "Feb 8, 2027" splits nothing.
    static const QRegularExpression between(R"([;\n]|,(?! ?\d{4}(?:\z|[,; \n]|[-–—] ?\p{L}|\.\.)))");
    constexpr qsizetype longestRange = 80;
    std::vector<WrittenDates> all;
    // From the end, since "8, 9, 10 Feb 2027" has its month there.
    QStringList parts = text.split(between);
    std::ranges::reverse(parts);
    for (const QString& part : std::as_const(parts)) {
        const QString dates = part.simplified();
        auto range = dates.size() > longestRange ? std::nullopt : parseRangeOfDates(dates, order);
        if (const QDate day = range || all.empty() || dates.size() > 6
                                  ? QDate()
                                  : shortenedBefore(dates, all.back().first, order);
            day.isValid() && day < all.back().first) {
            range = {day, day};
        }
        if (range) {
            all.push_back(*range);
        } else if (!dates.isEmpty() && dates != "-") {
            return std::nullopt;
        }
    }
    std::ranges::reverse(all);
    return all;
}

std::optional<WrittenDates> datesInTitle(const QString& title, DateOrder order) {
    static const QRegularExpression year(R"(20\d\d|\d[./]\d\d?[./]\d\d)");
    static const QRegularExpression gaps(R"([\s():;]+)");
    constexpr qsizetype mostWords = 24;
    constexpr qsizetype longestRange = 9;
    const QStringList words = title.contains(year) ? title.split(gaps, Qt::SkipEmptyParts) : QStringList();
    for (qsizetype count = std::min(longestRange, words.size()); count > 0 && words.size() <= mostWords;
         --count) {
        for (qsizetype first = 0; first + count <= words.size(); ++first) {
            QString text = words.sliced(first, count).join(' ');
            text.chop(text.endsWith(',') || text.endsWith('.') ? 1 : 0);
            auto dates = text.toInt() > 0 ? std::nullopt : parseRangeOfDates(text, order);
            if (dates && dates->last < dates->first && text.count(year) == 1) {
                dates->first = dates->first.addYears(-1);
            }
            if (!dates || dates->last < dates->first) {
                continue;
            }
            if (dates->first != dates->last) {
                return dates;
            }
            // A lone date may as well be an exception, or the day of printing.
            const QString before = first > 0 ? fold(words[first - 1]) : QString();
            if (wordList("until").contains(before)) {
                return WrittenDates{{}, dates->last};
            }
            if (wordList("since").contains(before)) {
                return WrittenDates{dates->first, {}};
            }
        }
    }
    return std::nullopt;
}

DateOrder localDateOrder() {
    static const bool isMonthFirst = QLocale::system().dateFormat(QLocale::ShortFormat).startsWith('M');
    return isMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

QString withLocalDates(QString text, const QLocale& locale) {
    static const QRegularExpression iso(R"("[^"]*"(*SKIP)(*FAIL)|\b(\d{4})-(\d\d)-(\d\d)\b)");
    const QString format = locale.dateFormat(QLocale::ShortFormat);
    if (locale.language() == QLocale::C || format.startsWith('y')) {
        return text;
    }
    return text.replace(iso, format.startsWith('M') ? R"(\2/\3/\1)"
                             : format.contains('.') ? R"(\3.\2.\1)"
                                                    : R"(\3/\2/\1)");
}

QString localText(Date date) {
    return withLocalDates(isoText(date));
}

DateOrderFound findDateOrder(const QStringList& texts) {
    int dayFirst = 0;
    int monthFirst = 0;
    std::optional<qsizetype> open;
    for (qsizetype index = 0; index < texts.size(); ++index) {
        if (texts[index].isEmpty()) {
            continue;
        }
        const auto byDay = parseWrittenDates(texts[index], DateOrder::DayFirst);
        const auto byMonth = parseWrittenDates(texts[index], DateOrder::MonthFirst);
        dayFirst += byDay && !byMonth ? 1 : 0;
        monthFirst += byMonth && !byDay ? 1 : 0;
        open = !open && byDay && byMonth && byDay != byMonth ? index : open;
    }
    if (open && dayFirst + monthFirst == 0) {
        return {std::nullopt, *open};
    }
    return {monthFirst > dayFirst ? DateOrder::MonthFirst : DateOrder::DayFirst};
}

Problem dateOrderQuestion(const FilePlace& place, const QString& text) {
    return {place,
            Text::tr("Nothing shows whether %1 has the day or the month first.").arg(quoted(text)),
            Setting::DateOrder,
            {{{{"date-order", {"dmy"}}}}, {{{"date-order", {"mdy"}}}}}};
}

std::optional<DateOrder> dateOrderIn(const Answers& answers) {
    const QString order = answers.value("date-order").value(0);
    return order.isEmpty() ? std::nullopt
                           : std::optional(order == "mdy" ? DateOrder::MonthFirst : DateOrder::DayFirst);
}

QString withYear(const QString& text, int year) {
    static const QRegularExpression numbers = anchored(R"((\d\d?([./])\d\d?)\.?)");
    static const QRegularExpression monthFirst = anchored(R"(-{0,2}(\d\d-\d\d))");
    if (const auto match = numbers.match(text); match.hasMatch()) {
        return match.captured(1) + match.captured(2) + QString::number(year);
    }
    const auto match = monthFirst.match(text);
    return match.hasMatch() ? QString::number(year) + '-' + match.captured(1)
                            : text + ' ' + QString::number(year);
}

bool lacksOnlyItsYear(const QString& text) {
    constexpr int leapYear = 2028;
    return text.size() >= 3 && text.size() <= 30 && text.toInt() == 0 &&
           std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }) &&
           std::ranges::any_of(std::array{DateOrder::DayFirst, DateOrder::MonthFirst}, [&](DateOrder order) {
               const auto dates = parseWrittenDates(withYear(text, leapYear), order);
               return dates && !dates->empty();
           });
}

std::optional<DateSet> parseDateSet(const QString& text, DateOrder order) {
    const auto written = text.isEmpty() ? std::vector<WrittenDates>() : parseWrittenDates(text, order);
    if (!written || std::ranges::any_of(*written, [](WrittenDates each) { return each.last < each.first; })) {
        return std::nullopt;
    }
    DateSet dates;
    for (const auto [first, last] : *written) {
        dates.add({fromQDate(first), fromQDate(last) + Days(1)});
    }
    return dates;
}

QString dateSetError(const QString& text) {
    static const QRegularExpression between("[,;\n]");
    const auto isWritten = [](const QString& part) {
        return parseWrittenDates(part, DateOrder::DayFirst) || parseWrittenDates(part, DateOrder::MonthFirst);
    };
    // From the end, since "8, 9, 10 Feb 2027" has its month there.
    const QStringList parts = text.split(between);
    QString wrong = text;
    for (qsizetype first = parts.size() - 1; first >= 0; --first) {
        if (const QString rest = parts.sliced(first).join(',');
            !parseDateSet(rest, DateOrder::DayFirst) && !parseDateSet(rest, DateOrder::MonthFirst)) {
            wrong = parts[first].trimmed();
            if (isWritten(rest)) {
                return Text::tr("%1 ends before it begins.").arg(quoted(wrong));
            }
            break;
        }
    }
    return Text::tr("%1 is not a date that exists. Write dates like 2027-02-03, 2027-02-10..2027-02-14.")
        .arg(quoted(wrong));
}

QString dateSetKey(const DateSet& dates) {
    QStringList parts;
    for (const DateRange range : dates.ranges()) {
        parts << isoText(range.first) + (range.days() > 1 ? ".." + isoText(range.last()) : QString());
    }
    return parts.join(", ");
}

} // namespace homeward
