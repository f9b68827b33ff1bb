#include "project/trip_breaks.h"

#include "schedule/breaks.h"
#include "schedule/clocks.h"
#include "text/problem.h"
#include "text/time_spellings.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

std::optional<Minutes> timeOfBreak(const QString& text) {
    // A bare number could be the name of a stop.
    const auto written = bareNumber(text) && !text.contains('.') ? std::nullopt : parseTime(text);
    return written && !written->date.isValid() && written->mark.isEmpty() ? std::optional(written->time)
                                                                          : std::nullopt;
}

std::optional<TripBreak> parseBreak(const QString& text) {
    static const QRegularExpression lengthFirst(R"(\A(.+?)(?: (?:at|in|о|об|у|в|на) | ?@ ?)(.+)\z)",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression range(R"(\A(.+?) ?\p{Pd} ?(.+)\z)");
    static const QRegularExpression placeFirst(R"(\A(.*\p{L}.*?):? (\d+:\d\d|\d+ ?(?:min|хв))\z)");
    if (const auto match = lengthFirst.match(text); match.hasMatch()) {
        if (const auto length = parseBreakLength(match.captured(1))) {
            const auto time = timeOfBreak(match.captured(2));
            return TripBreak{*length, time, time ? QString() : match.captured(2)};
        }
    }
    if (const auto match = range.match(text); match.hasMatch()) {
        const auto begins = timeOfBreak(match.captured(1));
        if (const auto ends = timeOfBreak(match.captured(2)); begins && ends) {
            return TripBreak{durationBetween(*begins, *ends, {}), begins};
        }
    }
    const auto match = placeFirst.match(text);
    const auto length = match.hasMatch() ? parseBreakLength(match.captured(2)) : std::nullopt;
    return length ? std::optional(TripBreak{*length, {}, match.captured(1)}) : std::nullopt;
}

QString breakKey(const TripBreak& each) {
    return hoursText(each.length) + " at " + (each.time ? clockText(*each.time, Minutes(0)) : each.place);
}

/// A trip may call at a place twice, and the break is then at the first call after `notBefore`.
std::optional<PlacedBreak> placeBreak(const TripBreak& each, const TripCalls& calls, Minutes departs,
                                      Minutes notBefore) {
    const auto isItsCall = [&](const TripCall& call) {
        return each.time ? call.time == *each.time : call.place.compare(each.place, Qt::CaseInsensitive) == 0;
    };
    auto call = std::ranges::find_if(
        calls, [&](const TripCall& one) { return isItsCall(one) && timeTo(one, departs) >= notBefore; });
    if (call == calls.end()) {
        call = std::ranges::find_if(calls, isItsCall);
    }
    if (call != calls.end()) {
        return PlacedBreak{timeTo(*call, departs), each.length, call->place.toStdString()};
    }
    return each.time ? std::optional(PlacedBreak{durationBetween(departs, *each.time, {}), each.length})
                     : std::nullopt;
}

} // namespace

std::optional<Minutes> parseBreakLength(const QString& text) {
    // 0.45 could be a clock's minutes or part of an hour, and 130 could be minutes or 1:30.
    const auto number = bareNumber(text);
    const bool isInDoubt = number && number->value > 0 && (number->decimals > 0 || number->digits > 2);
    return isInDoubt ? std::nullopt : parseLength(text);
}

std::optional<TripBreaks> parseBreaks(const QString& text) {
    TripBreaks breaks;
    for (const QString& part : text.split(';')) {
        if (part.trimmed().isEmpty()) {
            continue;
        }
        const auto each = parseBreak(part.simplified());
        if (!each || each->length <= Minutes(0)) {
            return std::nullopt;
        }
        breaks << *each;
    }
    return breaks.isEmpty() ? std::nullopt : std::optional(breaks);
}

QString breaksKey(const TripBreaks& breaks) {
    QStringList parts;
    std::ranges::transform(breaks, std::back_inserter(parts), breakKey);
    return parts.join("; ");
}

std::optional<std::vector<PlacedBreak>> placeBreaks(const TripBreaks& breaks, const TripCalls& calls,
                                                    Minutes departs, Minutes duration) {
    std::vector<PlacedBreak> placed;
    Minutes sum{};
    for (const TripBreak& each : breaks) {
        auto found =
            placeBreak(each, calls, departs, placed.empty() ? Minutes(0) : placed.back().after + Minutes(1));
        if (!found) {
            return std::nullopt;
        }
        placed.push_back(std::move(*found));
        sum += each.length;
    }
    std::ranges::stable_sort(placed, {}, &PlacedBreak::after);
    return Journey{duration, sum, placed}.isInOrder() ? std::optional(placed) : std::nullopt;
}

QString misplacedBreakText(const TripBreaks& breaks, const TripCalls& calls, Minutes departs,
                           Minutes duration) {
    constexpr std::chrono::hours longestBreak(6);
    if (const auto rest = std::ranges::max_element(breaks, {}, &TripBreak::length);
        rest != breaks.end() && rest->length > longestBreak) {
        return Text::tr("The break %1 lasts over six hours. Enter the trip as two, with a rest between them.")
            .arg(quoted(breakKey(*rest)));
    }
    if (placeBreaks(breaks, calls, departs, duration)) {
        return {};
    }
    for (const TripBreak& each : breaks) {
        if (!placeBreak(each, calls, departs, {})) {
            return Text::tr("The trip has no call at %1. Add it under Calls, or give the break its time, "
                            "like 0:45 at 11:00.")
                .arg(quoted(each.place));
        }
        if (!placeBreaks({each}, calls, departs, duration)) {
            return Text::tr("The break %1 is not between the trip's departure and its arrival.")
                .arg(quoted(breakKey(each)));
        }
    }
    return Text::tr("The breaks %1 overlap, or have no driving between them.").arg(quoted(breaksKey(breaks)));
}

} // namespace homeward
