#include "text/trip_words.h"

#include <QRegularExpression>

namespace homeward {

QString tripLabel(const QString& name, const QString& route) {
    static const QRegularExpression departure(R"( \d\d:\d\d\z)");
    const QString bare = QString(name).remove(departure);
    if (route.isEmpty() || bare == route || bare.startsWith(route + ' ')) {
        return bare;
    }
    return bare.isEmpty() || route.startsWith(bare + " [") ? route : route + '/' + bare;
}

} // namespace homeward
