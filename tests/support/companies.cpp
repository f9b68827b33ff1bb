#include "support/companies.h"

#include "labour/rule_choices.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/edits.h"
#include "support/lines.h"
#include "text/time_words.h"

namespace homeward::test {
namespace {

QString placeNumbered(int number) {
    return "P" + QString::number(number);
}

/// Each leaves between 05:00 and `latest`.
void addTrips(QStringList& trips, Dice& dice, int from, int to, int count, int minutes, int latest,
              const QStringList& days = {"daily"}) {
    for (int made = 0; made < count; ++made) {
        const Minutes departs(5 * dice.between(60, latest * 12));
        trips << QStringList{QString::number(trips.size() + 1),
                             placeNumbered(from),
                             placeNumbered(to),
                             hoursText(departs),
                             hoursText(departs + Minutes(minutes + 5 * dice.between(0, 2))),
                             dice.pick(days)}
                     .join(' ');
    }
}

} // namespace

Project companyOf(const QStringList& trips, const QStringList& depots) {
    Project project;
    for (const QString& trip : trips) {
        const QStringList cells = trip.split(' ');
        const DirectionId where = directionBetween(project, cells[1], cells[2]);
        const Timetable row =
            tripsFrom(projectOf({cells[0] + ' ' + cells.sliced(3).join(' ')}, {}), Terminal::A);
        insertTrips(project, where, project.direction(where).trips.size(), row);
    }

    project.zone = "UTC";
    project.usePreset(Preset::GbDomestic);
    project.rules.minLayover = Minutes(10);
    setDepots(project, depots);
    return project;
}

Project randomCompany(Dice& dice) {
    const int last = dice.between(1, 5);
    QStringList trips;
    for (int routes = dice.between(1, 5); routes > 0; --routes) {
        const int from = dice.between(0, last);
        const int to = dice.between(0, last);
        const int minutes = 5 * dice.between(3, 36);
        const QStringList days{"daily", "daily", "Mon-Fri", "Sat", "Tue,Sun"};
        addTrips(trips, dice, from, to, dice.between(1, 4), minutes, 23, days);
        addTrips(trips, dice, to, from, dice.between(0, 3), minutes, 23, days);
    }
    QStringList depots{trips.front().section(' ', 1, 1)};
    if (dice.oneIn(2)) {
        depots << placeNumbered(dice.between(0, last));
    }
    Project project = companyOf(trips, depots);
    const QStringList places = namesInUse(project);
    for (int given = dice.between(0, 3); given > 0; --given) {
        const QString from = dice.pick(places);
        if (const QString to = dice.pick(places); to != from) {
            setTravelTime(project, from, to, Minutes(5 * dice.between(1, 20)));
        }
    }
    project.usePreset(dice.pick(presets));
    if (dice.oneIn(3)) {
        project.rules = labour::withSuggestedConditions(project.rules);
    }
    project.rules.minLayover = Minutes(5 * dice.between(0, 4));
    project.rules.signOn = Minutes(10 * dice.between(0, 1));
    project.rules.maxAway = dice.oneIn(2) ? Limit(std::chrono::hours(dice.between(6, 14))) : std::nullopt;
    return project;
}

Project largeCompany(int runsADay) {
    constexpr int depots = 5;
    constexpr int lines = 20;
    constexpr int others = 10;
    Dice dice(7);
    QStringList trips;
    const int each = runsADay * 9 / 10 / lines;
    for (int line = 0; line < lines; ++line) {
        // Between depots, from a depot to a town, and on from such a town.
        const int from = line < 15 ? line % depots : line - 10;
        const int to = line < depots ? (line + 1) % depots : line;
        const int minutes = 5 * dice.between(6, 24);
        const int out = each / 2 + dice.between(-2, 2);
        addTrips(trips, dice, from, to, out, minutes, 21);
        addTrips(trips, dice, to, from, each - out, minutes, 21);
    }
    for (int route = 0; route < others; ++route) {
        addTrips(trips, dice, route, route % 2 == 0 ? route : route + 7, runsADay / 10 / others, 40, 21);
    }
    Project project = companyOf(trips, {"P0", "P1", "P2", "P3", "P4"});
    project.usePreset(Preset::Eu);
    project.rules.minLayover = Minutes(10);
    return project;
}

} // namespace homeward::test
