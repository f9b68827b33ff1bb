#include "import/tables/table_words.h"

#include "text/vocabulary.h"

#include <QFile>
#include <QHash>
#include <QRegularExpression>

namespace homeward {
namespace {

/// With one space before, between and after its words. "StartDate" has two.
QString spacedWords(const QString& text) {
    static const QRegularExpression joint(R"((?<=\p{Ll})(?=\p{Lu}))");
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longestHeader = 200;
    return ' ' + fold(text.left(longestHeader).replace(joint, " ")).replace(gaps, " ").trimmed() + ' ';
}

/// Each word as it is to be found in spacedWords(), where a first "=" asks for the whole text.
QHash<QString, QStringList> loadTableWords() {
    QFile file(":/table_words.txt");
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("the words of tables were not built into the program");
    }
    QHash<QString, QStringList> kinds;
    QString kind;
    for (const QString& row : QString::fromUtf8(file.readAll()).split('\n')) {
        if (row.startsWith('#') || !row.contains('|')) {
            continue;
        }
        if (const QString key = row.section('|', 0, 0).trimmed(); !key.isEmpty()) {
            kind = key;
        }
        for (const QString& word : row.section('|', 1).split(' ', Qt::SkipEmptyParts)) {
            QString spaced = spacedWords(word);
            if (word.endsWith('*')) {
                spaced.chop(1);
            }
            // These scripts put no spaces between words.
            if (word.front().script() == QChar::Script_Han) {
                spaced = spaced.trimmed();
            }
            kinds[kind] << (word.startsWith('=') ? '=' + spaced : spaced);
        }
    }
    return kinds;
}

} // namespace

bool hasWord(const QString& text, const QString& kind) {
    static const QHash<QString, QStringList> kinds = loadTableWords();
    Q_ASSERT(kinds.contains(kind));
    const QString words = spacedWords(text);
    return std::ranges::any_of(kinds.value(kind), [&](const QString& word) {
        return word.startsWith('=') ? words == QStringView(word).sliced(1) : words.contains(word);
    });
}

} // namespace homeward
