#include "project/imported.h"

#include "text/dates.h"
#include "text/translate.h"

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

QString vouchedText(DateRange vouchedFor) {
    return Text::
        tr("The feed's publisher vouches for it only from %1 to %2. Its trips on other dates may be wrong.")
            .arg(isoText(vouchedFor.first), isoText(vouchedFor.last()));
}

} // namespace homeward
