#include "project/imported.h"

namespace homeward {

const ImportedLine& Imported::line() const {
    static const ImportedLine none;
    return lines.isEmpty() ? none : lines.front();
}

QString Imported::zoneOf(const QString& place) const {
    const auto found = std::ranges::find(places, place, &Place::name);
    return found == places.end() ? QString() : found->zone;
}

void Imported::renameEnds(const BothWays<QString>& names) {
    if (lines.isEmpty()) {
        lines.emplace_back();
    }
    const BothWays<QString> old = std::exchange(lines.front().origins, names);
    for (Place& place : places) {
        place.name = place.name == old.out ? names.out : names.back;
    }
}

} // namespace homeward
