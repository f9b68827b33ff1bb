#pragma once

#include <QSet>
#include <QString>
#include <QStringList>

#include <bitset>
#include <vector>

namespace homeward {

/// In the order of vocabulary.cpp's keys. The weekdays are adjacent, Monday first, and the two tests below go
/// by the order too.
enum class Meaning {
    Trip,
    Departure,
    Arrival,
    Duration,
    Breaks,
    Days,
    Date,
    FirstDate,
    LastDate,
    ExceptDates,
    ExtraDates,
    From,
    To,
    Direction,
    Route,
    Stop,
    Other,
    Platform,
    Notes,
    Total,
    Irregular,
    Return,
    InMinutes,
    InHours,
    Filler,
    Every,
    Hourly,
    Yes,
    No,
    Calls,
    Block,
    Duty,
    Crew,
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
    Daily,
    Workdays,
    MonToSat,
    Weekend,
    Holidays,
    Except,
    Until,
    And,
    ArrivalDay, ///< Has no word of its own.
};

constexpr bool isOfHeaders(Meaning meaning) {
    return meaning <= Meaning::Filler || meaning >= Meaning::Until;
}

constexpr bool isOfWeekdays(Meaning meaning) {
    return meaning >= Meaning::Mon && meaning <= Meaning::Weekend;
}

/// The further languages are one, of which only whole words are known, so that they hardly collide.
enum class Language { English, Ukrainian, Russian, Polish, Romanian, German, French, Spanish, Further };
inline constexpr int languageCount = 9;
using Languages = std::bitset<languageCount>;

struct Sense {
    Meaning meaning;
    Language language;
};

/// A word, a known phrase, a number or a mark of punctuation, and where it stands in its text.
struct Token {
    QString folded;
    qsizetype start = 0;
    qsizetype end = 0;
    std::vector<Sense> senses = {};

    bool isWord() const { return folded.front().isLetter(); }
    bool isNumber() const { return folded.front().isDigit(); }
    bool means(Meaning meaning) const;
    Languages languages() const;
};

/// Lower case, without accents or apostrophes, and with plain dashes and spaces.
QString fold(const QString& text);

/// Splits a header, title or list of days, and looks each part up in vocabulary.txt.
std::vector<Token> tokenize(const QString& text);

bool anyMeans(const std::vector<Token>& tokens, Meaning meaning);

/// The folded words of a list in vocabulary.txt.
QStringList wordList(const QString& name);
bool hasListedWord(const QString& text, const QString& list);

/// The plainest header of this meaning, for a column that a reader makes.
QString wordFor(Meaning meaning);

} // namespace homeward
