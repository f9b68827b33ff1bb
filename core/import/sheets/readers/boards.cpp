#include "import/sheets/readers/field_roles.h"
#include "import/sheets/readers/readers.h"
#include "text/days_in_prose.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {
namespace {

/// What the headers over one list say.
struct Board {
    Endpoints route;
    std::optional<Weekdays> days;
    std::optional<Position> daysCell;
    bool saysDeparture = false;
};

/// A header that is written once holds for the lists after it too.
std::vector<Board> boardsOf(const Grid& grid, const Band& band) {
    std::vector<Board> boards(band.times.size());
    for (const int record : band.headers) {
        Board inForce;
        for (std::size_t index = 0; index < boards.size(); ++index) {
            const TimeField& time = band.times[index];
            if (const QString& text = grid.at(record, time.field).text; !text.isEmpty()) {
                inForce = {endsInTitle(text).value_or(Endpoints{}), daysInTitle(text),
                           grid.origin(record, time.field)};
                const Label& label = grid.label(record, time.field);
                inForce.saysDeparture = label.role == Meaning::Departure;
                const QString place =
                    placeLeftIn(text).value_or(holdsTimes(label.role) ? label.rest : text.simplified());
                if (!inForce.route.isKnown() && !inForce.days && isPlaceName(place) && !saysOnlyTime(place) &&
                    !tokenize(place).front().means(Meaning::InMinutes)) {
                    inForce.route.from = place;
                }
            }
            Board& board = boards[index];
            board.route = board.route.from.isEmpty() ? inForce.route : board.route;
            board.saysDeparture =
                board.saysDeparture || inForce.saysDeparture || time.role == Meaning::Departure;
            if (!board.days && inForce.days) {
                board = {board.route, inForce.days, inForce.daysCell, board.saysDeparture};
            }
        }
    }
    return boards;
}

/// Nothing if the headers do not look like those of boards.
std::optional<int> pointsFor(const std::vector<Board>& boards, const Band& band, const TableOnSheet& table) {
    QSet<QString> places;
    for (const Board& board : boards) {
        places << nameKey(board.route.from);
    }
    const auto departs = [](const TimeField& time) { return time.role == Meaning::Departure; };
    const auto isOfArrivals = [](const TimeField& time) {
        return time.role && time.role != Meaning::Departure;
    };
    if (std::ranges::any_of(band.times, isOfArrivals) || places.size() > 2) {
        return std::nullopt;
    }
    // Two lists under one header are rather a departure and its arrival.
    const auto isSame = [](const Board& x, const Board& y) { return x.route == y.route && x.days == y.days; };
    const bool areDistinct = std::ranges::adjacent_find(boards, isSame) == boards.end();
    if (areDistinct ? std::ranges::all_of(boards, &Board::saysDeparture) &&
                          (places.size() == 1 || boards.size() > 2 || departs(band.times.back()))
                    : boards.size() == 2 && std::ranges::all_of(band.times, departs)) {
        return evidence::headers + 2 * evidence::hint + evidence::clear;
    }
    if (!areDistinct) {
        return std::nullopt;
    }
    if (std::ranges::all_of(boards, [](const Board& board) { return board.route.isKnown(); })) {
        // A hyphen in the names of stops, as in "Pier-North" and "Pier-South", makes no line.
        const Endpoints& first = boards.front().route;
        const auto isOfLine = [&](const Board& board) {
            return sameName(board.route.to, first.to) || sameName(board.route.to, first.from);
        };
        return std::ranges::all_of(boards, isOfLine) ? std::optional(evidence::headers) : std::nullopt;
    }
    if (places.size() == 1) {
        const bool allHaveDays =
            std::ranges::all_of(boards, [](const Board& board) { return board.days.has_value(); });
        return allHaveDays ? std::optional(evidence::hint) : std::nullopt;
    }
    if (places.contains(QString())) {
        return std::nullopt;
    }
    // Two places may as well be the ends of a trip. Boards of both hold the whole line, and need a travel
    // time.
    return evidence::places + (table.options.travelTime ? evidence::hint : 0) -
           (table.isOneOfTwoFiles ? evidence::places : 0);
}

std::optional<Proposal> readBoards(const Grid& grid, const Band& band, const TableOnSheet& table,
                                   Shape shape) {
    constexpr std::size_t mostBoards = 64;
    const bool isGiven = table.options.asBoards;
    if (band.times.size() > mostBoards || (band.times.size() < 2 && !isGiven)) {
        return std::nullopt;
    }
    const std::vector<Board> boards = boardsOf(grid, band);
    const auto points = pointsFor(boards, band, table);
    if (!points && !isGiven) {
        return std::nullopt;
    }
    Proposal proposal{shape, points.value_or(shape == Shape::BoardsInColumns ? evidence::clear : 0)};
    const FieldRoles roles(grid, band, table, proposal);
    for (std::size_t index = 0; index < boards.size(); ++index) {
        const TimeField time{band.times[index].field, Meaning::Departure, {}};
        for (Section& section : roles.sectionsFor({time}, {index, boards.size(), time.field})) {
            section.course.ends = section.records.only.empty() ? boards[index].route : section.course.ends;
            section.days.usual = boards[index].days;
            if (section.days.usual) {
                section.days.cells.push_back(*boards[index].daysCell);
            }
            proposal.sections.push_back(std::move(section));
        }
    }
    // A name or days beside several times belong to one trip that has them all.
    const Fields& fields = proposal.sections.front().fields;
    proposal.points -=
        (fields.name || fields.days) && !boards.front().days && proposal.points < evidence::headers
            ? evidence::hint
            : 0;
    return proposal;
}

} // namespace

std::optional<Proposal> readBoardsInColumns(const TableOnSheet& table) {
    return readBoards(table.rows, table.band, table, Shape::BoardsInColumns);
}

std::optional<Proposal> readBoardsInRows(const TableOnSheet& table) {
    constexpr int mostRows = 64;
    const std::vector<Band> bands =
        table.band.records.size() > mostRows ? std::vector<Band>() : bandsAcross(table);
    return bands.size() == 1 ? readBoards(table.columns(), bands.front(), table, Shape::BoardsInRows)
                             : std::nullopt;
}

} // namespace homeward
