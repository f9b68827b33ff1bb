#include "project/trip_calls.h"

#include "schedule/clocks.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

namespace homeward {
namespace {

QStringList partsOfCalls(const QString& text) {
    QStringList parts = text.split(';');
    std::ranges::transform(parts, parts.begin(), [](const QString& part) { return part.simplified(); });
    parts.removeAll(QString());
    return parts;
}

/// The time is the fewest last words that make one, since a name may end in a number too.
std::optional<TripCall> parseCall(const QString& text) {
    constexpr int mostWordsOfTime = 3;    // As in "1:10 AM +1".
    constexpr qsizetype shortestTime = 3; // The 12 of "Gate 12" is no time.
    qsizetype gap = text.size();
    for (int words = 1; words <= mostWordsOfTime && gap > 0; ++words) {
        gap = text.lastIndexOf(' ', gap - 1);
        const QString time = text.sliced(gap + 1);
        const auto written = gap > 0 && time.size() >= shortestTime ? parseTime(time) : std::nullopt;
        if (written && !written->date.isValid() && written->mark.isEmpty()) {
            return TripCall{text.first(gap), written->time};
        }
    }
    return std::nullopt;
}

QString callKey(const TripCall& call) {
    return call.place + ' ' + clockText(call.time, Minutes(0));
}

} // namespace

TripCall callAfter(const QString& place, Minutes departs, Minutes elapsed) {
    // A semicolon would part the name when the calls are read back.
    return {QString(place).replace(';', ','), writtenArrival(departs, elapsed, {})};
}

Minutes timeTo(const TripCall& call, Minutes departs) {
    return durationBetween(departs, call.time, {});
}

std::optional<TripCalls> parseCalls(const QString& text) {
    TripCalls calls;
    for (const QString& part : partsOfCalls(text)) {
        const auto call = parseCall(part);
        if (!call) {
            return std::nullopt;
        }
        calls << *call;
    }
    return calls;
}

QString callsKey(const TripCalls& calls) {
    QStringList parts;
    std::ranges::transform(calls, std::back_inserter(parts), callKey);
    return parts.join("; ");
}

QString unreadableCallsText(const QString& text) {
    const QStringList parts = partsOfCalls(text);
    const auto bad = std::ranges::find_if(parts, [](const QString& part) { return !parseCall(part); });
    return Text::tr("%1 is not a place and a time. Write the calls like Midford 08:30; Dale 10:05.")
        .arg(quoted(bad == parts.end() ? text : *bad));
}

QString misplacedCallText(const TripCalls& calls, Minutes departs, Minutes duration) {
    for (qsizetype index = 0; index < calls.size(); ++index) {
        const Minutes elapsed = timeTo(calls[index], departs);
        if (elapsed > duration) {
            return Text::tr("The call %1 is not between the trip's departure and its arrival.")
                .arg(quoted(callKey(calls[index])));
        }
        if (index > 0 && elapsed < timeTo(calls[index - 1], departs)) {
            return Text::tr(
                       "The call %1 is earlier than %2 before it. Write the calls in the order of travel.")
                .arg(quoted(callKey(calls[index])), quoted(callKey(calls[index - 1])));
        }
    }
    return {};
}

} // namespace homeward
