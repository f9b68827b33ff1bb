#pragma once

#include "formats/omissions.h"

#include <optional>

namespace homeward {

/// The text of a cell, gathered from runs that may each be struck out or not, whatever the cell's own font.
class RichText {
public:
    /// Without `isStruckOut`, the run has the cell's font.
    void add(QStringView run, std::optional<bool> isStruckOut = {}) {
        whole_ += run;
        if (!isStruckOut.value_or(false)) {
            inPlainCell_ += run;
        }
        if (!isStruckOut.value_or(true)) {
            inStruckCell_ += run;
        }
    }

    const QString& whole() const { return whole_; }

    /// Gives the text for the cell, and notes what is struck out of it. A text that is all struck out comes
    /// whole, so that its omission can be named.
    const QString& seenIn(Range cells, bool isCellStruckOut, Omissions& omissions) const {
        const QString& seen = isCellStruckOut ? inStruckCell_ : inPlainCell_;
        if (QStringView(seen).trimmed() == QStringView(whole_).trimmed()) {
            return whole_;
        }
        if (QStringView(seen).trimmed().isEmpty()) {
            omissions.strikeOut(cells);
            return whole_;
        }
        omissions.strikeOutPart(cells);
        return seen;
    }

private:
    QString whole_;
    QString inPlainCell_;
    QString inStruckCell_;
};

} // namespace homeward
