#pragma once

#include "formats/table.h"
#include "import/words/labels.h"
#include "project/both_ways.h"
#include "project/trip_row.h"
#include "text/times.h"

#include <QMap>

#include <functional>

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
    std::optional<int> firstDate = {};
    std::optional<int> lastDate = {};
    std::optional<int> exceptDates = {};
    std::optional<int> extraDates = {};
    std::optional<int> route = {};
    std::optional<int> calls = {};
    std::optional<int> block = {};
    std::optional<int> duty = {};

    // Of a long table, which has a row for each call or departure, or for each run of departures.
    std::optional<int> place = {};
    std::optional<int> destination = {};
    std::optional<int> headway = {};
    std::optional<int> lastDeparture = {};

    /// Those that say which trip runs when.
    auto ofRuns() const {
        return std::array{name,   departure, arrival,  duration,    days,
                          breaks, firstDate, lastDate, exceptDates, extraDates};
    }

    bool operator==(const Fields&) const = default;
};

/// A field that only a header tells: that header, where it is, and the cell of a trip that it fills.
struct HeadedField {
    Meaning header;
    std::optional<int> Fields::*field;
    TripField cell;
};

inline constexpr std::array fieldsOfDates{
    HeadedField{Meaning::FirstDate, &Fields::firstDate, TripField::FirstDate},
    HeadedField{Meaning::LastDate, &Fields::lastDate, TripField::LastDate},
    HeadedField{Meaning::ExceptDates, &Fields::exceptDates, TripField::ExceptDates},
    HeadedField{Meaning::ExtraDates, &Fields::extraDates, TripField::ExtraDates}};

inline constexpr std::array fieldsOfDetails{HeadedField{Meaning::Route, &Fields::route, TripField::Route},
                                            HeadedField{Meaning::Calls, &Fields::calls, TripField::Calls},
                                            HeadedField{Meaning::Block, &Fields::block, TripField::Block},
                                            HeadedField{Meaning::Duty, &Fields::duty, TripField::Duty}};

struct SheetId {
    int book = 0;
    int sheet = 0;

    auto operator<=>(const SheetId&) const = default;
};

/// Cells of which the user has said: "departures from here, on these days".
struct Pointed {
    SheetId sheet;
    Range departures;
    LineWay from = LineWay::Out;
    std::optional<Weekdays> days = {};
    std::optional<Range> arrivals = {}; ///< On the same sheet, and in the same order.
};

/// Only rows with this value are read. Of several for one column, any will do.
struct RowFilter {
    QString column; ///< Its header or its letters.
    QString value;
};

/// What the user knows about the files. Whatever is left empty is worked out.
struct ImportOptions {
    QString encoding = {};
    QStringList sheets = {};        ///< By name, or by number from 1.
    std::vector<Range> ranges = {}; ///< With two files and two ranges, one for each.
    std::optional<Orientation> orientation = {};
    bool asBoards = false; ///< Every time is a departure.
    bool asCalls = false;  ///< Every row is a call, and each trip's rows stand together.
    std::vector<RowFilter> filters = {};
    std::optional<Fields> fields = {};
    Endpoints terminals = {};
    std::optional<Weekdays> days = {};
    QMap<QString, Weekdays> dayCodes = {}; ///< By folded code.
    QMap<QString, DateSet> dateCodes = {}; ///< The same for codes that stand for dates.
    std::optional<Minutes> travelTime = {};
    std::optional<NumberStyle> numbers = {};
    std::vector<Pointed> pointed = {};
    bool onlyPointed = false;
    bool takesAsRead = false;                ///< The user has seen that the trips look odd.
    std::optional<DateOrder> dateOrder = {}; ///< If the dates do not show it.
    QMap<QString, DateSet> seasons = {};     ///< By a part of the season's title, folded.

    /// How far the clock of the second place is ahead of that of the first. Their names may be empty.
    std::function<Minutes(const Endpoints&)> ahead = [](const Endpoints&) { return Minutes(0); };

    /// For a company: each section keeps its own two places, and `terminals` serve only those that name none.
    bool takesEveryLine = false;
};

} // namespace homeward
