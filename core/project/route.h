#pragma once

#include <QString>

namespace homeward {

/// What passengers know a service by. A line joins two places, and may have trips of several routes.
struct Route {
    QString id = {};     ///< In its feed. Empty if it comes from no feed.
    QString number;      ///< Its trips name it by this, so no two routes share one.
    QString name = {};   ///< Such as "Alder – Brook".
    QString colour = {}; ///< As "#1f77b4", or empty.

    bool operator==(const Route&) const = default;
};

} // namespace homeward
