#pragma once

#include "network/travel_times.h"

#include <QStringList>

namespace homeward {

struct Place {
    QString name;
    std::optional<Coordinates> coordinates = {};
    QStringList stops = {}; ///< Its ids in a feed. The first is at its coordinates.

    /// The IANA zone by which its times are written. Empty if that is the company's.
    QString zone = {};

    bool operator==(const Place&) const = default;
};

} // namespace homeward
