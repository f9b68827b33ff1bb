#include "import/sheets/layout/directions.h"

#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostRoutesTried = 40;

/// How a block serves two terminals.
struct Fit {
    Terminal from;
    Stop first;
    Stop last;
};

std::vector<Stop> stopsOf(const Block& block) {
    return block.stops.empty() ? std::vector<Stop>{{0, block.route.from}, {0, block.route.to}} : block.stops;
}

std::vector<int> placesOf(const QString& name, const std::vector<Stop>& stops, bool exactly) {
    for (const auto matches : {sameName, similarName}) {
        std::vector<int> found;
        for (int index = 0; index < std::ssize(stops); ++index) {
            if (matches(stops[index].name, name)) {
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

std::optional<Fit> fitOf(const Block& block, const Route& terminals) {
    if (!block.route.isKnown()) {
        return std::nullopt;
    }
    // In From and To columns, "Poltava Airport" is another place than "Poltava".
    const std::vector<Stop> stops = stopsOf(block);
    const std::vector<int> a = placesOf(terminals.from, stops, !block.only.empty());
    const std::vector<int> b = placesOf(terminals.to, stops, !block.only.empty());
    if (a.empty() || b.empty() || a.front() == b.front()) {
        return std::nullopt;
    }
    // A stop may have an arrival and then a departure.
    return a.front() < b.front() ? Fit{Terminal::A, stops[a.back()], stops[b.front()]}
                                 : Fit{Terminal::B, stops[b.back()], stops[a.front()]};
}

QString routeText(const Route& route) {
    return route.from + " → " + route.to;
}

class Director {
public:
    Director(Layout& layout, const std::vector<Workbook>& books)
        : layout_(layout), blocks_(layout.blocks), books_(books) {}

    void direct(const Route& wanted) {
        completeHalfRoutes();
        const bool anyFits = std::ranges::any_of(
            blocks_, [&](const Block& block) { return fitOf(block, wanted).has_value(); });
        if (wanted.isKnown() && (anyFits || std::ranges::any_of(blocks_, &Block::routeIsSure))) {
            layout_.terminals = wanted;
            if (!anyFits) {
                doubt(
                    blocks_.front(),
                    Text::tr("No trip calls at both %1 and %2. The stops are: %3.")
                        .arg(quoted(wanted.from), quoted(wanted.to), placesIn(layout_).mid(0, 40).join(", ")),
                    Setting::Terminals);
            }
            directByNames();
        } else if (const auto found = chooseTerminals()) {
            layout_.terminals = *found;
            directByNames();
        } else {
            directByOrder();
        }
        if (wanted.isKnown() && !anyFits) {
            layout_.terminals = wanted;
        } else if (!layout_.terminals.isKnown() && books_.size() == 2) {
            layout_.terminals = routeInFileNames(books_[0].file, books_[1].file).value_or(Route{});
        }
    }

private:
    FilePlace placeOf(const Block& block) const {
        const Range extent = block.extent();
        return books_[block.book].sheets[block.sheet].place(extent.top, extent.left);
    }

    void doubt(const Block& block, const QString& message, Setting setting) {
        layout_.doubts.push_back({placeOf(block), message, setting});
    }

    /// "Departures from Kyiv" beside "Departures from Poltava" names both ends between them.
    void completeHalfRoutes() {
        QStringList ends;
        for (const Block& block : blocks_) {
            const QString half = block.route.isKnown() ? QString() : block.route.from + block.route.to;
            if (!half.isEmpty() && ends.size() < 3 &&
                std::ranges::none_of(ends, [&](const QString& end) { return sameName(end, half); })) {
                ends << half;
            }
        }
        for (Block& block : blocks_) {
            Route& route = block.route;
            if (ends.size() == 2 && route.from.isEmpty() != route.to.isEmpty()) {
                (route.from.isEmpty() ? route.from : route.to) =
                    ends[sameName(ends[0], route.from + route.to) ? 1 : 0];
            }
        }
    }

    bool isServedBothWays(const Route& route) const {
        return std::ranges::all_of(terminals, [&](Terminal from) {
            return std::ranges::any_of(blocks_, [&](const Block& block) {
                const auto fit = fitOf(block, route);
                return fit && fit->from == from;
            });
        });
    }

    std::optional<Route> chooseTerminals() {
        std::vector<Route> tried;
        std::vector<Route> served;
        for (const Block& block : blocks_) {
            const auto isEnds = [&](const Route& route) {
                const auto fit = fitOf(block, route);
                return fit && fit->first.name == block.route.from && fit->last.name == block.route.to;
            };
            if (block.route.isKnown() && std::ssize(tried) < mostRoutesTried &&
                std::ranges::none_of(tried, isEnds)) {
                tried.push_back(block.route);
                if (isServedBothWays(block.route)) {
                    served.push_back(block.route);
                }
            }
        }
        if (served.size() > 1) {
            QStringList names;
            std::ranges::transform(served, std::back_inserter(names), routeText);
            const Workbook& book = books_[blocks_.front().book];
            layout_.doubts.push_back({{book.file},
                                      Text::tr("There is more than one line here: %1. Which is meant?")
                                          .arg(names.mid(0, 8).join("; ")),
                                      book.sheets.size() > 2 ? Setting::Sheet : Setting::Terminals});
        }
        if (served.empty()) {
            return std::nullopt;
        }
        // The first trip to appear runs from A.
        const auto first = std::ranges::find_if(
            blocks_, [&](const Block& block) { return fitOf(block, served[0]).has_value(); });
        return fitOf(*first, served[0])->from == Terminal::A ? served[0] : served[0].reversed();
    }

    void directByNames() {
        const Route& ends = layout_.terminals;
        for (Block& block : blocks_) {
            const auto fit = fitOf(block, ends);
            if (!fit) {
                directUnfitting(block);
                continue;
            }
            block.from = fit->from;
            if (!block.stops.empty()) {
                block.fields.departure = fit->first.field;
                block.fields.arrival = fit->last.field;
            }
            const Route found = fit->from == Terminal::A ? Route{fit->first.name, fit->last.name}
                                                         : Route{fit->last.name, fit->first.name};
            if (block.routeIsSure && !(sameName(found.from, ends.from) && sameName(found.to, ends.to))) {
                layout_.remarks.push_back(
                    {placeOf(block),
                     Text::tr("%1 is taken for %2.").arg(quoted(routeText(found)), quoted(routeText(ends)))});
            }
        }
    }

    /// A block that names other places is left out, and reading the trips lists it.
    void directUnfitting(Block& block) {
        if (block.route.isKnown()) {
            return;
        }
        if (books_.size() == 2 && block.only.empty()) {
            block.from = terminals.at(block.book);
        } else if (blocks_.size() == 2 && &block == &blocks_.back() && blocks_.front().from &&
                   block.days == blocks_.front().days) {
            block.from = other(*blocks_.front().from);
        } else {
            doubt(block, Text::tr("Nothing says in which direction these trips run."), Setting::Range);
        }
    }

    void directByOrder() {
        std::map<std::pair<int, std::optional<Weekdays>>, std::vector<Block*>> groups;
        for (Block& block : blocks_) {
            groups[{block.book, block.days}].push_back(&block);
        }
        for (const auto& [key, group] : groups) {
            directGroup(group);
        }
        nameByOrder();
    }

    /// Blocks of one file that run on the same days.
    void directGroup(const std::vector<Block*>& group) {
        const Block& first = *group.front();
        const bool anyReturn = std::ranges::any_of(blocks_, &Block::isReturn);
        for (Block* block : group) {
            const bool repeatsFirst =
                block->routeIsSure && block->route.isKnown() && block->route == first.route;
            const bool isBack = anyReturn ? block->isReturn : block != &first && !repeatsFirst;
            block->from = books_.size() == 2 ? terminals.at(block->book) : isBack ? Terminal::B : Terminal::A;
            if (block == &first || repeatsFirst) {
                continue;
            }
            const bool isUnderFirst =
                block->sheet == first.sheet && block->firstRecord > first.lastRecord && block->only.empty();
            if (block->routeIsSure && first.route.isKnown() && !block->only.empty()) {
                block->from.reset();
            } else if (books_.size() == 2 && isUnderFirst) {
                layout_.remarks.push_back(
                    {placeOf(*block),
                     Text::tr("This table is read as more trips in the direction of the one above.")});
            } else if (books_.size() == 2 || (group.size() > 2 && !anyReturn)) {
                doubt(*block, Text::tr("Nothing says in which direction these trips run."),
                      block->sheet == first.sheet ? Setting::Range : Setting::Sheet);
            }
        }
    }

    /// No two names are served both ways, so any that the blocks have are checked against the order.
    void nameByOrder() {
        ByTerminal<const Block*> named;
        for (const Block& block : blocks_) {
            if (block.from && block.route.isKnown() && named[*block.from] == nullptr) {
                named[*block.from] = &block;
            }
        }
        if (named.a == nullptr || named.b == nullptr) {
            layout_.terminals = named.a != nullptr   ? named.a->route
                                : named.b != nullptr ? named.b->route.reversed()
                                                     : Route{};
            return;
        }
        const bool sameWay = fitOf(*named.b, named.a->route).has_value();
        const QString message =
            sameWay ? Text::tr("Both timetables are headed %1. The second should be the way back.")
                          .arg(quoted(routeText(named.b->route)))
                    : Text::tr("The way back is headed %1, and the way out %2. Are these the same terminals?")
                          .arg(quoted(routeText(named.b->route)), quoted(routeText(named.a->route)));
        // Two files in their order are the user's word, which only listed stops outweigh.
        const bool isStopList = named.a->routeIsSure && named.b->routeIsSure;
        const bool sharesNoStop = std::ranges::none_of(named.a->stops, [&](const Stop& stop) {
            return !placesOf(stop.name, named.b->stops, true).empty();
        });
        if (books_.size() == 2 && (!isStopList || (!sameWay && sharesNoStop && !named.a->stops.empty()))) {
            layout_.remarks.push_back({placeOf(*named.b), message});
        } else {
            doubt(*named.b, message, Setting::Terminals);
        }
        layout_.terminals = sameWay && named.a->stops.size() == 2 ? Route{} : named.a->route;
    }

    Layout& layout_;
    std::vector<Block>& blocks_;
    const std::vector<Workbook>& books_;
};

} // namespace

void assignDirections(Layout& layout, const std::vector<Workbook>& books, const Route& wanted) {
    if (!layout.blocks.empty()) {
        Director(layout, books).direct(wanted);
    }
}

QStringList placesIn(const Layout& layout) {
    QStringList names;
    for (const Block& block : layout.blocks) {
        for (const Stop& stop : stopsOf(block)) {
            names << stop.name;
        }
    }
    names.removeDuplicates();
    names.removeAll(QString());
    return names;
}

} // namespace homeward
