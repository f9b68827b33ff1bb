#pragma once

#include "formats/csv_writer.h"
#include "text/problem.h"

#include <QJsonObject>
#include <QMap>

#include <functional>
#include <optional>

namespace homeward::cli {

enum ExitStatus { Solved = 0, NoPlan = 1, BadInput = 2 };

/// A way to write a result, by the extension of its files.
using Writers = std::map<QString, std::function<void(QIODevice&)>>;

/// One call of a subcommand: what it was given, and where it answers.
struct Call {
    QStringList files;
    QMap<QString, QStringList> flags; ///< By name, as in "--rules".
    QIODevice& out;
    QIODevice& errors;

    bool has(const QString& flag) const { return flags.contains(flag); }
    QString value(const QString& flag) const { return has(flag) ? flags[flag].back() : QString(); }

    /// Nothing if the flag is absent. Throws Refusal, with `expected` as advice, if `parse` gives nothing.
    template <typename Parse>
    auto parsed(const QString& flag, Parse parse, const QString& expected) const
        -> decltype(parse(QString())) {
        if (!has(flag)) {
            return std::nullopt;
        }
        auto result = parse(value(flag));
        if (!result) {
            refuse(flag, value(flag), expected);
        }
        return result;
    }

    [[noreturn]] static void refuse(const QString& flag, const QString& value, const QString& expected);

    void warn(const QStringList& warnings) const;

    /// Throws Refusal if --output names this file.
    void refuseToOverwrite(const QString& input) const;

    /// Writes with the writer that --output or --format names: "txt" unless told.
    void answer(const Writers& writers) const;

    /// Standard output is for programs, and takes no byte-order mark.
    CsvStyle csvStyle() const { return {has("--output")}; }
};

/// Each problem with the flags of its advice.
QStringList describeWithFlags(Problems problems);

void writeJson(QIODevice& device, const QJsonObject& json);
void writeLines(QIODevice& device, const QStringList& lines);

/// Columns lined up, with those of `rightAligned` to the right.
QStringList tableLines(const QList<QStringList>& rows, const QList<int>& rightAligned = {});

/// Broken at spaces to fit a terminal.
QStringList wrapped(const QStringList& paragraphs);

// A file for each.
int solve(const Call& call);
int matrices(const Call& call);
int assign(const Call& call);
int tradeoff(const Call& call);
int advise(const Call& call);
int cutDuties(const Call& call);
int showRotas(const Call& call);
int roster(const Call& call);
int repair(const Call& call);
int record(const Call& call);
int convert(const Call& call);
int stops(const Call& call);

} // namespace homeward::cli
