#include "import/advice/feed_advice.h"

#include "import/advice/trial.h"
#include "import/feeds/stop_times.h"
#include "import/words/labels.h"
#include "text/limits.h"

namespace homeward {
namespace {

constexpr std::size_t mostStopsGuessed = 4;

/// Empty if the feed has no such place, or several.
QStringList stopsCalled(const gtfs::Feed& feed, const QString& name) {
    try {
        return feed.places.resolve(name);
    } catch (const Refusal&) {
        return {};
    }
}

QString answerFor(const gtfs::Feed& feed, const gtfs::StopGroup& place) {
    return stopsCalled(feed, place.name) == place.ids ? place.name : place.ids.join(',');
}

/// What a name that the feed lacks may stand for: places of that very name before similar ones.
QStringList placesLike(const gtfs::Feed& feed, const QString& name) {
    QStringList places;
    for (const auto isLike : {sameName, similarName}) {
        for (const gtfs::StopGroup& place : feed.places.groups()) {
            if (places.size() < static_cast<qsizetype>(mostStopsGuessed) && isLike(place.name, name) &&
                !places.contains(answerFor(feed, place))) {
                places << answerFor(feed, place);
            }
        }
    }
    return places;
}

/// With the stops nearby, where the way back may call under another name.
QString widenedTerminal(const gtfs::Feed& feed, QStringList stops) {
    const auto here = feed.places.coordinatesOf(stops.front());
    for (const gtfs::StopGroup& place : feed.places.groups()) {
        if (gtfs::areNear(here, feed.places.coordinatesOf(place.ids.front()), gtfs::townPlaceRadius)) {
            stops << place.ids;
        }
    }
    stops.removeDuplicates();
    return stops.join(',');
}

QList<Advice> guessStops(const gtfs::Feed& feed, const Answers& given) {
    QList<Advice> all;
    for (const QString key : {"from", "to", "depots"}) {
        const QStringList names = given.value(key);
        for (qsizetype index = 0; index < names.size(); ++index) {
            if (!stopsCalled(feed, names[index]).isEmpty()) {
                continue;
            }
            for (const QString& place : placesLike(feed, names[index])) {
                all.push_back({{{key, names}}});
                all.back().answers[key][index] = place;
            }
            return all;
        }
    }
    if (!given.contains("to")) {
        return all;
    }
    const QStringList from = stopsCalled(feed, given["from"].back());
    all.push_back({{{"from", {widenedTerminal(feed, from)}},
                    {"to", {widenedTerminal(feed, stopsCalled(feed, given["to"].back()))}}}});
    std::vector<gtfs::ServedPlace> served = gtfs::servedFrom(feed, from);
    std::ranges::stable_sort(served, std::greater(), &gtfs::ServedPlace::trips);
    for (const gtfs::ServedPlace place : std::span(served).first(std::min(served.size(), mostStopsGuessed))) {
        all.push_back({{{"to", {answerFor(feed, feed.places.groups()[place.group])}}}, true});
    }
    return all;
}

/// The Monday of the feed's last whole week, and of its first.
QList<Advice> guessDates(const gtfs::Feed& feed, const Answers& given) {
    const QDate first = feed.calendar.first().addDays(daysInWeek - 1);
    const QDate last = feed.calendar.last().addDays(1 - daysInWeek);
    const QDate asked = QDate::fromString(given.value("date").value(0), Qt::ISODate);
    QList<Advice> all;
    for (const QDate date : {asked > last ? last : first, first}) {
        all.push_back({{{"date", {date.addDays(1 - date.dayOfWeek()).toString(Qt::ISODate)}}}, true});
    }
    return all;
}

/// Each operator alone, each mode alone, and the first route.
QList<Advice> guessRoutes(const gtfs::Feed& feed, const QList<Route>& read) {
    QStringList agencies;
    std::map<int, QStringList> byMode;
    for (const gtfs::FeedRoute& route : feed.routes) {
        if (read.isEmpty() || std::ranges::count(read, route.id, &Route::id) > 0) {
            agencies << feed.agencies[route.agency].id;
            byMode[route.type] << route.id;
        }
    }
    agencies.removeDuplicates();
    QList<Advice> all;
    for (const QString& agency : agencies.size() > 1 ? agencies : QStringList()) {
        all.push_back({{{"agency", {agency}}}});
    }
    for (const auto& [mode, routes] : byMode) {
        constexpr qsizetype mostTyped = 8;
        all.push_back(
            {{{"route", routes.size() <= mostTyped && byMode.size() > 1 ? routes : routes.first(1)}},
             routes.size() > mostTyped || byMode.size() == 1});
    }
    return all;
}

QList<Advice> guessAnswers(const gtfs::Feed& feed, Setting setting, const Answers& given,
                           const QList<Route>& read = {}) {
    switch (setting) {
    case Setting::Terminals: return guessStops(feed, given);
    case Setting::Date: return guessDates(feed, given);
    case Setting::Routes: return guessRoutes(feed, read);
    default: return {};
    }
}

} // namespace

Imported importWithAdvice(const gtfs::Feed& feed, const FeedReading& read, const Answers& answers) {
    const auto attempt = [&](const Answers& some) {
        Imported imported;
        try {
            imported = read(some);
        } catch (const Refusal& refusal) {
            imported.errors = refusal.problems();
        }
        for (Problem& problem : imported.errors) {
            problem.advice = guessAnswers(feed, problem.settledBy, some);
        }
        return imported;
    };
    // Each try streams the stop times again, which are some tens for each trip.
    const qint64 cells = 20 * static_cast<qint64>(feed.trips.size());
    Imported imported = attempt(answers);
    refuseIfAny(withTriedAdvice(
        imported.errors, answers, [&](const Answers& some) { return attempt(some).errors; }, cells));

    // A warning is not worth a wait.
    for (Problem& remark : imported.remarks) {
        const auto stillSaid = [&](const Answers& some) {
            Imported other = attempt(some);
            std::ranges::copy_if(other.remarks, std::back_inserter(other.errors),
                                 [&](const Problem& each) { return each.settledBy == remark.settledBy; });
            return other.errors;
        };
        if (cells < limits::cells / 2) {
            remark.advice = guessAnswers(feed, remark.settledBy, answers, imported.routes);
            remark.advice = withTriedAdvice({remark}, answers, stillSaid, cells).front().advice;
        }
    }
    return imported;
}

} // namespace homeward
