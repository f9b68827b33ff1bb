#include "text/trip_words.h"

#include "text/time_words.h"

#include <QRegularExpression>

namespace homeward {

namespace {

/// Two trips that leave together are told apart as "1 06:30 (2)".
const QRegularExpression& departureInName() {
    static const QRegularExpression departure(R"( \d\d:\d\d( \(\d+\))?\z)");
    return departure;
}

} // namespace

QString tripTitle(const QString& name, const QString& route, Minutes departs) {
    const QRegularExpressionMatch match = departureInName().match(name);
    const QString label = tripLabel(name, route);
    return match.hasMatch() ? label + ' ' + clockText(departs) + match.captured(1) : label;
}

QString tripLabel(const QString& name, const QString& route) {
    QString bare = QString(name).remove(departureInName());
    if (route.isEmpty() || bare == route || bare.startsWith(route + ' ')) {
        return bare;
    }
    return bare.isEmpty() || route.startsWith(bare + " [") ? route : route + '/' + bare;
}

} // namespace homeward
