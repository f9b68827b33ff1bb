#pragma once

#include "import/sheets/bands/grid.h"

#include <span>

namespace homeward {

/// The text around the tables of a sheet: titles, margins and footnotes.
class Titles {
public:
    /// `rows` sees the sheet with a record for each row.
    explicit Titles(const Grid& rows) : rows_(rows) {}

    /// Gives terminals, days and a season to the sections of one table, from the rows above them, their
    /// margin or the sheet's name. Call it for each table in turn, since a title may hold for several.
    /// Guesses go to `remarks`.
    void apply(std::span<Section> sections, Span above, Problems& remarks);

    /// `tables` are the rows between which the footnotes stand.
    void handOutFootnotes(std::span<Section> sections, const std::vector<Span>& tables) const;

private:
    struct Title {
        int row;
        int column;
        QString text;
        Position origin;
        bool isAlone = false; ///< In its row.
        std::optional<Weekdays> days = {};
        std::optional<Endpoints> route = {};
    };

    std::vector<Title> titlesIn(Span rows) const;
    std::vector<Title> titlesOver(std::span<const Section> sections, Span above, Problems& remarks) const;
    void applyRoutes(std::span<Section> sections, const std::vector<Title>& titles);
    void applyDays(std::span<Section> sections, const std::vector<Title>& titles);
    void applyHeading(std::span<Section> sections, const std::vector<Title>& titles);
    void applyMargin(Section& section, Problems& remarks) const;

    const Grid& rows_;
    std::vector<std::optional<Endpoints>> lastRoutes_; ///< Of the sections above, side by side.
    std::optional<Title> lastDays_;
    bool daysOutrankRoutes_ =
        true; ///< Their title began a part of the sheet, and not a section of one table.
    QString lastHeading_;
    QString lastSeason_;
    std::vector<Position> lastSeasonCells_;
};

} // namespace homeward
