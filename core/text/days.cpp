#include "text/days.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

/// Seven places, one for each day: "1-3-5--", "1111100" or "MTWTF--".
std::optional<Weekdays> byPosition(const QString& folded) {
    if (folded.size() != daysInWeek) {
        return std::nullopt;
    }
    for (const QString marks : {"1234567", "1111111", "mtwtfss", "lmmjvsd", "lmxjvsd", "xxxxxxx"}) {
        Weekdays days;
        bool fits = true;
        for (int day = 0; day < daysInWeek; ++day) {
            if (folded[day] == marks[day]) {
                days.add(day);
            } else {
                fits = fits && QStringView(u"-._0*· ").contains(folded[day]);
            }
        }
        // "1 - 5 ." has spaces where no day could be meant.
        if (fits && !days.empty() && !(folded.contains(' ') && folded.contains('-'))) {
            return days;
        }
    }
    return std::nullopt;
}

/// Editors turn two or three hyphens into one long dash: "1–4567".
std::optional<Weekdays> byMask(const QString& text, const QString& folded) {
    auto days = byPosition(folded);
    for (const QString hyphens : {"--", "---"}) {
        if (!days && (text.contains(u'–') || text.contains(u'—'))) {
            days = byPosition(fold(QString(text).replace(u'–', "--").replace(u'—', hyphens)));
        }
    }
    return days;
}

/// "U1" and "a7" name trips.
bool isCode(const std::vector<Token>& tokens) {
    return std::ranges::adjacent_find(tokens, [](const Token& word, const Token& next) {
               return word.isWord() && next.isNumber() && word.end == next.start;
           }) != tokens.end();
}

/// Initials run together: "MWF", "TuTh", "LMMJV". Where a letter fits two days, only a run of days will do.
std::optional<Weekdays> byInitials(const QString& folded) {
    static const QHash<QString, std::set<Weekdays>> spellings = [] {
        QHash<QString, std::set<Weekdays>> all;
        for (const QString week : {"m t w t f s s", "m t w th f sa su", "m tu w th f sa su",
                                   "m t w th f s su", "mo tu we th fr sa su", "l m m j v s d",
                                   "l m x j v s d", "l m me j v s d", "l ma me j v s d"}) {
            const QStringList initials = week.split(' ');
            for (unsigned bits = 1; bits < 1U << daysInWeek; ++bits) {
                QString text;
                Weekdays days;
                for (int day = 0; day < daysInWeek; ++day) {
                    if ((bits >> day & 1U) != 0) {
                        text += initials[day];
                        days.add(day);
                    }
                }
                all[text].insert(days);
            }
        }
        return all;
    }();
    std::set<Weekdays> readings = folded.size() >= 3 ? spellings.value(folded) : std::set<Weekdays>();
    if (readings.size() > 1) {
        std::erase_if(readings,
                      [](Weekdays days) { return (days & ~days.later(1)).count() > 1 || days.has(6); });
    }
    return readings.size() == 1 ? std::optional(*readings.begin()) : std::nullopt;
}

std::optional<Weekdays> groupOf(Meaning meaning) {
    switch (meaning) {
    case Meaning::Daily: return Weekdays::daily();
    case Meaning::Workdays: return Weekdays::range(0, 4);
    case Meaning::MonToSat: return Weekdays::range(0, 5);
    case Meaning::Weekend: return Weekdays{5, 6};
    default: return std::nullopt;
    }
}

std::optional<int> weekdayOf(Meaning meaning) {
    const int day = static_cast<int>(meaning) - static_cast<int>(Meaning::Mon);
    return day >= 0 && day < daysInWeek ? std::optional(day) : std::nullopt;
}

/// Reads a list of days, ranges and exceptions in one language.
class DayList {
public:
    explicit DayList(Language language) : language_(language) {}

    std::optional<Weekdays> read(const std::vector<Token>& tokens) {
        if (!std::ranges::all_of(tokens, [&](const Token& token) { return take(token); }) || inRange_) {
            return std::nullopt;
        }
        // "2 Sat" is the second Saturday. In "except holidays, Sat", the Saturday may begin anew.
        const bool isMixed = !byDigit_.empty() && !byName_.empty() && byDigit_ != byName_;
        // "Time 1" heads a first trip.
        const bool countsSomething = hasFiller_ && !byDigit_.empty() && byName_.empty();
        if ((excepting_ && !saidWhatIsExcepted_) || isMixed || countsSomething ||
            (exceptsHolidays_ && !named_.empty() && !(excepted_ & ~named_).empty())) {
            return std::nullopt;
        }
        const Weekdays days =
            (named_.empty() && !excepted_.empty() ? Weekdays::daily() : named_) & ~excepted_;
        return days.empty() ? std::nullopt : std::optional(days);
    }

private:
    bool take(const Token& token) {
        if (token.isNumber()) {
            return takeDigits(token.folded);
        }
        if (token.folded == "-") {
            inRange_ = previous_.has_value();
            return true;
        }
        excepting_ = excepting_ && (token.folded != ")" || !saidWhatIsExcepted_);
        if (!token.isWord()) {
            return QStringView(u",;/+&.()").contains(token.folded);
        }
        // The vocabulary lists days before the small words, so "do" is Thursday in German.
        bool isFiller = false;
        for (const auto [meaning, language] : token.senses) {
            if (language == language_ && meaning >= Meaning::Mon) {
                return takeWord(meaning);
            }
            isFiller = isFiller || (language == language_ && meaning == Meaning::Filler);
        }
        hasFiller_ = hasFiller_ || isFiller;
        return isFiller;
    }

