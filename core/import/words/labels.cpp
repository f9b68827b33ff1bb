#include "import/words/labels.h"

#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/written_dates.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace homeward {
namespace {

/// From the most telling: in "Trip departure time" it is "departure" that counts.
constexpr std::array rolesByWeight{
    Meaning::FirstDate, Meaning::LastDate,  Meaning::ExceptDates, Meaning::ExtraDates, Meaning::Breaks,
    Meaning::Duration,  Meaning::Departure, Meaning::Arrival,     Meaning::Days,       Meaning::Date,
    Meaning::Other,     Meaning::Direction, Meaning::Route,       Meaning::Stop,       Meaning::Trip,
    Meaning::From,      Meaning::To};

bool isEndOfTrip(Meaning role) {
    return role == Meaning::Departure || role == Meaning::Arrival;
}

/// The text from the first token that is not `isNoise` to the last.
template <typename IsNoise>
QString between(const QString& text, const std::vector<Token>& tokens, IsNoise isNoise) {
    const auto first = std::ranges::find_if_not(tokens, isNoise);
    if (first == tokens.end()) {
        return {};
    }
    const auto last = std::find_if_not(tokens.rbegin(), tokens.rend(), isNoise);
    return text.sliced(first->start, last->end - first->start).simplified();
}

bool isMark(const Token& token) {
    return !token.isWord() && !token.isNumber();
}

/// "La Paz" and "El Alto" keep their first word; "from Kyiv" loses it.
bool isSmallWord(const Token& token, const QString& text) {
    const bool isSmall =
        token.means(Meaning::Filler) || token.means(Meaning::From) || token.means(Meaning::To);
    const bool opensName =
        text[token.start].isUpper() &&
        (token.folded.size() == 1 ? token.folded[0].script() == QChar::Script_Latin && token.start == 0
                                  : token.folded.size() == 2 && text[token.start + 1].isLower());
    return isSmall && !opensName;
}

QString terminalIn(const QString& part) {
    return between(part, tokenize(part), [&](const Token& token) {
        return !token.isWord() || isSmallWord(token, part) || token.means(Meaning::Route) ||
               token.means(Meaning::Direction);
    });
}

QStringList wordsOf(const QString& name) {
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    return fold(name).split(gaps, Qt::SkipEmptyParts);
}

bool similarWord(const QString& x, const QString& y) {
    const qsizetype shared = std::ranges::mismatch(x, y).in1 - x.begin();
    const bool inflects = x.front().script() == QChar::Script_Cyrillic && std::abs(x.size() - y.size()) <= 1;
    return x == y || (inflects && shared >= 2 && shared >= std::min(x.size(), y.size()) - 2);
}

/// "LeaveOakHill" as "Leave Oak Hill". "McLean" stays whole.
QString withSpaces(const QString& text) {
    static const QRegularExpression joint(R"((?<=\p{Ll})(?=\p{Lu}))");
    const QString spaced = text.contains(' ') ? text : QString(text).replace(joint, " ");
    const auto isRole = [](const Token& token) {
        return token.folded.size() >= 3 && (token.means(Meaning::Departure) || token.means(Meaning::Arrival));
    };
    const std::vector<Token> tokens = spaced == text ? std::vector<Token>() : tokenize(spaced);
    return std::ranges::any_of(tokens, isRole) ||
                   std::ranges::none_of(tokens,
                                        [](const Token& token) {
                                            return token.senses.empty() || token.means(Meaning::Filler);
                                        })
               ? spaced
               : text;
}

} // namespace

