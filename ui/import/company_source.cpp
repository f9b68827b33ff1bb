#include "ui/import/company_source.h"

#include "import/feeds/feed_company.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/whole_trips.h"
#include "import/sheets/company_sheets.h"
#include "project/import_edits.h"
#include "text/translate.h"

#include <numeric>

namespace homeward::ui {
namespace {

QString withTrips(const QString& text, qsizetype trips) {
    return trips > 0 ? text + " · " + Text::tr("%n trip(s)", nullptr, static_cast<int>(trips)) : text;
}

/// Lists the places, the busiest first, and gives the index of each entry among `names`.
QList<int> listDepots(const QStringList& names, const QList<qsizetype>& trips, CompanySource& source) {
    QList<int> order(names.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int index) { return trips[index]; });
    for (const int index : std::as_const(order)) {
        source.depots.push_back({withTrips(names[index], trips[index])});
    }
    return order;
}

} // namespace

CompanySource sourceOfSheets(const std::vector<Workbook>& books, const ImportOptions& options) {
    const Imported whole = companyOfSheets(books, options);
    CompanySource source;
    QHash<QString, qsizetype> uses;
    for (const ImportedLine& line : whole.lines) {
        const qsizetype count = line.tripCount();
        source.routes.push_back({withTrips(importedTitle(line), count), true});
        uses[line.origins.out] += count;
        uses[line.origins.back] += line.origins.out == line.origins.back ? 0 : count;
    }
    QStringList names;
    QList<qsizetype> trips;
    for (const Place& place : whole.places) {
        names << place.name;
        trips << uses[place.name];
    }
    source.read = [whole, names, order = listDepots(names, trips, source)](
                      const QList<int>& routes, const QList<int>& depots, int /*placeRadius*/, const Watch&) {
        Imported company{.errors = whole.errors, .remarks = whole.remarks};
        for (const int route : routes) {
            company.lines << whole.lines[route];
            append(company.errors, whole.lines[route].errors);
        }
        for (const int depot : depots) {
            company.depots << names[order[depot]];
        }
        return company;
    };
    return source;
}

CompanySource sourceOfFeed(const std::shared_ptr<const gtfs::Feed>& feed, const Watch& watch) {
    const auto all = std::make_shared<const std::vector<gtfs::Crossing>>(gtfs::findWholeTrips(*feed, watch));
    CompanySource source;
    for (int route = 0; route < std::ssize(feed->routes); ++route) {
        source.routes.push_back({gtfs::routeText(*feed, route), gtfs::isBus(feed->routes[route])});
    }
    QStringList names;
    std::ranges::transform(feed->places.groups(), std::back_inserter(names), &gtfs::StopGroup::name);
    QList<qsizetype> trips(names.size());
    for (const gtfs::Crossing& trip : *all) {
        for (const int group : std::set{feed->places.groupOf(QString::fromStdString(trip.first.stop)),
                                        feed->places.groupOf(QString::fromStdString(trip.last.stop))}) {
            if (group >= 0) {
                ++trips[group];
            }
        }
    }
    // In a town, stops a kilometre apart are not one place to a driver.
    constexpr int longestTownTrip = 75 * 60;
    const auto brief = std::ranges::count_if(
        *all, [](const gtfs::Crossing& trip) { return trip.arrives - trip.departs <= longestTownTrip; });
    source.placeRadius =
        2 * brief > std::ssize(*all) && brief >= 40 ? gtfs::townPlaceRadius : gtfs::usualPlaceRadius;
    source.read = [feed, all, order = listDepots(names, trips, source)](
                      const QList<int>& routes, const QList<int>& depots, int placeRadius,
                      const Watch& reading) {
        gtfs::CompanyChoice choice{{}, QDate::currentDate()};
        choice.placeRadius = placeRadius;
        for (const int route : routes) {
            choice.routes << feed->routes[route].id;
        }
        for (const int depot : depots) {
            choice.depots << feed->places.groups()[order[depot]].ids;
        }
        // To the reader, no route means all.
        return routes.isEmpty() && !feed->routes.empty() ? Imported()
                                                         : gtfs::companyOfFeed(*feed, *all, choice, reading);
    };
    return source;
}

} // namespace homeward::ui
