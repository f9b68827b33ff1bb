#include "cli/call.h"

#include "formats/files.h"
#include "project/file/project_file.h"
#include "project/file/versions.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>

namespace homeward::cli {
namespace {

/// As a shell would need it.
QString flagsOf(const Advice& advice) {
    static const QRegularExpression plain(R"(\A[\w:=.,/+-]+\z)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    QStringList words;
    for (const QString& key : advice.answers.keys()) {
        for (QString value : advice.answers[key]) {
            words << "--" + key;
            if (key != "as-read") {
                words << (value.contains(plain)
                              ? value
                              : '"' + value.replace(QRegularExpression(R"((["$`\\]))"), R"(\\1)") + '"');
            }
        }
    }
    return advice.isExample ? Text::tr("%1 (an example: give the right value)").arg(words.join(' '))
                            : words.join(' ');
}

/// Whatever its name, such as the JSON of `convert`.
bool isStoredProject(const QString& path) {
    QFile file(path);
    return isProjectFile(path) && file.size() <= limits::fileBytes && file.open(QIODevice::ReadOnly) &&
           file.readAll().contains(R"("format": "homeward")");
}

} // namespace

void Call::refuse(const QString& flag, const QString& value, const QString& expected) {
    throw Refusal({}, Text::tr("%1 cannot be %2. Give %3.").arg(flag, quoted(value), expected));
}

void Call::warn(const QStringList& warnings) const {
    constexpr int mostShown = 30;
    for (const QString& warning : warnings.mid(0, mostShown)) {
        writeLines(errors, {Text::tr("Warning: %1").arg(warning)});
    }
    if (warnings.size() > mostShown) {
        writeLines(errors,
                   {Text::tr("… and %n more.", nullptr, static_cast<int>(warnings.size() - mostShown))});
    }
}

void Call::refuseToOverwrite(const QString& input) const {
    if (const QString path = value("--output");
        QFileInfo::exists(path) && QFileInfo(input) == QFileInfo(path)) {
        refuse("--output", path, Text::tr("a file that is not the input"));
    }
}

void Call::answer(const Writers& writers) const {
    const QString asked = value("--format") == "text" ? "txt" : value("--format");
    if (!has("--output")) {
        const auto writer = writers.find(asked.isEmpty() ? "txt" : asked);
        if (writer == writers.end()) {
            refuse("--format", value("--format"), "--output FILE");
        }
        writer->second(out);
        return;
    }
    const QString path = value("--output");
    const QString extension = QFileInfo(path).suffix().toLower();
    const auto writer = writers.find(writers.contains(extension) ? extension : asked);
    if (writer == writers.end()) {
        QStringList endings;
        for (const auto& [known, write] : writers) {
            endings << '.' + known;
        }
        refuse("--output", path, Text::tr("a name that ends in one of %1").arg(endings.join(' ')));
    }
    if (extension != "homeward") {
        for (const QString& input : files + flags["--gtfs"] + flags["--crews"]) {
            refuseToOverwrite(input);
        }
    }
    if (extension != "homeward" && !isStoredProject(path)) {
        writeFile(path, writer->second);
        return;
    }
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    writer->second(bytes);
    const QString kept = writeKeepingVersion(path, bytes.data());
    const bool isInput =
        std::ranges::any_of(files, [&](const QString& input) { return QFileInfo(input) == QFileInfo(path); });
    if (!kept.isEmpty() && !isInput) {
        warn({Text::tr("%1 held another project, which is kept as %2.")
                  .arg(path, QDir::toNativeSeparators(kept))});
    }
}

QStringList describeWithFlags(Problems problems) {
    for (Problem& problem : problems) {
        QStringList ways;
        std::ranges::transform(problem.advice, std::back_inserter(ways), flagsOf);
        if (!ways.isEmpty()) {
            problem.message += ' ' + Text::tr("This can be settled with %1.").arg(ways.join(" | "));
        }
    }
    return describe(problems, 1000);
}

void writeJson(QIODevice& device, const QJsonObject& json) {
    device.write(QJsonDocument(json).toJson());
}

void writeLines(QIODevice& device, const QStringList& lines) {
    for (const QString& line : lines) {
        device.write(printable(line).toUtf8() + '\n');
    }
}

QStringList tableLines(const QList<QStringList>& rows, const QList<int>& rightAligned) {
    QList<qsizetype> widths(rows.front().size());
    for (const QStringList& cells : rows) {
        for (qsizetype column = 0; column < cells.size(); ++column) {
            widths[column] = std::max(widths[column], cells[column].size());
        }
    }
    QList<bool> toRight(widths.size());
    for (const int column : rightAligned) {
        toRight[column] = true;
    }
    QStringList lines;
    for (const QStringList& cells : rows) {
        QString line;
        for (int column = 0; column < cells.size(); ++column) {
            line += (toRight[column] ? cells[column].rightJustified(widths[column])
                                     : cells[column].leftJustified(widths[column])) +
                    "  ";
        }
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        lines << line;
    }
    return lines;
}

QStringList wrapped(const QStringList& paragraphs) {
    constexpr qsizetype width = 100;
    QStringList lines;
    for (QString rest : paragraphs) {
        for (qsizetype cut = 0; rest.size() > width && (cut = rest.lastIndexOf(' ', width)) > 0;
             rest = rest.mid(cut + 1)) {
            lines << rest.left(cut);
        }
        lines << rest;
    }
    return lines;
}

} // namespace homeward::cli
