#pragma once

#include "import/sheets/model/options.h"

#include <map>

namespace homeward {

/// What became of a cell. Where a cell has several fates, the latest in this list counts.
enum class Fate : std::uint8_t {
    None,
    Open, ///< May be a time, and has no fate yet.
    Unread,

    // Set aside, for this reason:
    NotChosen,
    OtherLine,
    OtherSeason,
    ShortTrip,
    Total,
    Length,
    OtherStop,
    Repetition,
    OtherMatter,
    Title,

    // Used, as this:
    Shorthand,
    Place,
    Route,
    Call,
    Block,
    Duty,
    Name,
    Days,
    Dates,
    Breaks,
    Duration,
    Arrival,
    Departure,
};

constexpr bool isUsed(Fate fate) {
    return fate >= Fate::Shorthand;
}

/// Empty for a cell that needs no fate.
QString fateText(Fate fate);

/// The fate of each cell of some workbooks.
class Ledger {
public:
    struct Account {
        Fate fate = Fate::None;
        std::optional<LineWay> from = {}; ///< Of the trip that uses it.
    };

    Ledger() = default;
    explicit Ledger(const std::vector<Workbook>& books);

    void enter(SheetId sheet, Position cell, Account account);
    Account at(SheetId sheet, Position cell) const;

private:
    struct Page {
        Range cells;
        std::vector<Account> accounts;

        std::size_t offset(Position cell) const {
            return static_cast<std::size_t>(cell.row) * (cells.right + 1) + cell.column;
        }
    };

    std::map<SheetId, Page> pages_;
};

} // namespace homeward
