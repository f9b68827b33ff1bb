#include "report/date_words.h"

#include "text/dates.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"

#include <set>

namespace homeward {
namespace {

using Names = std::multiset<std::string>;

QString listText(const Names& names, const UnusualDate& unusual) {
    constexpr qsizetype mostNamed = 6;
    QStringList shown;
    for (auto name = names.begin(); name != names.end() && shown.size() < mostNamed; ++name) {
        const auto departs = unusual.departures.find(*name);
        const QString stored = QString::fromStdString(*name);
        shown << (departs == unusual.departures.end() ? stored : tripTitle(stored, {}, departs->second));
    }
    return andMore(shown, std::ssize(names));
}

/// Whether the user has given some of the feed's trips these dates.
bool isExtendedOver(const Project& project, DateRange dates) {
    const DateRange feed = *project.feed->dates;
    return std::ranges::any_of(project.allTrips(), [&](const TripRow& trip) {
        const Calendar calendar = trip.calendar();
        return !trip.feedIds.empty() && !calendar.days.empty() &&
               (dates.end <= feed.end || calendar.last.value_or(dates.last()) >= dates.last()) &&
               (dates.first >= feed.first || calendar.first.value_or(dates.first) <= dates.first);
    });
}

/// "Sunday's trips" or "no service".
QString runsAsText(std::optional<int> runsAs) {
    return runsAs ? Text::tr("runs as %1").arg(weekdayText(*runsAs)) : Text::tr("no service");
}

} // namespace

QString unusualText(const UnusualDate& unusual) {
    QStringList parts;
    if (const auto& holiday = unusual.holiday) {
        parts << (holiday->name.empty() ? Text::tr("a holiday") : QString::fromStdString(holiday->name)) +
                     ", " + runsAsText(holiday->runsAs);
    }
    Names cancelled(unusual.cancelled.begin(), unusual.cancelled.end());
    Names added;
    Names retimed;
    for (const std::string& name : unusual.added) {
        (cancelled.extract(name) ? retimed : added).insert(name);
    }
    Names ended(unusual.ended.begin(), unusual.ended.end());
    Names beginning;
    Names moved;
    for (const std::string& name : unusual.beginning) {
        (ended.extract(name) ? moved : beginning).insert(name);
    }
    for (const auto& [phrase, names] :
         {std::pair(Text::tr("cancelled: %1"), cancelled), std::pair(Text::tr("extra: %1"), added),
          std::pair(Text::tr("at other times: %1"), retimed),
          std::pair(Text::tr("no longer running: %1"), ended),
          std::pair(Text::tr("at other times from this date: %1"), moved),
          std::pair(Text::tr("running from this date: %1"), beginning)}) {
        if (!names.empty()) {
            parts << phrase.arg(listText(names, unusual));
        }
    }
    if (unusual.clocksChange) {
        parts << Text::tr("the clocks change");
    }
    if (const int count = unusual.otherRoundTrips; count > 0) {
        parts << (parts.isEmpty()
                      ? Text::tr("%n round trip(s) unlike the usual plan, to fit the days around it", nullptr,
                                 count)
                      : Text::tr("%n round trip(s) unlike the usual plan", nullptr, count));
    }
    return parts.join("; ");
}

QStringList unusualLines(const UnusualDates& dates) {
    QStringList lines;
    for (const auto& [date, unusual] : dates) {
        lines << dateText(date) + ": " + unusualText(unusual) + '.';
    }
    return lines;
}

QString feedDatesText(const Project& project, DateRange dates) {
    if (!project.feed) {
        return {};
    }
    if (project.feed->dates && dates.within(*project.feed->dates) != dates &&
        isExtendedOver(project, dates)) {
        return {};
    }
    if (project.feed->dates && dates.within(*project.feed->dates) == dates) {
        const auto vouchedFor = project.feed->vouchedFor;
        return vouchedFor && dates.within(*vouchedFor) != dates ? vouchedText(*vouchedFor) : QString();
    }
    return project.feed->dates
               ? Text::tr("The feed runs from %1 to %2, and has no trips on the roster's other dates.")
                     .arg(isoText(project.feed->dates->first), isoText(project.feed->dates->last()))
               : Text::tr("The project holds one week of its feed, which a roster repeats. Read the feed "
                          "again for its holidays and seasons.");
}

} // namespace homeward
