#include "formats/code_pages.h"
#include "formats/text_file.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QStringDecoder>
#include <uchardet/uchardet.h>

#include <algorithm>
#include <memory>

namespace homeward {
namespace {

constexpr qsizetype sampleBytes = 20'000;

/// By a byte-order mark or, in UTF-16, by the zero half of digits and punctuation.
QString unicodeForm(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QStringConverter::nameForEncoding(*marked);
    }
    std::array<qsizetype, 2> zeros{};
    const qsizetype size = std::min(bytes.size(), sampleBytes);
    for (qsizetype i = 0; i < size; ++i) {
        zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) > size / 8 && std::min(zeros[0], zeros[1]) <= size / 50) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return {};
}

QString statisticalGuess(const QByteArray& sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    const QString name = QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
    // On short files it names a sibling of the true encoding.
    if (name.startsWith("koi8")) {
        return "KOI8-U";
    }
    if (name == "iso-8859-2") {
        return "windows-1250";
    }
    return name == "iso-8859-1" || name == "iso-8859-15" ? "windows-1252" : name;
}

/// Counts the signs of a wrong decoding: two scripts in a word, a capital inside one, a symbol among letters,
/// or a run of accented letters where Cyrillic was meant.
int oddities(const QString& text) {
    int count = 0;
    for (qsizetype i = 1; i < text.size(); ++i) {
        const QChar before = text[i - 1];
        const QChar c = text[i];
        if (before.unicode() < 128 && c.unicode() < 128) {
            continue;
        }
        const auto isStray = [](QChar x) {
            return x.unicode() >= 128 && (x.isSymbol() || x.isNumber() || !x.isPrint()) && x != u'№' &&
                   x != u'°';
        };
        if (before.isLetter() && c.isLetter()) {
            const bool accentedRun = i > 1 && c.script() == QChar::Script_Latin &&
                                     std::min({text[i - 2], before, c}).unicode() >= 128;
            count +=
                before.script() != c.script() || (before.isLower() && c.isUpper()) || accentedRun ? 1 : 0;
        } else {
            count += (before.isLetter() && isStray(c)) || (isStray(before) && c.isLetter()) ? 1 : 0;
        }
    }
    return count;
}

/// Known words of the languages that the encoding serves. On a short file this is the best evidence there is.
int knownWords(const QString& text, Languages served) {
    int count = 0;
    for (const QString& line : text.split('\n').mid(0, 30)) {
        for (const Token& token : tokenize(line.left(300))) {
            count +=
                token.folded.size() >= 3 && (token.languages() & served).any() && !token.languages().test(0)
                    ? 1
                    : 0;
        }
    }
    return count;
}

Languages languagesOf(std::initializer_list<Language> list) {
    Languages result;
    for (const Language language : list) {
        result.set(static_cast<std::size_t>(language));
    }
    return result;
}

std::pair<QString, bool> guessCodePage(const QByteArray& bytes) {
    using enum Language;
    const std::array<std::pair<QString, Languages>, 4> pages{{
        {"windows-1252", languagesOf({German, French, Spanish})},
        {"windows-1251", languagesOf({Ukrainian, Russian})},
        {"windows-1250", languagesOf({Polish, Romanian})},
        {"KOI8-U", languagesOf({Ukrainian, Russian})},
    }};
    const qsizetype firstHigh =
        std::ranges::find_if(bytes, [](char c) { return (c & 0x80) != 0; }) - bytes.begin();
    const QByteArray sample = bytes.mid(std::max<qsizetype>(0, firstHigh - sampleBytes / 2), sampleBytes);
    const QString guess = statisticalGuess(sample);

    struct Candidate {
        QString name;
        QString text;
        int evidence;
    };
    std::vector<Candidate> candidates;
    for (const auto& [name, served] : pages) {
        const QString text =
            decodeAs(sample, name).value_or(QString(sample.size(), QChar::ReplacementCharacter));
        candidates.push_back({name, text, knownWords(text, served) - 2 * oddities(text)});
    }
    std::ranges::stable_sort(candidates, std::greater(),
                             [&](const Candidate& c) { return std::pair(c.evidence, c.name == guess); });
    const Candidate& best = candidates[0];
    return {best.name, candidates[1].evidence == best.evidence && candidates[1].text != best.text};
}

/// Text in a code page seldom spells a letter of UTF-8, so many such letters outweigh a few bad bytes.
void refuseIfDamagedUtf8(const QByteArray& bytes, const QString& file) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype bad = text.count(QChar::ReplacementCharacter);
    const qsizetype good = std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 128; }) - bad;
    if (bad > 0 && good >= 4 * bad) {
        const qsizetype at = text.indexOf(QChar::ReplacementCharacter);
        const qsizetype start = text.lastIndexOf('\n', at) + 1;
        throw Refusal({file, {}, static_cast<int>(text.first(start).count('\n')) + 1},
                      Text::tr("The text is UTF-8, but a character in %1 is damaged. Type it again.")
                          .arg(quoted(text.mid(std::max(start, at - 15), 30).section('\n', 0, 0))),
                      Setting::Encoding);
    }
}

} // namespace

QStringList knownEncodings() {
    return {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "windows-1251", "windows-1252", "KOI8-U"};
}

DecodedText decodeText(const QByteArray& bytes, const QString& file, const QString& encoding) {
    DecodedText result{{}, encoding.isEmpty() ? unicodeForm(bytes) : encoding};
    std::optional<QString> text = decodeAs(bytes, result.encoding.isEmpty() ? "UTF-8" : result.encoding);
    if (!text && (result.encoding.isEmpty() || result.encoding == "UTF-8")) {
        refuseIfDamagedUtf8(bytes, file);
    }
    if (result.encoding.isEmpty()) {
        std::tie(result.encoding, result.isGuess) =
            text ? std::pair(QString("UTF-8"), false) : guessCodePage(bytes);
        text = text ? text : decodeAs(bytes, result.encoding);
    }
    if (!text) {
        throw Refusal({file},
                      Text::tr("The file cannot be read as %1. Homeward knows %2.")
                          .arg(result.encoding, knownEncodings().join(", ")),
                      Setting::Encoding);
    }
    result.text = std::move(*text);
    // Old DOS programs end a file with Ctrl+Z.
    while (result.text.endsWith(QChar(0x1A)) || result.text.endsWith(QChar(0))) {
        result.text.chop(1);
    }
    if (std::ranges::any_of(result.text, [](QChar c) { return c.unicode() < '\t'; })) {
        throw foreignFile(file);
    }
    return result;
}

} // namespace homeward
