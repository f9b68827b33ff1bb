#include "report/reading_summary.h"

#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

#include <map>

namespace homeward {
namespace {

QString directionSummary(const Timetable& trips) {
    constexpr std::size_t mostPatterns = 4;
    std::map<Weekdays, std::vector<Minutes>> byDays;
    std::vector<Minutes> all;
    Weekdays anyDays;
    for (const TripRow& trip : trips) {
        if (trip.departs.value && trip.days.value) {
            byDays[*trip.days.value].push_back(*trip.departs.value);
            all.push_back(*trip.departs.value);
            anyDays = anyDays | *trip.days.value;
        }
    }
    if (byDays.size() > mostPatterns) {
        byDays = {{anyDays, all}};
    }
    QStringList parts;
    for (const auto& [days, times] : byDays) {
        // A trip soon after midnight is the last of its day.
        const auto [first, last] = std::ranges::minmax(
            times, {}, [](Minutes time) { return wrap(time - std::chrono::hours(3), oneDay); });
        parts << Text::tr("%n trip(s) %1 (%2)", nullptr, static_cast<int>(times.size()))
                     .arg(days.empty() ? Text::tr("On their own dates") : daysText(days),
                          clockText(first) + (first == last ? QString() : "–" + clockText(last)));
    }
    return parts.isEmpty() ? Text::tr("No trips") : parts.join("; ");
}

} // namespace

QStringList readingSummary(const Imported& imported) {
    constexpr qsizetype mostLines = 3;
    QStringList lines;
    for (const ImportedLine& line : imported.lines.mid(0, mostLines)) {
        const BothWays<QString> names =
            line.origins.out.isEmpty() ? BothWays<QString>{"A", "B"} : line.origins;
        for (const LineWay way : bothWays) {
            if (way == LineWay::Out || names.out != names.back) {
                lines << names[way] + " → " + names[opposite(way)] + ": " + directionSummary(line.trips[way]);
            }
        }
    }
    if (imported.lines.size() > mostLines) {
        lines << Text::tr("… and %n more line(s).", nullptr,
                          static_cast<int>(imported.lines.size() - mostLines));
    }
    return lines;
}

} // namespace homeward
