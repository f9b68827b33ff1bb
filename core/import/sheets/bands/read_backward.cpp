#include "import/sheets/bands/read_backward.h"

#include "import/sheets/bands/bands.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// Nothing if fewer than three times leave it open.
std::optional<bool> runsBackward(const std::vector<Minutes>& times) {
    if (times.size() < 3) {
        return std::nullopt;
    }
    const auto isLongStepBack = [](Minutes x, Minutes y) { return wrap(x - y, oneDay) >= oneDay / 2; };
    return std::ranges::adjacent_find(times, isLongStepBack) == times.end() && times.front() != times.back();
}

} // namespace

std::vector<Minutes> timesAlong(const Section& section, int record) {
    std::vector<Minutes> times;
    const auto add = [&](std::optional<int> field) {
        if (const auto time = roughTimeOf(section, record, field)) {
            times.push_back(*time);
        }
    };
    std::ranges::for_each(section.course.stops, add, &Stop::field);
    if (section.course.stops.empty()) {
        add(section.fields.departure);
        add(section.fields.arrival);
    }
    return times;
}

std::vector<Section> splitOffBackward(const Section& section, bool expectBackward, Problems& remarks) {
    if (section.course.stops.empty()) {
        return {section};
    }
    std::vector<Section> sections{section};
    std::vector<std::optional<bool>> headings{std::nullopt};
    for (int record = section.records.first; record <= section.records.last; ++record) {
        const auto backward = runsBackward(timesAlong(section, record));
        if (backward && headings.back() && backward != headings.back()) {
            sections.back().records.last = record - 1;
            sections.emplace_back(section).records.first = record;
            headings.emplace_back();
            checkSectionCount(std::ssize(sections), *section.table);
        }
        headings.back() = backward ? backward : headings.back();
    }
    for (std::size_t index = 0; index < sections.size(); ++index) {
        if (Section& part = sections[index]; headings[index].value_or(expectBackward)) {
            // Among trips that run the other way, it may also be one with half a day between its stops.
            if (sections.size() > 1) {
                remarks.push_back(
                    {placeOf(part),
                     Text::tr("From here, times are read against the order of the stops, as the way back.")});
            }
            std::ranges::reverse(part.course.stops);
            std::swap(part.fields.departure, part.fields.arrival);
            part.course.ends = part.course.ends.reversed();
        }
    }
    return sections;
}

} // namespace homeward
