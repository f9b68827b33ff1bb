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

std::vector<Minutes> timesAlong(const Block& block, int record) {
    std::vector<Minutes> times;
    const auto add = [&](std::optional<int> field) {
        if (const auto time = roughTimeOf(block, record, field)) {
            times.push_back(*time);
        }
    };
    std::ranges::for_each(block.stops, add, &Stop::field);
    if (block.stops.empty()) {
        add(block.fields.departure);
        add(block.fields.arrival);
    }
    return times;
}

std::vector<Block> splitOffBackward(const Block& block, bool expectBackward, Problems& remarks) {
    if (block.stops.empty()) {
        return {block};
    }
    std::vector<Block> blocks{block};
    std::vector<std::optional<bool>> headings{std::nullopt};
    for (int record = block.firstRecord; record <= block.lastRecord; ++record) {
        const auto backward = runsBackward(timesAlong(block, record));
        if (backward && headings.back() && backward != headings.back()) {
            blocks.back().lastRecord = record - 1;
            blocks.emplace_back(block).firstRecord = record;
            headings.emplace_back();
            checkBlockCount(std::ssize(blocks), *block.table);
        }
        headings.back() = backward ? backward : headings.back();
    }
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        if (Block& part = blocks[index]; headings[index].value_or(expectBackward)) {
            // Among trips that run the other way, it may also be one with half a day between its stops.
            if (blocks.size() > 1) {
                remarks.push_back(
                    {placeOf(part),
                     Text::tr("From here, times are read against the order of the stops, as the way back.")});
            }
            std::ranges::reverse(part.stops);
            std::swap(part.fields.departure, part.fields.arrival);
            part.route = part.route.reversed();
        }
    }
    return blocks;
}

} // namespace homeward
