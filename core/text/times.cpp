#include "text/times.h"

#include "text/time_spellings.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace homeward {
namespace {

using std::chrono::hours;

constexpr qsizetype longestSpelling = 40;

QRegularExpression whole(const char* pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(QString::fromUtf8(pattern)),
                              QRegularExpression::CaseInsensitiveOption |
                                  QRegularExpression::ExtendedPatternSyntaxOption);
}

std::optional<Minutes> inRange(Minutes time) {
    return time <= longestTime ? std::optional(time) : std::nullopt;
}

std::optional<Minutes> clockOf(long long hour, long long minute) {
    return minute < 60 ? inRange(hours(hour) + Minutes(minute)) : std::nullopt;
}

std::optional<Minutes> clockIn(const QRegularExpressionMatch& match) {
    const bool isCompact = match.hasCaptured("compact");
    int hour = isCompact ? match.captured("compact").toInt() / 100 : match.captured("hour").toInt();
    const int minute = isCompact ? match.captured("compact").toInt() % 100 : match.captured("minute").toInt();
    const int second = match.captured("second").toInt();
    if (const QString half = (match.captured("half") + match.captured("shortHalf")).toLower();
        !half.isEmpty()) {
        if (hour > (half == "p" ? 23 : 12)) {
            return std::nullopt;
        }
        hour = hour % 12 + (half == "p" ? 12 : 0);
    }
    const auto clock = second < 60 ? clockOf(hour, minute) : std::nullopt;
    return clock ? inRange(*clock + Minutes(second / 30) + match.captured("days").toInt() * oneDay)
                 : std::nullopt;
}

} // namespace

std::optional<BareNumber> bareNumber(const QString& text) {
    const auto point = std::ranges::find_if_not(text, [](QChar c) { return c >= '0' && c <= '9'; });
    const qsizetype digits = point - text.begin();
    const bool hasPoint = point != text.end() && (*point == '.' || *point == ',');
    if (digits == 0 || digits > 9 || (point != text.end() && !hasPoint)) {
        return std::nullopt;
    }
    if (hasPoint && (point + 1 == text.end() ||
                     !std::all_of(point + 1, text.end(), [](QChar c) { return c >= '0' && c <= '9'; }))) {
        return std::nullopt;
    }
    // Every cell of a sheet comes here several times, and toDouble() would be most of its cost.
    constexpr qsizetype mostDigits = 15;
    double whole = 0;
    double scale = 1;
    for (qsizetype index = 0; index < std::min(text.size(), mostDigits + 1); ++index) {
        whole = index == digits ? whole : 10 * whole + (text[index].unicode() - '0');
        scale *= index > digits ? 10 : 1;
    }
    return BareNumber{whole / scale, digits, hasPoint ? text.size() - digits - 1 : 0};
}

std::optional<Minutes> numberAs(BareNumber number, NumberStyle style) {
    const auto scaled = [&](double unit) { return inRange(Minutes(std::llround(number.value * unit))); };
    switch (style) {
    case NumberStyle::DayFractions: return scaled(24 * 60);
    case NumberStyle::Hours: return scaled(60);
    case NumberStyle::WholeMinutes: return scaled(1);
    case NumberStyle::Clock: break;
    }
    if (number.decimals > 2 || number.digits > (number.decimals > 0 ? 2 : 4)) {
        return std::nullopt;
    }
    // As a number, 00:30 written 0030 has lost its zeros. No timetable writes the bare hour 30.
    const bool isCompact = number.decimals == 0 && (number.digits > 2 || number.value > 24);
    const long long compact = std::llround(number.value * (isCompact ? 1 : 100));
    return compact < 4800 ? clockOf(compact / 100, compact % 100) : std::nullopt;
}

std::optional<Minutes> plainClock(const QString& text) {
    const auto digit = [&](qsizetype index) { return text[index] >= '0' && text[index] <= '9'; };
    const qsizetype colon = text.size() - 3;
    if ((colon == 1 || colon == 2) && text[colon] == ':' && digit(0) && digit(colon - 1) &&
        digit(colon + 1) && digit(colon + 2)) {
        return clockOf(QStringView(text).first(colon).toInt(), QStringView(text).last(2).toInt());
    }
    return std::nullopt;
}

