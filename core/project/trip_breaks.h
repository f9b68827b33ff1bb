#pragma once

#include "project/trip_calls.h"
#include "schedule/line.h"

namespace homeward {

/// A break on a trip's way, with the time at which it begins or else the call at which it does.
struct TripBreak {
    Minutes length{};
    std::optional<Minutes> time = {}; ///< Written as a call's is.
    QString place = {};

    bool operator==(const TripBreak&) const = default;
};

using TripBreaks = QList<TripBreak>;

/// Reads "0:45 at Midford; 0:30 at 14:10", "Midford 0:45" and "11:00-11:45". Nothing if some part is none of
/// these.
std::optional<TripBreaks> parseBreaks(const QString& text);

/// parseBreaks() reads it back unchanged.
QString breaksKey(const TripBreaks& breaks);

/// In the order of travel. Nothing if one is at no call, or if they are not apart and within the trip.
std::optional<std::vector<PlacedBreak>> placeBreaks(const TripBreaks& breaks, const TripCalls& calls,
                                                    Minutes departs, Minutes duration);

/// Why placeBreaks() gives nothing, or that a break is as long as a rest. Empty if all is well.
QString misplacedBreakText(const TripBreaks& breaks, const TripCalls& calls, Minutes departs,
                           Minutes duration);

/// A length as a dispatcher types it in that cell. A bare number under 100 is minutes.
std::optional<Minutes> parseBreakLength(const QString& text);

} // namespace homeward