Label readLabel(const QString& header) {
    const QString text = withSpaces(header);
    const std::vector<Token> tokens = tokenize(text);
    const auto isKnown = [](const Token& token) {
        return !token.isWord() || std::ranges::any_of(token.senses, isOfHeaders, &Sense::meaning);
    };
    const bool allKnown = std::ranges::all_of(tokens, isKnown);
    if (tokens.size() > 10) {
        return {std::nullopt, text, {}};
    }
    if (const auto platform =
            std::ranges::find_if(tokens, [](const Token& t) { return t.means(Meaning::Platform); });
        allKnown && platform != tokens.end()) {
        return {Meaning::Other, {}, platform->languages(), true};
    }
    for (const Meaning role : rolesByWeight) {
        // Among unknown words only a telling one counts: "An der Alster" and "Bus station West" are stops.
        const auto found = std::ranges::find_if(tokens, [&](const Token& token) {
            const bool isTelling = token.folded.size() >= 3 || &token == &tokens.back();
            const bool standsOut = role == Meaning::Duration || role == Meaning::Days ||
                                   role == Meaning::Other ||
                                   (isEndOfTrip(role) && !wordList("vague-ends").contains(token.folded));
            return token.means(role) && (allKnown || (isTelling && standsOut));
        });
        // "Bus 12" names a trip, and heads nothing.
        if (found == tokens.end() ||
            (role == Meaning::Trip && std::ranges::any_of(tokens, &Token::isNumber))) {
            continue;
        }
        if (isEndOfTrip(role) && allKnown && anyMeans(tokens, Meaning::Stop)) {
            return {role == Meaning::Departure ? Meaning::From : Meaning::To, {}, found->languages(), true};
        }
        // "From station", but not "Parada de salida".
        if (const Token& first = tokens.front(); role == Meaning::Stop && allKnown && &first != &*found &&
                                                 first.means(Meaning::From) != first.means(Meaning::To)) {
            return {first.means(Meaning::From) ? Meaning::From : Meaning::To, {}, found->languages(), true};
        }
        if (isEndOfTrip(role) && allKnown &&
            (anyMeans(tokens, Meaning::Date) || anyMeans(tokens, Meaning::Days)) &&
            !anyMeans(tokens, Meaning::Filler)) {
            return {role == Meaning::Departure ? Meaning::Days : Meaning::ArrivalDay,
                    {},
                    found->languages(),
                    true};
        }
        const auto isNoise = [&](const Token& token) {
            return &token == &*found || isMark(token) || isSmallWord(token, text);
        };
        return {role, isEndOfTrip(role) ? between(text, tokens, isNoise) : QString(), found->languages(),
                allKnown};
    }
    return {std::nullopt, text.simplified(), {}};
}

bool saysOnlyTime(const QString& header) {
    const std::vector<Token> tokens = tokenize(header);
    return header.size() >= 3 &&
           std::ranges::all_of(
               tokens, [](const Token& token) { return !token.isWord() || token.means(Meaning::Filler); }) &&
           std::ranges::any_of(tokens, &Token::isWord);
}

bool saysNotes(const QString& header) {
    return std::ranges::any_of(tokenize(header),
                               [](const Token& token) { return token.means(Meaning::Notes); });
}

bool saysNotRunning(const QString& header) {
    const std::vector<Token> tokens = tokenize(header);
    // "Day no" counts days, and "Days, except holidays" says when a trip does run.
    const auto denies = [&](const Token& token) {
        const bool isNumberSign = wordList("number-sign").contains(token.folded) && &token != &tokens.front();
        return (token.means(Meaning::Except) && !isNumberSign) || wordList("denials").contains(token.folded);
    };
    const auto isOfDates = [](const Token& token) {
        return token.means(Meaning::Holidays) || token.means(Meaning::Irregular);
    };
    return header.size() > 3 && std::ranges::any_of(tokens, denies) &&
           std::ranges::none_of(tokens, isOfDates) && !daysInTitle(header);
}

std::optional<Meaning> detailNamedBy(const QString& header) {
    const std::vector<Token> tokens = tokenize(header);
    for (const Meaning detail : {Meaning::Route, Meaning::Calls, Meaning::Block, Meaning::Duty}) {
        const auto names = [&](const Token& token) {
            return token.means(detail) || (detail == Meaning::Calls && token.means(Meaning::Stop));
        };
        // "Duty time" is a length, so the words that add nothing to other headers tell against these.
        const auto fits = [&](const Token& token) {
            return names(token) || isMark(token) || token.means(Meaning::Trip) ||
                   token.means(Meaning::Crew) || (detail == Meaning::Calls && token.means(Meaning::Filler));
        };
        if (std::ranges::any_of(tokens, names) && std::ranges::all_of(tokens, fits)) {
            return detail;
        }
    }
    return std::nullopt;
}

bool holdsTimes(std::optional<Meaning> role) {
    return role == Meaning::Departure || role == Meaning::Arrival || role == Meaning::Duration;
}