    bool takeDigits(const QString& digits) {
        const auto isDay = [](QChar digit) { return digit >= '1' && digit <= '7'; };
        if (!std::ranges::all_of(digits, isDay) ||
            std::ranges::adjacent_find(digits, std::greater_equal()) != digits.end()) {
            return false;
        }
        for (const QChar digit : digits) {
            addDay(digit.digitValue() - 1, byDigit_);
        }
        return true;
    }

    bool takeWord(Meaning meaning) {
        if (const auto day = weekdayOf(meaning)) {
            addDay(*day, byName_);
        } else if (const auto group = groupOf(meaning)) {
            add(*group);
            previous_.reset();
        } else if (meaning == Meaning::Until) {
            inRange_ = previous_.has_value();
        } else if (meaning == Meaning::Except) {
            excepting_ = true;
            previous_.reset();
        } else if (meaning == Meaning::Holidays) {
            // The hyphen of "Sonn- und Feiertag" began no range.
            inRange_ = false;
            exceptsHolidays_ = excepting_ && excepted_.empty();
            add({});
        }
        return true;
    }

    void addDay(int day, Weekdays& spelledAlike) {
        if (!excepting_) {
            spelledAlike.add(day);
        }
        // In "Mon-Wed-Fri" the hyphens make a list.
        if (inRange_ && rangeStart_) {
            (excepting_ ? excepted_ : named_) = beforeRange_ | Weekdays{*previous_, day};
            beforeRange_ = beforeRange_ | Weekdays{*previous_, day};
        } else if (inRange_) {
            rangeStart_ = previous_;
            beforeRange_ = excepting_ ? excepted_ : named_;
            add(Weekdays::range(*previous_, day));
        } else {
            rangeStart_.reset();
            add({day});
        }
        previous_ = day;
        inRange_ = false;
    }

    void add(Weekdays days) {
        Weekdays& list = excepting_ ? excepted_ : named_;
        list = list | days;
        saidWhatIsExcepted_ = excepting_;
    }

    Language language_;
    Weekdays named_;
    Weekdays excepted_;
    Weekdays beforeRange_;
    Weekdays byDigit_;
    Weekdays byName_;
    std::optional<int> previous_;
    std::optional<int> rangeStart_;
    bool hasFiller_ = false;
    bool inRange_ = false;
    bool excepting_ = false;
    bool exceptsHolidays_ = false;
    bool saidWhatIsExcepted_ = false;
};

/// "5 days" and "6j/7" say how many days, and not which.
std::optional<int> countOfDays(const QString& folded, const std::vector<Token>& tokens) {
    static const QRegularExpression outOfSeven(R"(\A(?|(\d) ?j\w* ?|([57]))/ ?7\z)");
    if (const auto match = outOfSeven.match(folded); match.hasMatch()) {
        return match.captured(1).toInt();
    }
    const auto number = std::ranges::find_if(tokens, &Token::isNumber);
    const bool counts = std::ranges::count_if(tokens, &Token::isNumber) == 1 && number->folded.size() == 1 &&
                        number + 1 != tokens.end() && number[1].means(Meaning::Days);
    return counts ? std::optional(number == tokens.begin() ? number->folded.toInt() : 0) : std::nullopt;
}

Languages only(int language) {
    return Languages().set(language);
}

} // namespace

std::set<Weekdays> dayReadings(const QString& text, Languages languages) {
    const QString folded = fold(text);
    if (const auto days = byMask(text, folded)) {
        return {*days};
    }
    // Dutch for "up to and including".
    const std::vector<Token> tokens = tokenize(QString(text).replace(" t/m ", " - "));
    if (isCode(tokens)) {
        return {};
    }
    if (const auto count = countOfDays(folded, tokens)) {
        return count == daysInWeek ? std::set{Weekdays::daily()} : std::set<Weekdays>();
    }
    std::set<Weekdays> readings;
    for (int language = 0; language < languageCount; ++language) {
        if (const auto days =
                languages[language] ? DayList(static_cast<Language>(language)).read(tokens) : std::nullopt) {
            readings.insert(*days);
        }
    }
    if (const auto days = readings.empty() ? byInitials(folded) : std::nullopt) {
        readings.insert(*days);
    }
    return readings;
}

std::optional<Weekdays> parseDays(const QString& text) {
    auto readings = dayReadings(text, only(static_cast<int>(Language::English)));
    if (readings.empty()) {
        readings = dayReadings(text);
    }
    return readings.size() == 1 ? std::optional(*readings.begin()) : std::nullopt;
}

bool saysNoDays(const QString& text) {
    static const QStringList phrases = wordList("no-days");
    return phrases.contains(fold(text));
}

Languages languagesOfDays(const QStringList& cells, Languages headers) {
    Languages fitting = Languages().set();
    for (const QString& cell : cells) {
        Languages ofCell;
        for (int language = 0; language < languageCount; ++language) {
            ofCell[language] = !dayReadings(cell, only(language)).empty();
        }
        fitting &= ofCell.any() ? ofCell : fitting;
    }
    if (fitting.none()) {
        return Languages().set();
    }
    return (fitting & headers).any() ? fitting & headers : fitting;
}

} // namespace homeward
