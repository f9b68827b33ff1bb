#pragma once

#include <QString>

#include <algorithm>

namespace homeward {

/// Whether a spreadsheet would run the text as a formula, or would once its apostrophes were off.
inline bool needsFormulaGuard(const QString& text) {
    const auto first = std::ranges::find_if(text, [](QChar c) { return c != '\'' && c != ' '; });
    return first != text.end() && QStringView(u"=+-@\t\r").contains(*first);
}

inline QString withFormulaGuard(const QString& text) {
    return needsFormulaGuard(text) ? '\'' + text : text;
}

inline QString withoutFormulaGuard(const QString& text) {
    return text.startsWith('\'') && needsFormulaGuard(text) ? text.mid(1) : text;
}

} // namespace homeward
