#pragma once

#include "network/runs.h"
#include "project/trip_breaks.h"
#include "schedule/clocks.h"
#include "text/written_dates.h"

#include <QList>
#include <QStringList>

#include <optional>

namespace homeward {

/// A cell of a timetable: its value or, if that could not be read, what was typed, so that nothing is lost.
template <typename T>
struct Entry {
    std::optional<T> value = {};
    QString typed = {};

    bool operator==(const Entry&) const = default;
};

/// A trip as the dispatcher has it, which may be unfinished.
struct TripRow {
    TripId id{};
    QString name = {};
    Entry<Minutes> departs = {};
    Entry<Minutes> arrives = {};
    Entry<Weekdays> days = {Weekdays::daily()};
    Entry<Minutes> breaks = {Minutes(0)};
    Entry<QDate> firstDate = {QDate()}; ///< A null date sets no limit.
    Entry<QDate> lastDate = {QDate()};
    Entry<DateSet> exceptDates = {DateSet()};
    Entry<DateSet> extraDates = {DateSet()};
    Repeated repeated = Repeated::First;
    std::vector<FeedId> feedIds = {};
    QString route = {}; ///< Its number.
    Entry<TripCalls> calls = {TripCalls()};
    QString block = {};
    QStringList duties = {};   ///< In the order in which they drive it.
    TripBreaks eachBreak = {}; ///< Empty where only their sum is known.

    /// A cell that is in error counts as empty.
    Calendar calendar() const;
    void setCalendar(const Calendar& calendar);

    /// Empty if only their sum is known, or if a cell is in error. `ahead` is as in schedule/clocks.h.
    std::vector<PlacedBreak> placedBreaks(Minutes ahead) const;

    /// Moves the departure and the arrival, and the calls and breaks with them. Where the trip gets longer or
    /// shorter, each call keeps its share of the way. `ahead` is as in schedule/clocks.h.
    void retime(Minutes newDeparts, Minutes newArrives, Minutes ahead);

    bool operator==(const TripRow&) const = default;
};

/// Qt's list, because copies for undo then share what an edit leaves alone.
using Timetable = QList<TripRow>;

enum class TripField {
    Name,
    Departs,
    Arrives,
    Days,
    Breaks,
    FirstDate,
    LastDate,
    ExceptDates,
    ExtraDates,
    Route,
    Calls,
    Block,
    Duty
};
inline constexpr std::array tripFields{TripField::Name,     TripField::Departs,     TripField::Arrives,
                                       TripField::Days,     TripField::Breaks,      TripField::FirstDate,
                                       TripField::LastDate, TripField::ExceptDates, TripField::ExtraDates,
                                       TripField::Route,    TripField::Calls,       TripField::Block,
                                       TripField::Duty};
inline constexpr int tripFieldCount = tripFields.size();
inline constexpr std::array dateFields{TripField::FirstDate, TripField::LastDate, TripField::ExceptDates,
                                       TripField::ExtraDates};

inline constexpr std::array detailFields{TripField::Route, TripField::Calls, TripField::Block,
                                         TripField::Duty};

/// A timetable shows and exports such a field only where some trip uses it.
constexpr bool isOptional(TripField field) {
    return field > TripField::Days;
}

/// False for an optional field that is empty.
bool uses(const TripRow& row, TripField field);

/// Whether two trips have the same route, calls, block and duty.
bool haveSameDetails(const TripRow& x, const TripRow& y);

/// Its key in a project file: "first_date".
QString fieldName(TripField field);

/// Over a column in the window.
QString fieldTitle(TripField field);

/// Reads what a dispatcher types: "630", "6.30" and "6:30" are one time. No days means daily, and a bare
/// number of breaks, under 100, is minutes.
void setField(TripRow& row, TripField field, const QString& text, DateOrder order = localDateOrder());

/// The cell as files hold it, in English whatever the language. setField() reads it back unchanged.
QString fieldKey(const TripRow& row, TripField field);

/// What is wrong with a cell, in words; empty if nothing is. `ahead` is as in schedule/clocks.h.
QString fieldError(const TripRow& row, TripField field, Minutes ahead = {});

/// 101, 102… out and 201, 202… back, for trips that come without names.
QString madeUpName(bool isWayBack, qsizetype index);

/// The message for a timetable past limits::departures.
QString tooManyDepartures();

} // namespace homeward
