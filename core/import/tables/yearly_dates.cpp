#include "import/tables/yearly_dates.h"

#include "import/tables/table_words.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/vocabulary.h"

#include <QCalendar>
#include <QRegularExpression>

namespace homeward {
namespace {

/// "Easter+1" or "Easter Monday". With other words, such as "Saturday before Easter", it would be a guess.
std::optional<int> daysFromEaster(const QString& text) {
    static const QRegularExpression offset(R"(([-+]) ?(\d\d?)\z)");
    QString words = fold(text);
    const auto match = offset.match(words);
    int days = match.hasMatch() ? (match.captured(1) + match.captured(2)).toInt() : 0;
    for (const QString& word : words.remove(offset).split(' ', Qt::SkipEmptyParts)) {
        if (parseDays(word) == Weekdays{0}) {
            ++days;
        } else if (!hasWord(word, "easter") && !hasWord(word, "orthodox") && !hasWord(word, "western") &&
                   parseDays(word) != Weekdays{sunday}) {
            return std::nullopt;
        }
    }
    return hasWord(text, "easter") ? std::optional(days) : std::nullopt;
}

} // namespace

QDate easterSunday(int year, Easter church) {
    // Gauss's method, with Lichtenberg's correction. The Julian calendar needs no terms for the century.
    const bool isWestern = church == Easter::Western;
    const int century = year / 100;
    const int moon = isWestern ? 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25 : 15;
    const int sun = isWestern ? 2 - (3 * century + 3) / 4 : 0;
    const int seed = (19 * (year % 19) + moon) % 30;
    const int fullMoon = 21 + seed - (seed + year % 19 / 11) / 29;
    const int firstSunday = 7 - (year + year / 4 + sun) % 7;
    const QCalendar calendar(isWestern ? QCalendar::System::Gregorian : QCalendar::System::Julian);
    return QDate(year, 3, 1, calendar).addDays(fullMoon + 6 - (fullMoon - firstSunday) % 7);
}

std::optional<DateSet> yearlyDates(const QString& text, DateOrder order) {
    const auto offset = daysFromEaster(text);
    const int now = QDate::currentDate().year();
    DateSet dates;
    for (int year = now - 1; year <= now + limits::feedYears; ++year) {
        if (offset) {
            dates.add(fromQDate(easterSunday(year, hasWord(text, "orthodox") && !hasWord(text, "western")
                                                       ? Easter::Orthodox
                                                       : Easter::Western)
                                    .addDays(*offset)));
        } else if (const auto own =
                       lacksOnlyItsYear(text) ? parseDateSet(withYear(text, year), order) : std::nullopt) {
            std::ranges::for_each(own->ranges(), [&](DateRange range) { dates.add(range); });
        }
    }
    return dates.empty() ? std::nullopt : std::optional(dates);
}

} // namespace homeward