std::optional<Endpoints> endsInTitle(const QString& title) {
    static const QRegularExpression asides(R"([():;,|«»"“”])");
    static const QRegularExpression wide(R"(\s*(?:→|⟶|➔|->|=>|>|—|–)\s*|\s+(?:-|)" +
                                             wordList("joints").join('|') + R"()\s+)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression tight(R"(\s*-\s*)");
    // The end of a tag is no arrow.
    static const QRegularExpression tag(R"(</?\w[^<>]*>)");
    if (title.size() > 200 || title.contains(tag)) {
        return std::nullopt;
    }
    for (const QRegularExpression* separator : {&wide, &tight}) {
        for (const QString& clause : title.split(asides)) {
            QStringList stops = QString(clause).replace('_', ' ').split(*separator);
            if (stops.size() < 2) {
                continue;
            }
            std::ranges::transform(stops, stops.begin(), terminalIn);
            stops.removeIf([](const QString& stop) { return stop.isEmpty() || daysInTitle(stop); });
            // Without spaces, a hyphen is more often inside a word: "Made-up sample".
            const auto isName = [&](const QString& stop) {
                return separator == &wide || stop.front().isUpper();
            };
            if (stops.size() >= 2 && std::ranges::all_of(stops, isName) &&
                !std::ranges::all_of(stops, monthNamed) && !sameName(stops.front(), stops.back())) {
                return Endpoints{stops.front(), stops.back()};
            }
        }
    }
    return std::nullopt;
}

bool Endpoints::has(const QString& place) const {
    return isKnown() && (sameName(place, from) || sameName(place, to));
}

std::optional<QString> placeLeftIn(const QString& header) {
    // Not "de" or "von", with which many names begin.
    const std::vector<Token> tokens = header.contains(' ') ? tokenize(header) : std::vector<Token>();
    const bool opensWithFrom = tokens.size() > 1 && tokens[0].means(Meaning::From) &&
                               !wordList("name-starts").contains(tokens[0].folded);
    return opensWithFrom ? std::optional(header.mid(tokens[1].start).remove(':').simplified()) : std::nullopt;
}

bool namesLine(const QString& title) {
    const std::vector<Token> tokens = tokenize(title);
    return tokens.size() >= 2 && tokens[0].means(Meaning::Route) &&
           std::ranges::any_of(tokens, &Token::isNumber);
}

bool saysReturn(const QString& title) {
    const std::vector<Token> tokens = tokenize(title);
    return anyMeans(tokens, Meaning::Return) && std::ranges::all_of(tokens, [](const Token& token) {
               return !token.isWord() || !token.senses.empty();
           });
}

std::optional<Endpoints> endsInFileNames(const QString& out, const QString& back) {
    const QString first = QFileInfo(out).completeBaseName();
    const QString second = QFileInfo(back).completeBaseName();
    const auto tidy = [](QString name) {
        name = name.replace('_', ' ').trimmed();
        return name.left(1).toUpper() + name.mid(1);
    };
    const QString to = wordFor(Meaning::To);
    for (const QString& joint :
         QStringList{'_' + to + '_', '-' + to + '-', ' ' + to + ' ', " - ", " – ", "–", "→", "-", "_", " "}) {
        for (qsizetype at = first.indexOf(joint); at > 0; at = first.indexOf(joint, at + 1)) {
            const Endpoints route{first.left(at), first.mid(at + joint.size())};
            if (route.from != route.to && second == route.to + joint + route.from) {
                return Endpoints{tidy(route.from), tidy(route.to)};
            }
        }
    }
    return std::nullopt;
}

bool isDitto(const QString& text) {
    static const QRegularExpression marks(R"(\A(?:[-–— ]*(?:["“”„«»〃″]{1,2}|''|,,|//)[-–— ]*|)" +
                                              wordList("ditto").join('|') + R"()\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    return !text.isEmpty() && (!text.front().isLetterOrNumber() || text.size() == 5) &&
           marks.match(text).hasMatch();
}

QString nameKey(const QString& name) {
    // A narrow cell may break a name anywhere.
    return wordsOf(name).join(QString());
}

bool sameName(const QString& x, const QString& y) {
    return x == y || nameKey(x) == nameKey(y);
}

bool similarName(const QString& x, const QString& y) {
    QStringList shorter = wordsOf(x);
    QStringList longer = wordsOf(y);
    if (shorter.size() > longer.size()) {
        std::swap(shorter, longer);
    }
    return !shorter.isEmpty() && !std::ranges::search(longer, shorter, similarWord).empty();
}

bool isPlaceName(const QString& text) {
    const auto letters = std::ranges::count_if(text, [](QChar c) { return c.isLetter(); });
    const auto digits = std::ranges::count_if(text, [](QChar c) { return c.isDigit(); });
    const int fewest = !text.isEmpty() && (text.front().script() == QChar::Script_Han ||
                                           text.front().script() == QChar::Script_Hangul)
                           ? 2
                           : 3;
    if (letters < fewest || digits * 2 > letters) {
        return false;
    }
    const std::vector<Token> tokens = tokenize(text);
    const bool numbersATrip = digits > 0 && anyMeans(tokens, Meaning::Trip);
    return !numbersATrip && dayReadings(text).empty();
}

} // namespace homeward
