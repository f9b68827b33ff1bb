#pragma once

#include "import/sheets/layout/grid.h"

#include <span>

namespace homeward {

Problem noteNotApplied(const FilePlace& place, const QString& note);

/// The text around the tables of a sheet: titles, footnotes and notes.
class Titles {
public:
    /// `rows` sees the sheet with a record for each row.
    explicit Titles(const Grid& rows) : rows_(rows) {}

    /// Gives terminals and days to blocks that stand side by side, from the rows above them or the sheet's
    /// name.
    void apply(std::span<Block> blocks, Span above);

    /// Hands the footnotes to all the blocks, and reports the notes about days that nothing has used.
    void finish(std::span<Block> blocks, const std::vector<Span>& tables, Problems& remarks) const;

private:
    struct Title {
        int row;
        int column;
        QString text;
    };

    std::vector<Title> titlesIn(Span rows) const;

    const Grid& rows_;
    QSet<QString> applied_;
    std::vector<std::optional<Route>> lastRoutes_; ///< Of the blocks above, side by side.
    std::optional<Weekdays> lastDays_;
    bool daysOutrankRoutes_ =
        true; ///< Their title began a part of the sheet, and not a section of one table.
};

} // namespace homeward
