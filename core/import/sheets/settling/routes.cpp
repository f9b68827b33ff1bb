#include "import/sheets/settling/routes.h"

#include <QHash>

#include <algorithm>
#include <span>

namespace homeward {

std::vector<Stop> stopsOf(const Block& block) {
    return block.stops.empty() ? std::vector<Stop>{{0, block.route.from}, {0, block.route.to}} : block.stops;
}

std::vector<int> placesOf(const QString& name, const std::vector<Stop>& stops, bool exactly) {
    for (const auto& [matches, member] :
         {std::pair(&sameName, &Stop::name), std::pair(&sameName, &Stop::code),
          std::pair(&similarName, &Stop::name)}) {
        std::vector<int> found;
        for (int index = 0; index < std::ssize(stops); ++index) {
            if (!(stops[index].*member).isEmpty() && matches(stops[index].*member, name)) {
                found.push_back(index);
            }
        }
        const bool isOneStop = std::ranges::all_of(
            found, [&](int index) { return sameName(stops[index].name, stops[found.front()].name); });
        if (exactly || !found.empty()) {
            return isOneStop ? found : std::vector<int>();
        }
    }
    return {};
}

std::optional<Fit> fitOf(const Block& block, const Route& ends) {
    if (!block.route.isKnown() || block.isLoop()) {
        return std::nullopt;
    }
    // In From and To columns, "Poltava Airport" is another place than "Poltava".
    const std::vector<Stop> stops = stopsOf(block);
    const std::vector<int> a = placesOf(ends.from, stops, !block.only.empty());
    const std::vector<int> b = placesOf(ends.to, stops, !block.only.empty());
    if (a.empty() || b.empty() || a.front() == b.front()) {
        return std::nullopt;
    }
    // A stop may have an arrival and then a departure.
    return a.front() < b.front() ? Fit{Terminal::A, stops[a.back()], stops[b.front()]}
                                 : Fit{Terminal::B, stops[b.back()], stops[a.front()]};
}

void cutLoops(std::vector<Block>& blocks, const Route& ends) {
    std::vector<Block> cut;
    for (const Block& block : blocks) {
        cut.push_back(block);
        const std::vector<int> a =
            block.isLoop() ? placesOf(ends.from, block.stops, false) : std::vector<int>();
        const std::vector<int> b =
            block.isLoop() ? placesOf(ends.to, block.stops, false) : std::vector<int>();
        if (a.empty() || b.empty() || (a.front() == 0) == (b.front() == 0)) {
            continue;
        }
        const std::vector<int>& turn = a.front() == 0 ? b : a;
        cut.back().stops.resize(turn.back() + 1);
        cut.push_back(block);
        cut.back().stops.erase(cut.back().stops.begin(), cut.back().stops.begin() + turn.front());
        for (Block& half : std::span(cut).last(2)) {
            half.route = {half.stops.front().name, half.stops.back().name};
        }
    }
    blocks = std::move(cut);
}

void preferTitlesToUnknownHeaders(std::vector<Block>& blocks) {
    const auto keyOf = [](const Route& route) { return nameKey(route.from) + '>' + nameKey(route.to); };
    const auto isInDoubt = [](const Block& block) {
        return block.stops.size() == 2 && !block.routeIsSure && block.titleRoute.isKnown();
    };
    QHash<QString, QSet<QString>> titlesOver;
    for (const Block& block : blocks) {
        if (isInDoubt(block) && !similarName(block.route.from, block.titleRoute.from) &&
            !similarName(block.route.from, block.titleRoute.to)) {
            titlesOver[keyOf(block.route)] << keyOf(block.titleRoute);
        }
    }
    for (Block& block : blocks) {
        if (isInDoubt(block) && titlesOver.value(keyOf(block.route)).size() > 1) {
            block.route = block.titleRoute;
            block.stops.clear();
        }
    }
}

Route withoutTitleWords(Route ends, const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
        if (!block.routeIsSure && block.route.isKnown() && ends.from.endsWith(' ' + block.route.to)) {
            ends.from = block.route.to;
        }
    }
    return ends;
}

} // namespace homeward
