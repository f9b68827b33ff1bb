#include "report/record/bus_words.h"

#include "report/shift_words.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/translate.h"

namespace homeward {

using namespace roster;

std::vector<BusWork> busWorkOn(const RosterReport& report, DateRange dates) {
    std::vector<BusWork> work = busWorkOf(report.roster(), report.rosters(), report.record().buses);
    std::erase_if(work, [&](const BusWork& each) { return !dates.contains(each.id.first); });
    return work;
}

QString blockText(const RosterReport& report, const BusWork& work) {
    const DatedLeg& leg = work.first;
    return leg.isHire()      ? Text::tr("Hire: %1").arg(QString::fromStdString(leg.name))
           : leg.bus.empty() ? Text::tr("Trip %1").arg(report.tripTitle(leg))
                             : Text::tr("Block %1").arg(QString::fromStdString(leg.bus));
}

QString blockTimesText(const RosterReport& report, const BusWork& work) {
    const PlaceId depot = report.roster().network.depots[work.depot];
    const int days = report.roster().network.zones[depot].datesOf(work.time).days() - 1;
    return timeAt(report, depot, work.time.begins) + "–" + timeAt(report, depot, work.time.ends) +
           (days > 0 ? '+' + QString::number(days) : QString());
}

QStringList busShortages(const RosterReport& report, DateRange dates) {
    QStringList names;
    for (const BusWork& each :
         report.record().buses.isEmpty() ? std::vector<BusWork>() : busWorkOn(report, dates)) {
        if (each.bus.empty()) {
            names << QString("%1 (%2, %3, %4)")
                         .arg(blockText(report, each), report.depotName(each.depot), dateText(each.id.first),
                              blockTimesText(report, each));
        }
    }
    return names.isEmpty()
               ? names
               : QStringList{
                     Text::tr("Too few buses are left. None is free for: %1.").arg(firstFewOf(names))};
}

QString busesText(const RosterReport& report, const Shift& shift, std::span<const BusWork> work) {
    QStringList names;
    for (const int index : shift.roundTrips) {
        const DatedRoundTrip& each = report.roster().roundTrips[index];
        for (const DatedLeg& leg : each.legs) {
            const auto block = blockOf(report.roster(), each, leg);
            const auto found = block ? std::ranges::find(work, *block, &BusWork::id) : work.end();
            if (report.record().buses.isEmpty()) {
                names << QString::fromStdString(leg.bus);
            } else if (found != work.end()) {
                names << (found->bus.empty() ? "!" : QString::fromStdString(found->bus));
            }
        }
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names.join(", ");
}

} // namespace homeward
