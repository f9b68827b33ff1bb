#pragma once

#include "schedule/week.h"

#include <QList>
#include <QString>

#include <optional>

namespace homeward {

/// A stop on a trip's way, between the places where it begins and ends.
struct TripCall {
    QString place;

    /// By the clock of the place that the trip leaves, since a stop on the way has no zone of its own. It is
    /// written like an arrival: a time earlier than the departure is on the next day.
    Minutes time{};

    bool operator==(const TripCall&) const = default;
};

using TripCalls = QList<TripCall>;

/// The call that a trip makes so long after its departure.
TripCall callAfter(const QString& place, Minutes departs, Minutes elapsed);

/// How long after its departure a trip makes the call.
Minutes timeTo(const TripCall& call, Minutes departs);

/// Reads "Midford 08:30; Dale 10:05". Nothing if some part is not a place and a time.
std::optional<TripCalls> parseCalls(const QString& text);

/// parseCalls() reads it back unchanged.
QString callsKey(const TripCalls& calls);

/// Why parseCalls() cannot read a text.
QString unreadableCallsText(const QString& text);

/// Names the first call that is outside the trip's times or out of order. Empty if there is none.
QString misplacedCallText(const TripCalls& calls, Minutes departs, Minutes duration);

} // namespace homeward
