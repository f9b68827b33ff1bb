#pragma once

#include "network/zone.h"

#include <QByteArrayList>

#include <map>

namespace homeward {

/// Time zones as `zdump -i` lists them, for systems whose own are too few or go by other names.
class ZoneTable {
public:
    explicit ZoneTable(const QByteArray& listing);

    bool isEmpty() const { return listings_.empty(); }
    bool has(const QByteArray& name) const { return listings_.contains(name); }
    QByteArrayList names() const;

    /// With its changes of the clocks in that time. An unknown name is UTC.
    Zone over(const QByteArray& name, Interval time) const;

private:
    std::map<QByteArray, QByteArray> listings_;
};

} // namespace homeward
