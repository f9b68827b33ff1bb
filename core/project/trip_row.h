#pragma once

#include "schedule/line.h"

#include <QList>
#include <QString>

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

    bool operator==(const TripRow&) const = default;
};

/// Qt's list, because copies for undo then share what an edit leaves alone.
using Timetable = QList<TripRow>;

enum class TripField { Name, Departs, Arrives, Days, Breaks };
inline constexpr int tripFieldCount = 5;

/// Reads what a dispatcher types: "630", "6.30" and "6:30" are one time. No days means daily, and a bare
/// number of breaks, under 100, is minutes.
void setField(TripRow& row, TripField field, const QString& text);

/// The cell as files hold it, in English whatever the language. setField() reads it back unchanged.
QString fieldKey(const TripRow& row, TripField field);

/// What is wrong with a cell, in words; empty if nothing is.
QString fieldError(const TripRow& row, TripField field, Terminal from, Minutes bAhead);

/// 101, 102… from A and 201, 202… from B, for trips that come without names.
QString madeUpName(Terminal from, qsizetype index);

/// The message for a timetable past limits::departures.
QString tooManyDepartures();

} // namespace homeward