QRegularExpressionMatch matchTime(const QString& text) {
    static const QRegularExpression pattern = whole(R"(
        (?: (?<iso>\d{4}-\d\d-\d\d) [T\ ] | (?<dotted>\d\d\.\d\d\.\d{4}) \ )?
        (?<before>[*\#†‡^]{0,3}) \ ?
        (?: (?<hour>\d{1,3}) (?: (?<separator>[:.,\-–] | \ ?h\ ?) (?<minute>\d\d) (?: [:.] (?<second>\d\d) (?:[.,]\d+)? )?
                               | (?<hourOnly>\ ?h) | (?=\ ?[ap]\.?\ ?m) )
          | (?<compact>\d{3,4}) )
        (?: \ ? (?<half>[ap]) \.? \ ? m \.? | (?<shortHalf>[ap]) | \ ? (?:uhr|uur|wi(?:b|ta?)|hrs?|hs|h) \.? )?
        (?: \ ? \(? \+ \ ? (?<days>\d\d?) \ ? (?:d|days?)? \)? )?
        \ ? (?<mark> [*\#†‡^¹²³⁴⁵]{1,3} | \(? \p{L} \)? | \(\d\) | \[\d\] | \d\) )?)");
    return text.size() > longestSpelling ? QRegularExpressionMatch() : pattern.match(text.simplified());
}

std::optional<WrittenTime> parseTime(const QString& text, NumberStyle style) {
    if (const auto clock = plainClock(text)) {
        return WrittenTime{*clock};
    }
    if (const auto number = bareNumber(text.trimmed())) {
        const auto time = numberAs(*number, style);
        return time ? std::optional(WrittenTime{*time}) : std::nullopt;
    }
    const auto match = matchTime(text);
    const auto time = match.hasMatch() ? clockIn(match) : std::nullopt;
    if (!time) {
        return std::nullopt;
    }
    WrittenTime written{*time,
                        {},
                        QString(match.captured("before") + match.captured("mark"))
                            .remove('(')
                            .remove(')')
                            .remove('[')
                            .remove(']')};
    if (match.hasCaptured("iso") || match.hasCaptured("dotted")) {
        written.date = match.hasCaptured("iso") ? QDate::fromString(match.captured("iso"), Qt::ISODate)
                                                : QDate::fromString(match.captured("dotted"), "dd.MM.yyyy");
        return written.date.isValid() ? std::optional(written) : std::nullopt;
    }
    return written;
}

std::optional<Minutes> parseLength(const QString& text, NumberStyle style) {
    if (const auto number = bareNumber(text.trimmed())) {
        return numberAs(*number, style);
    }
    if (const auto time = text.contains(':') ? parseTime(text) : std::nullopt) {
        return time->date.isValid() ? std::nullopt : std::optional(time->time);
    }

    // "2.5 h" and "2.75 h" are no clock, and "2.25 h" may be one.
    std::vector<Token> tokens = tokenize(text);
    if (const auto number = tokens.size() == 4 && tokens[3].means(Meaning::InHours)
                                ? bareNumber(text.first(tokens[2].end).trimmed())
                                : std::nullopt) {
        if (number->decimals == 1 || !numberAs(*number, NumberStyle::Clock)) {
            return numberAs(*number, NumberStyle::Hours);
        }
        const bool isQuarter = std::fmod(number->value, 1) != 0 && std::fmod(number->value, 0.25) == 0;
        return isQuarter ? std::nullopt : numberAs(*number, NumberStyle::Clock);
    }

    // Numbers with units. After hours, a bare number is minutes.
    std::erase_if(tokens, [&](const Token& token) {
        return token.folded == "." && !text[token.start - (token.start > 0 ? 1 : 0)].isDigit();
    });
    Minutes length{0};
    std::size_t next = 0;
    const auto take = [&](Meaning unit, Minutes size, bool needsUnit) {
        const bool hasNumber =
            next < tokens.size() && tokens[next].isNumber() && tokens[next].folded.size() <= 5;
        const bool hasUnit =
            next + 1 < tokens.size() &&
            (tokens[next + 1].means(unit) || (unit == Meaning::InMinutes && tokens[next + 1].folded == "m"));
        if (hasNumber && (hasUnit || !needsUnit)) {
            length += tokens[next].folded.toInt() * size;
            next += hasUnit ? 2 : 1;
        }
    };
    take(Meaning::InHours, hours(1), true);
    take(Meaning::InMinutes, Minutes(1), next == 0);
    if (next > 0 && next == tokens.size()) {
        return inRange(length);
    }
    const auto time = parseTime(text);
    return time && time->mark.isEmpty() && !time->date.isValid() ? std::optional(time->time) : std::nullopt;
}

bool isHalfOfDay(const QString& text) {
    static const QRegularExpression pattern = whole(R"([ap] \.? \ ? m \.?)");
    return text.size() >= 2 && text.size() <= 5 && QStringView(u"aApP").contains(text.front()) &&
           text.contains(pattern);
}

} // namespace homeward
