#include "text/written_dates.h"

#include "text/vocabulary.h"

#include <QLocale>
#include <QRegularExpression>

namespace homeward {
namespace {

QRegularExpression whole(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::UseUnicodePropertiesOption);
}

/// Zero unless the word is a month's name, or the start of just one, in a language of the vocabulary.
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

int yearOf(const QString& digits) {
    constexpr int firstOfLastCentury = 70;
    const int year = digits.toInt();
    return digits.size() == 4 ? year : year + (year < firstOfLastCentury ? 2000 : 1900);
}

/// "8" before "14 Feb 2027", or "28.01" before "03.02.2027".
QDate shortenedBefore(const QString& text, QDate last, DateOrder order) {
    static const QRegularExpression day = whole(R"((\d\d?)\.?)");
    static const QRegularExpression numbers = whole(R"(\d\d?([./])\d\d?\.?)");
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
    static const QRegularExpression opening(R"(\A(?:from|з|с|od|vom|du|del) )",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression until(R"(\.\.(?!\.)|[-–—]| (?:to|till|until|по|до|do|bis|au|al) )");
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

QDate parseWrittenDate(const QString& text, DateOrder order) {
    static const QRegularExpression iso = whole(R"((\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T]00:00(?::00)?)?)");
    static const QRegularExpression numbers =
        whole(R"((\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?: 0?0:00(?::00)?| ?[рг]\.?)?)");
    static const QRegularExpression dayFirst = whole(
        R"((\d\d?)(?:st|nd|rd|th|er)?[-. ]*(?:de )?(\p{L}+)[-., ]*(?:de )?(\d{4}|\d\d)(?: ?[ргr]\.?)?)");
    static const QRegularExpression monthFirst = whole(R"((\p{L}+)[. ]*(\d\d?)(?:st|nd|rd|th)?[, ]+(\d{4}))");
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

} // namespace homeward
