#include "text/days_in_prose.h"

#include "text/days.h"
#include "text/written_dates.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {

namespace {

bool namesDays(const Token& token, qsizetype shortest) {
    return token.folded.size() >= shortest &&
           std::ranges::any_of(token.senses, isOfWeekdays, &Sense::meaning);
}

/// "All" is every day only in a column of days.
bool namesDaysInProse(const Token& token) {
    return namesDays(token, 3) && token.folded != "all";
}

/// "Route 7 Sunday service 2027" says no more of days than "Sunday".
QString withoutTitleWords(QString title) {
    for (const Token& token : tokenize(title)) {
        const bool isOfDays =
            std::ranges::any_of(token.senses, [](Sense sense) { return sense.meaning >= Meaning::Mon; });
        if (token.isNumber() || (!isOfDays && (token.means(Meaning::Route) || token.means(Meaning::Trip) ||
                                               token.means(Meaning::Days)))) {
            title.replace(token.start, token.end - token.start, QString(token.end - token.start, ' '));
        }
    }
    return title.simplified();
}

} // namespace

std::optional<Weekdays> daysInTitle(const QString& title) {
    static const QRegularExpression asides(R"([():;|]|\s[-–—]\s)");

    // A comma may set the days off from the rest, or stand among them, so every tail after one is tried.
    QStringList parts{title};
    for (const QString& part : title.split(asides)) {
        for (qsizetype piece = 0; piece <= std::min<qsizetype>(3, part.count(',')); ++piece) {
            parts << part.section(',', piece);
        }
    }
    const auto countDays = [](const QString& text) {
        return std::ranges::count_if(tokenize(text), [](const Token& token) { return namesDays(token, 2); });
    };
    const auto all =
        std::ranges::count_if(tokenize(title), [](const Token& token) { return namesDays(token, 3); });
    for (const QString& part : parts) {
        if (countDays(part) >= std::max<std::ptrdiff_t>(1, all)) {
            if (const auto days = parseDays(withoutTitleWords(part))) {
                return days;
            }
        }
    }
    return std::nullopt;
}

std::optional<DaysInText> daysAmongWords(const QString& text) {
    const std::vector<Token> tokens = tokenize(text);
    const auto isDay = namesDaysInProse;
    const auto first = std::ranges::find_if(tokens, isDay);
    if (first == tokens.end()) {
        return std::nullopt;
    }
    const auto end = std::find_if(tokens.rbegin(), tokens.rend(), isDay).base();
    const auto changesSense = [](const Token& token) {
        return token.means(Meaning::Except) || token.means(Meaning::Irregular);
    };
    if (std::any_of(tokens.begin(), first, changesSense) || std::any_of(end, tokens.end(), changesSense)) {
        return std::nullopt;
    }
    // Alone, "mar" may be March or the sea.
    const bool isAlone = first + 1 == end;
    if (isAlone && first->folded.size() < 5 && !first->languages()[static_cast<int>(Language::English)]) {
        return std::nullopt;
    }
    const QString words = text.sliced(first->start, std::prev(end)->end - first->start);
    const auto days = parseDays(words);
    return days ? std::optional(DaysInText{*days, words}) : std::nullopt;
}

bool onlyExcepts(const QString& text) {
    const std::vector<Token> tokens = tokenize(text);
    const auto except = std::ranges::find_if(tokens, [](const Token& t) { return t.means(Meaning::Except); });
    return except != tokens.end() && std::none_of(tokens.begin(), except, [](const Token& token) {
               return token.isNumber() || namesDays(token, 2);
           });
}

bool saysHolidays(const QString& title) {
    const std::vector<Token> tokens = tokenize(title);
    return anyMeans(tokens, Meaning::Holidays) && std::ranges::all_of(tokens, [](const Token& token) {
               return !token.isWord() || (!token.senses.empty() && !token.means(Meaning::Except));
           });
}

bool mentionsSeason(const QString& text) {
    std::vector<Token> words = tokenize(text);
    std::erase_if(words, [](const Token& token) { return !token.isWord(); });
    const auto months =
        std::ranges::count_if(words, [](const Token& word) { return monthNamed(word.folded) > 0; });
    const auto unknown = std::ranges::count_if(
        words, [](const Token& word) { return word.senses.empty() && monthNamed(word.folded) == 0; });
    const bool isIrregular = months > 1 || anyMeans(words, Meaning::Irregular);
    return isIrregular ? 2 * unknown <= std::ssize(words) : saysHolidays(text) && !daysInTitle(text);
}

bool mentionsDays(const QString& text) {
    const std::vector<Token> tokens = tokenize(text);
    const auto isTelling = [](const Token& token) {
        return namesDaysInProse(token) || token.means(Meaning::Irregular);
    };
    const auto isShortName = [](const Token& token) {
        return token.folded.size() == 2 && namesDays(token, 2);
    };
    return std::ranges::any_of(tokens, isTelling) || std::ranges::count_if(tokens, isShortName) > 1;
}

} // namespace homeward
