#pragma once

#include "formats/cell_times.h"
#include "formats/table.h"
#include "import/sheets/words/labels.h"
#include "schedule/line.h"

#include <QMap>

#include <map>

// A table may hold a trip in each row or in each column. To serve both, this folder speaks of a "record" for
// whichever holds a trip, and of a "field" for the other.

namespace homeward {

enum class Orientation { TripsDown, TripsAcross };

struct Fields {
    std::optional<int> name = {};
    std::optional<int> departure = {};
    std::optional<int> arrival = {};
    std::optional<int> duration = {};
    std::optional<int> days = {};
    std::optional<int> breaks = {};

    bool operator==(const Fields&) const = default;
};

struct Stop {
    int field = 0;
    QString name;
};

/// Trips of one direction that lie together in a sheet.
struct Block {
    int book = 0;
    int sheet = 0;
    Orientation orientation = Orientation::TripsDown;
    int firstRecord = 0;
    int lastRecord = 0;

    Fields fields;
    std::vector<Stop> stops; ///< In the order of travel, where the sheet lists stops.
    std::optional<int>
        arrivalRecord; ///< Where a block of one trip has its arrivals in a record of their own.
    std::optional<int> arrivalDay;
    std::optional<int> notes;             ///< May hold the marks of footnotes.
    std::optional<int> outboundDeparture; ///< Where a record holds a round trip with one set of days.
    std::map<int, Weekdays> tickedDays;   ///< By field, where days are ticked off.
    std::map<int, QString> only; ///< Records belong to the block only if these fields hold these names.
    QString durationHeader;
    QString breaksHeader;

    Route route;
    bool routeIsSure = false;     ///< From stops or From and To columns, and not from a title.
    bool isReturn = false;        ///< Its title says so.
    std::optional<Weekdays> days; ///< For trips that name none.
    Languages languages;          ///< Of its headers.
    QMap<QString, QString> footnotes;

    std::optional<Terminal> from; ///< The direction that it feeds; nothing leaves it out.

    /// The cells that it reads.
    Range extent() const;
};

/// Empty if there is no such field.
const Cell& cellOf(const Block& block, const Table& table, int record, std::optional<int> field);

/// A cell's text as parseTime() should see it: with a PM or +1 from the next field, and with the "a" of
/// "9:00a" set apart if it marks a footnote.
QString timeTextOf(const Block& block, const Table& table, int record, std::optional<int> field);

FilePlace placeOf(const Block& block, const Table& table, int record, int field);

/// A name that is written once may stand for the records after it.
const QString& nameInForce(const Block& block, const Table& table, int record, int field);

/// Whether a record passes the block's `only`.
bool holdsRecord(const Block& block, const Table& table, int record);

/// For a record without a good time: whether it is a trip in error, and not a note or a sum.
bool looksLikeTrip(const Block& block, const Table& table, int record);

/// What was understood of some workbooks. The import preview shows it, and may correct it.
struct Layout {
    std::vector<Block> blocks;
    Route terminals;
    Problems doubts; ///< Guesses that would change the plan if wrong.
    Problems remarks;
};

/// What the user knows about the files. Whatever is left empty is worked out.
struct ImportOptions {
    QString encoding;
    QStringList sheets; ///< By name, or by number from 1.
    std::vector<Range> ranges;
    std::optional<Orientation> orientation;
    std::optional<Fields> fields;
    Route terminals;
    std::optional<Weekdays> days;
    QMap<QString, Weekdays> dayCodes; ///< By folded code.
    std::optional<Minutes> travelTime;
    std::optional<NumberStyle> numbers;
};

/// One workbook holds both directions. Of two, the first is A→B unless their stops say more.
Layout findLayout(const std::vector<Workbook>& books, const ImportOptions& options);

} // namespace homeward
