#pragma once

#include "roster/buses.h"
#include "roster/extras.h"
#include "roster/pay.h"

#include <QList>
#include <QString>

namespace homeward {

struct LogEntry {
    Moment at{};
    Date roster{}; ///< The first date of the one that it is about.
    QString text;

    bool operator==(const LogEntry&) const = default;
};

/// What a company keeps beside its plan. The facts of each day are in its roster.
struct Record {
    QList<roster::Extra> extras;
    QList<roster::Bus> buses;
    roster::Pay pay;
    QString carrier;            ///< Its code and its address, for the inspector.
    roster::Timeline published; ///< Each roster as it was last handed out.
    QList<LogEntry> log;

    bool operator==(const Record&) const = default;
};

} // namespace homeward
