#pragma once

#include "formats/table.h"

#include <QByteArray>
#include <QStringList>

namespace homeward {

/// The encodings that are told apart without help.
QStringList knownEncodings();

struct DecodedText {
    QString text;
    QString encoding;
    bool isGuess = false; ///< Another encoding would give other letters, and nothing rules it out.
};

/// Throws Refusal if the bytes are not text, or `encoding` is given and is unknown or wrong.
DecodedText decodeText(const QByteArray& bytes, const QString& file, const QString& encoding = {});

struct Dialect {
    char delimiter = ',';
    qsizetype start = 0; ///< Past Excel's `sep=` line.
};

/// Picks, of `delimiters`, the one that sets the most times and numbers free.
Dialect sniffDialect(const QByteArray& utf8, std::string_view delimiters = ",;\t");

/// CSV or TSV. Takes off the apostrophe that guards a cell from running as a formula.
Table readDelimited(const QString& text, const FilePlace& place, std::string_view delimiters = ",;\t");

} // namespace homeward
