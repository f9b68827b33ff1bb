#include "text/problem.h"

#include "text/translate.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace homeward {

QString describe(const Problem& problem) {
    const FilePlace& place = problem.place;
    QString where = QDir::toNativeSeparators(place.file);
    if (!place.sheet.isEmpty()) {
        where += " [" + place.sheet + "]";
    }
    if (place.row > 0) {
        where += ':' + QString::number(place.row);
    }
    return where.isEmpty() ? problem.message : where + ": " + problem.message;
}

QStringList describe(const Problems& problems, int most) {
    QStringList lines;
    for (const Problem& problem : problems) {
        if (lines.size() == most) {
            lines << Text::tr("… and %n more.", nullptr, static_cast<int>(problems.size()) - most);
            break;
        }
        lines << describe(problem);
    }
    return lines;
}

Problems groupedByKind(const Problems& problems) {
    constexpr int mostOfAKind = 5;
    static const QRegularExpression values(R"("[^"]*"|\d+)");
    QHash<QString, std::size_t> indexOf;
    std::vector<Problems> kinds;
    for (const Problem& problem : problems) {
        const QString kind = QString(problem.message).remove(values);
        if (!indexOf.contains(kind)) {
            indexOf[kind] = kinds.size();
            kinds.emplace_back();
        }
        if (Problems& same = kinds[indexOf[kind]]; same.empty() || same.back() != problem) {
            same.push_back(problem);
        }
    }
    std::ranges::stable_partition(kinds, [](const Problems& kind) { return kind.size() <= mostOfAKind; });

    Problems grouped;
    for (Problems& kind : kinds) {
        if (const int more = static_cast<int>(kind.size()) - mostOfAKind + 1; more > 1) {
            kind.resize(mostOfAKind);
            kind.back().message = Text::tr("… and %n more of this kind, from here on.", nullptr, more);
        }
        grouped.insert(grouped.end(), kind.begin(), kind.end());
    }
    return grouped;
}

QString andMore(const QStringList& first, qsizetype total) {
    const auto rest = static_cast<int>(total - first.size());
    return rest > 0 ? Text::tr("%1 and %n more", nullptr, rest).arg(first.join(", ")) : first.join(", ");
}

QString firstFewOf(const QStringList& names) {
    constexpr qsizetype mostNamed = 4;
    return andMore(names.mid(0, mostNamed), names.size());
}

QString printable(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control) {
            character = ' ';
        }
    }
    return text;
}

QString quoted(const QString& value) {
    constexpr int longest = 90;
    return '"' + printable(value.left(longest)) + (value.size() > longest ? "…" : "") + '"';
}

Refusal::Refusal(Problems problems)
    : problems_(std::move(problems)), summary_(describe(problems_, 20).join('\n').toUtf8()) {}

Refusal::Refusal(FilePlace place, QString message, Setting settledBy)
    : Refusal(Problems{{std::move(place), std::move(message), settledBy}}) {}

Refusal damagedFile(const QString& file) {
    return {{file}, Text::tr("The file is damaged or cut short. Save or download it again.")};
}

Refusal encryptedFile(const QString& file) {
    return {{file}, Text::tr("The file is encrypted. Save a copy without a password.")};
}

Refusal foreignFile(const QString& file) {
    return {{file}, Text::tr("This is not a table that Homeward knows. Save it as XLSX, ODS or CSV.")};
}

void refuseIfAny(Problems problems) {
    if (!problems.empty()) {
        throw Refusal(std::move(problems));
    }
}

} // namespace homeward
