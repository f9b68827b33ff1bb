#include "import/sheets/readers/readers.h"

#include "text/limits.h"

#include <algorithm>

namespace homeward {
namespace {

struct Reader {
    std::optional<Proposal> (*read)(const TableOnSheet&);
    Orientation orientation;
    bool isOfBoards = false;
    bool takesFields = false; ///< The user may say which field holds what.
};

constexpr std::array readers{
    Reader{readTripsInRows, Orientation::TripsDown, false, true},
    Reader{readTripsInColumns, Orientation::TripsAcross, false, true},
    Reader{readBoardsInColumns, Orientation::TripsDown, true},
    Reader{readBoardsInRows, Orientation::TripsAcross, true},
    Reader{readPairedColumns, Orientation::TripsAcross},
    Reader{readLongTable, Orientation::TripsAcross},
    Reader{readLegs, Orientation::TripsDown},
};

bool isAllowed(const Reader& reader, const ImportOptions& options) {
    if (options.asCalls || (options.fields && reader.read == readLongTable)) {
        return reader.read == readLongTable;
    }
    if (options.fields) {
        return reader.takesFields &&
               reader.orientation == options.orientation.value_or(Orientation::TripsDown);
    }
    return reader.orientation == options.orientation.value_or(reader.orientation) &&
           (reader.isOfBoards || !options.asBoards);
}

} // namespace

std::vector<Band> bandsAcross(const TableOnSheet& table) {
    std::vector<Band> bands =
        table.band.records.size() > limits::tables ? std::vector<Band>() : findBands(table.columns());
    std::erase_if(bands, [](const Band& band) { return band.times.empty(); });
    return bands;
}

std::vector<Proposal> proposalsFor(const TableOnSheet& table) {
    std::vector<Proposal> proposals;
    Problems overLimit;
    for (const Reader& reader : readers) {
        try {
            if (auto proposal = isAllowed(reader, table.options) ? reader.read(table) : std::nullopt) {
                proposals.push_back(std::move(*proposal));
            }
        } catch (const Refusal& refusal) {
            // Read the right way, the table may be well within the limits.
            overLimit = refusal.problems();
        }
    }
    if (proposals.empty()) {
        refuseIfAny(std::move(overLimit));
    }
    return proposals;
}

} // namespace homeward
