#include "import/sheets/reading/sense.h"

#include "schedule/clocks.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

namespace homeward {
namespace {

using namespace std::chrono_literals;

/// The shortest first.
std::vector<std::pair<Minutes, const TripRow*>> lengthsOf(const Timetable& trips, Minutes ahead) {
    std::vector<std::pair<Minutes, const TripRow*>> lengths;
    for (const TripRow& trip : trips) {
        if (trip.departs.value && trip.arrives.value) {
            lengths.emplace_back(durationBetween(*trip.departs.value, *trip.arrives.value, ahead), &trip);
        }
    }
    std::ranges::sort(lengths);
    return lengths;
}

bool areAMinuteApart(const Timetable& trips) {
    constexpr qsizetype fewest = 10;
    constexpr Minutes oneTrip = 4h;
    qsizetype close = 0;
    for (qsizetype row = 1; row < trips.size(); ++row) {
        const Minutes gap =
            trips[row].departs.value.value_or(0min) - trips[row - 1].departs.value.value_or(0min);
        close += gap >= 0min && gap <= 2min ? 1 : 0;
    }
    return trips.size() >= fewest && 4 * close >= 3 * trips.size() && trips.size() * 1min < oneTrip;
}

bool isFarLonger(Minutes x, Minutes y) {
    return x > 3 * y + 20min;
}

} // namespace

std::vector<Oddity> odditiesOf(const ImportedLine& line, Minutes ahead, bool isGuess) {
    std::vector<Oddity> oddities;
    BothWays<Minutes> usual{};
    for (const LineWay way : bothWays) {
        const auto lengths = lengthsOf(line.trips[way], way == LineWay::Out ? ahead : -ahead);
        if (lengths.size() < 3) {
            continue;
        }
        usual[way] = lengths[lengths.size() / 2].first;
        if (areAMinuteApart(line.trips[way])) {
            oddities.push_back(
                {Text::tr(
                     "Most departures are a minute or two apart, like the calls of one trip. Is that right?"),
                 isGuess || lengths.front().first == lengths.back().first});
        }
        if (isGuess && lengths.size() >= 8 && usual[way] > 16h) {
            oddities.push_back({Text::tr("Most trips last over 16 hours. Is that right?")});
        }
        for (const auto& [length, trip] : {lengths.front(), lengths.back()}) {
            if (isFarLonger(length, usual[way]) || isFarLonger(usual[way], length)) {
                oddities.push_back(
                    {Text::tr("The trip at %1 takes %2, and most in its direction take %3. Is that right?")
                         .arg(clockText(*trip->departs.value), hoursText(length), hoursText(usual[way]))});
            }
        }
    }
    if (const auto [less, more] = std::minmax(usual.out, usual.back);
        less > 0min && isFarLonger(more, less)) {
        oddities.push_back({Text::tr("Trips take %1 out and %2 back. Is that right?")
                                .arg(hoursText(usual.out), hoursText(usual.back)),
                            more > 12h});
    }
    if (const auto [fewer, more] = std::minmax({line.trips.out.size(), line.trips.back.size()});
        fewer > 0 && more >= 3 * fewer + 4) {
        oddities.push_back({Text::tr("The trips are %1 out and %2 back. Is that right?")
                                .arg(line.trips.out.size())
                                .arg(line.trips.back.size())});
    }
    return oddities;
}

} // namespace homeward
