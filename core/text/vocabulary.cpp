#include "text/vocabulary.h"

#include <QFile>
#include <QHash>
#include <QLocale>

#include <algorithm>

namespace homeward {
namespace {

constexpr int longestPhrase = 3;
constexpr int shortestStem = 4;
constexpr int longestStem = 12;

/// No header or title is longer, and the bound keeps a sheet of long notes quick.
constexpr qsizetype longestText = 400;

using Dictionary = QHash<QString, std::vector<Sense>>;

/// The whole names of the weekdays in further languages, which Qt knows.
void addWeekdays(Dictionary& dictionary) {
    for (const QString& code :
         QString("it pt nl cs sk sl hr hu tr sv nb da fi et lt lv el ca id zh ja ko").split(' ')) {
        for (int day = 0; day < 7; ++day) {
            const Sense sense{static_cast<Meaning>(static_cast<int>(Meaning::Mon) + day), Language::Further};
            // People write "segunda" for "segunda-feira".
            const QString name = fold(QLocale(code).standaloneDayName(day + 1));
            for (const QString& word : {QString(name).replace('-', '_'), name.section('-', 0, 0)}) {
                dictionary[word].push_back(sense);
            }
            if (code == "zh") {
                dictionary[QLocale(code).dayName(day + 1, QLocale::ShortFormat)].push_back(sense);
            }
        }
    }
}

QStringList rowsOfVocabulary() {
    QFile file(":/vocabulary.txt");
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("the vocabulary was not built into the program");
    }
    return QString::fromUtf8(file.readAll()).split('\n');
}

QStringList meaningKeys() {
    return QString("trip departure arrival duration breaks days date first-date last-date except-dates "
                   "extra-dates "
                   "from to direction route stop other platform notes total irregular return minutes hours "
                   "filler every hourly yes no calls block duty crew "
                   "mon tue wed thu fri sat sun daily workdays mon-sat weekend holidays except until and")
        .split(' ');
}

Dictionary load() {
    const QStringList meanings = meaningKeys();
    const QStringList languages = QString("en uk ru pl ro de fr es xx").split(' ');
    Dictionary dictionary;
    qsizetype meaning = -1;
    for (const QString& row : rowsOfVocabulary()) {
        if (row.startsWith('#') || row.startsWith('@')) {
            continue;
        }
        QStringList groups = row.simplified().split('|');
        if (const QString key = groups.takeFirst().trimmed(); !key.isEmpty()) {
            meaning = meanings.indexOf(key);
        }
        for (const QString& group : groups) {
            QStringList words = group.split(' ', Qt::SkipEmptyParts);
            const qsizetype language = languages.indexOf(words.takeFirst());
            if (meaning < 0 || language < 0) {
                qFatal("unknown meaning or language in the vocabulary: %s", qUtf8Printable(row));
            }
            for (const QString& word : words) {
                dictionary[fold(word)].push_back(
                    {static_cast<Meaning>(meaning), static_cast<Language>(language)});
            }
        }
    }
    addWeekdays(dictionary);
    return dictionary;
}

std::vector<Sense> lookUp(const QString& folded) {
    static const Dictionary dictionary = load();
    std::vector<Sense> senses = dictionary.value(folded);
    for (int length = shortestStem;
         length <= std::min<qsizetype>(longestStem, folded.size()) && !folded.contains('_'); ++length) {
        const auto more = dictionary.value(folded.left(length) + '*');
        senses.insert(senses.end(), more.begin(), more.end());
    }
    return senses;
}

bool isApostrophe(QChar c) {
    return c == '\'' || c == u'’' || c == u'ʼ' || c == '`';
}

std::vector<Token> split(const QString& text) {
    const auto inWord = [](QChar c) { return c.isLetter() || c.isMark() || isApostrophe(c) || c == u'°'; };
    std::vector<Token> tokens;
    for (qsizetype start = 0, end = 1; start < text.size(); start = end++) {
        while (end < text.size() && ((inWord(text[start]) && inWord(text[end])) ||
                                     (text[start].isDigit() && text[end].isDigit()))) {
            ++end;
        }
        if (const QString folded = fold(text.sliced(start, end - start));
            !folded.isEmpty() && folded != "_") {
            tokens.push_back({folded, start, end});
        }
    }
    return tokens;
}

} // namespace

QStringList wordList(const QString& name) {
    static const QHash<QString, QStringList> lists = [] {
        QHash<QString, QStringList> all;
        for (const QString& row : rowsOfVocabulary()) {
            if (row.startsWith('@')) {
                all[row.section('|', 0, 0).mid(1).trimmed()] =
                    fold(row.section('|', 1)).split(' ').replaceInStrings("_", " ");
            }
        }
        return all;
    }();
    Q_ASSERT(lists.contains(name));
    return lists.value(name);
}

bool hasListedWord(const QString& text, const QString& list) {
    const QStringList words = wordList(list);
    return std::ranges::any_of(split(text.left(longestText)),
                               [&](const Token& token) { return words.contains(token.folded); });
}

QString wordFor(Meaning meaning) {
    return meaningKeys().at(static_cast<qsizetype>(meaning));
}

bool Token::means(Meaning meaning) const {
    return std::ranges::find(senses, meaning, &Sense::meaning) != senses.end();
}

bool anyMeans(const std::vector<Token>& tokens, Meaning meaning) {
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.means(meaning); });
}

Languages Token::languages() const {
    Languages result;
    for (const Sense& sense : senses) {
        result.set(static_cast<std::size_t>(sense.language));
    }
    return result;
}

QString fold(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80 && c.isLetterOrNumber(); })) {
        return text.toLower();
    }
    QString folded;
    for (const QChar c : text.toCaseFolded().normalized(QString::NormalizationForm_D)) {
        if (c.category() == QChar::Punctuation_Dash || c == u'−') {
            folded += '-';
        } else if (c == u'ł') {
            folded += 'l';
        } else if (c == u'ß') {
            folded += "ss";
        } else if (!c.isMark() && !isApostrophe(c)) {
            folded += c;
        }
    }
    return folded.simplified();
}

std::vector<Token> tokenize(const QString& text) {
    if (text.size() > longestText) {
        return {{"…", 0, text.size()}};
    }
    const std::vector<Token> parts = split(text);
    std::vector<Token> tokens;
    for (std::size_t first = 0; first < parts.size(); ++first) {
        Token token = parts[first];
        token.senses = lookUp(token.folded);

        // The longest known phrase wins. A hyphen may stand inside one: "week-end".
        QString phrase = token.folded;
        for (std::size_t last = first + 1, words = 1; last < parts.size() && words < longestPhrase; ++last) {
            if (parts[last].folded == "-") {
                continue;
            }
            phrase += '_' + parts[last].folded;
            ++words;
            if (auto senses = lookUp(phrase); !senses.empty()) {
                token = {phrase, token.start, parts[last].end, std::move(senses)};
                first = last;
            }
        }
        tokens.push_back(std::move(token));
    }
    return tokens;
}

} // namespace homeward
