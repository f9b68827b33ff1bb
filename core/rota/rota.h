#pragma once

#include "network/network.h"

#include <array>
#include <string>
#include <vector>

namespace homeward::rota {

enum class Kind {
    Rotating, ///< Every crew moves down a row each Monday, and from the last to the first.
    Fixed,
};
inline constexpr std::array kinds{Kind::Rotating, Kind::Fixed};

/// With no duty, and not spare, it is a day off.
struct Cell {
    std::string duty = {};
    bool isSpare = false;

    bool operator==(const Cell&) const = default;
};

/// What a crew is known by. With no name it is nobody.
struct Holder {
    std::string name = {};
    std::string number = {};

    bool operator==(const Holder&) const = default;
};

struct Row {
    std::array<Cell, daysInWeek> cells = {}; ///< From Monday.
    bool isLocked = false;
    Holder crew = {}; ///< In the rota's first week.

    bool operator==(const Row&) const = default;
};

struct Rota {
    std::string name; ///< Empty for a depot's main one.
    DepotId depot{};
    Kind kind = Kind::Rotating;
    Date from{}; ///< The Monday of its first week.
    std::vector<Row> rows = {};
    bool hasOwnDuties = false; ///< It keeps its duties and its crews when the depot's others are made again.
    bool isByHand = false;     ///< Its breaches are the dispatcher's choice, and are not mended unasked.

    int size() const { return static_cast<int>(rows.size()); }

    /// The row of the crew that begins on another, so many weeks on or back.
    int rowAfter(int row, int weeks) const {
        return kind == Kind::Fixed ? row : ((row + weeks) % size() + size()) % size();
    }

    int rowOn(int firstRow, Date date) const {
        return rowAfter(firstRow, static_cast<int>((mondayOf(date) - from).count()) / daysInWeek);
    }

    /// The same, told from another week.
    Rota since(Date date) const {
        Rota later = *this;
        later.from = mondayOf(date);
        for (int row = 0; row < size(); ++row) {
            later.rows[rowOn(row, date)].crew = rows[row].crew;
        }
        return later;
    }

    bool operator==(const Rota&) const = default;
};

} // namespace homeward::rota
