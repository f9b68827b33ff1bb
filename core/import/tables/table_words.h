#pragma once

#include <QString>

namespace homeward {

/// Whether a text has a word of this kind in table_words.txt.
bool hasWord(const QString& text, const QString& kind);

} // namespace homeward
