#include "formats/cell_styles.h"

#include <QRegularExpression>

#include <cmath>

namespace homeward {

void CellStyles::defineFormat(int id, const QString& code) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    // Quoted words, escaped letters, colours and locales say nothing; "[h]" does.
    static const QRegularExpression noise(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard)",
                                          anyCase);
    static const QRegularExpression digitsAsClock(R"re(\A[0#]{1,2}(?::|\\[:.h]|"[:.h]")00(?:;|\z))re",
                                                  anyCase);
    const QString letters = code.size() < 256 ? QString(code).remove(noise).toLower() : QString();
    const auto hasAny = [&](QStringView wanted) {
        return std::ranges::any_of(letters, [&](QChar c) { return wanted.contains(c); });
    };
    customFormats_[id] = code.contains(digitsAsClock)      ? Shows::DigitsAsClock
                         : code == "0000"                  ? Shows::FourDigits
                         : hasAny(u"h") && !hasAny(u"[dy") ? Shows::TimeOfDay
                         : hasAny(u"hmsdy")                ? Shows::WholeTime
                                                           : Shows::Number;
}

void CellStyles::addStyle(int formatId, std::size_t font) {
    // The formats that Excel has built in. Those from 27 to 36 and from 50 to 58 are East Asian, and those
    // from
    // 71 Thai. Some of them are a date in one country and a time in another.
    const auto isWithin = [&](int first, int last) { return formatId >= first && formatId <= last; };
    Shows builtIn = Shows::Number;
    if (isWithin(18, 21) || isWithin(32, 33) || isWithin(75, 76)) {
        builtIn = Shows::TimeOfDay;
    } else if (isWithin(14, 22) || isWithin(27, 36) || isWithin(45, 47) || isWithin(50, 58) ||
               isWithin(71, 81)) {
        builtIn = Shows::WholeTime;
    }
    styles_.push_back(
        {customFormats_.value(formatId, builtIn), font < isFontStruck_.size() && isFontStruck_[font]});
}

Cell CellStyles::cell(double number, std::size_t style) const {
    constexpr double daysFrom1900To1904 = 1462;
    const Shows shows = style < styles_.size() ? styles_[style].shows : Shows::Number;
    if (shows == Shows::WholeTime || shows == Shows::TimeOfDay) {
        const Cell whole = Cell::ofTime(from1904_ && number > 365 ? number + daysFrom1900To1904 : number);
        return shows == Shows::TimeOfDay ? whole.withoutDays() : whole;
    }
    if (shows == Shows::Number || !(number >= 0 && number < 10'000) || number != std::floor(number)) {
        return Cell::ofNumber(number);
    }
    QString digits = QString::number(static_cast<int>(number)).rightJustified(4, '0');
    return Cell::ofText(shows == Shows::DigitsAsClock ? digits.insert(2, ':') : digits);
}

} // namespace homeward
