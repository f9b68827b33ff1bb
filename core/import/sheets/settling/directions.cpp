#include "import/sheets/settling/directions.h"

#include "import/sheets/settling/routes.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostRoutesTried = 40;

QString routeText(const Route& route) {
    return route.from + " → " + route.to;
}

class Director {
public:
    Director(Layout& layout, const std::vector<Workbook>& books)
        : layout_(layout), blocks_(layout.blocks), books_(books) {}

    void direct(const Route& wanted) {
        preferTitlesToUnknownHeaders(blocks_);
        completeHalfRoutes(wanted);
        if (wanted.isKnown()) {
            cutLoops(blocks_, wanted);
        }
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
            layout_.terminals = withoutTitleWords(*found, blocks_);
            directByNames();
            reportStopsBeyond();
        } else if (const auto loop = std::ranges::find_if(blocks_, &Block::isLoop); loop != blocks_.end()) {
            askWhereItTurns(*loop);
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
    void doubt(const Block& block, const QString& message, Setting setting) {
        layout_.doubts.push_back({placeOf(block), message, setting});
    }

    void askDirection(const Block& block, Setting setting) {
        doubt(block,
              Text::tr("Nothing says in which direction the trips in %1 run.").arg(rangeText(block.extent())),
              setting);
    }

    void askWhereItTurns(const Block& loop) {
        int rounds = 0;
        for (int record = loop.firstRecord; record <= loop.lastRecord; ++record) {
            rounds += roughTimeOf(loop, record, loop.fields.departure) &&
                              roughTimeOf(loop, record, loop.fields.arrival)
                          ? 1
                          : 0;
        }
        layout_.terminals = {loop.route.from, {}};
        doubt(loop,
              Text::tr("This is a loop of %n full round(s) from %1, and a line has two terminals. At which "
                       "stop does it turn back? The stops are: %2.",
                       nullptr, rounds)
                  .arg(quoted(loop.route.from), placesIn(layout_).mid(0, 40).join(", ")),
              Setting::Terminals);
    }

    /// "Departures from Kyiv" beside "Departures from Poltava" names both ends between them.
    void completeHalfRoutes(const Route& wanted) {
        QStringList ends;
        for (const Block& block : blocks_) {
            const QString half = block.route.isKnown() ? QString() : block.route.from + block.route.to;
            if (!half.isEmpty() && ends.size() < 3 &&
                std::ranges::none_of(ends, [&](const QString& end) { return sameName(end, half); })) {
                ends << half;
            }
        }
        if (ends.size() > 2 && wanted.isKnown()) {
            ends = {wanted.from, wanted.to};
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
        std::map<int, const Block*> longest;
        for (const Block& block : blocks_) {
            const Block*& ofTable = longest[block.tableNumber];
            ofTable = ofTable == nullptr || block.stops.size() > ofTable->stops.size() ? &block : ofTable;
        }
        for (const Block& block : blocks_) {
            // Trips that cover a part of their table's stops are short trips, and no other line.
            const Block& whole = *longest[block.tableNumber];
            if (block.table != whole.table && block.stops.size() < whole.stops.size() &&
                fitOf(whole, block.route)) {
                continue;
            }
            const auto isEnds = [&](const Route& route) {
                const auto fit = fitOf(block, route);
                return fit && fit->first.name == block.route.from && fit->last.name == block.route.to;
            };
            if (block.route.isKnown() && !block.isLoop() && std::ssize(tried) < mostRoutesTried &&
                std::ranges::none_of(tried, isEnds)) {
                tried.push_back(block.route);
                if (isServedBothWays(block.route)) {
                    served.push_back(block.route);
                }
            }
        }
        // In a list of many routes, one way is all that most have.
        const bool isListOfRoutes =
            served.empty() && tried.size() > 2 && std::ranges::all_of(blocks_, &Block::routeIsSure);
        served = isListOfRoutes ? tried : served;
        if (served.size() > 1) {
            QStringList names;
            std::ranges::transform(served, std::back_inserter(names), routeText);
            const Workbook& book = books_[blocks_.front().sheet.book];
            layout_.doubts.push_back({{book.file},
                                      Text::tr("There is more than one line here: %1. Which is meant?")
                                          .arg(names.mid(0, 8).join("; ")),
                                      Setting::Terminals});
        }
        if (served.empty()) {
            return std::nullopt;
        }
        // The first trip to appear runs from A.
        const auto first = std::ranges::find_if(
            blocks_, [&](const Block& block) { return fitOf(block, served[0]).has_value(); });
        return first == blocks_.end() || fitOf(*first, served[0])->from == Terminal::A ? served[0]
                                                                                       : served[0].reversed();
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
            const bool isByCode = fit->first.code == (fit->from == Terminal::A ? ends.from : ends.to);
            if (block.routeIsSure && !isByCode &&
                !(sameName(found.from, ends.from) && sameName(found.to, ends.to))) {
                layout_.remarks.push_back(
                    {placeOf(block),
                     Text::tr("%1 is taken for %2.").arg(quoted(routeText(found)), quoted(routeText(ends)))});
            }
        }
    }

    /// A last column of other times looks just like a further stop.
    void reportStopsBeyond() {
        for (const Block& block : blocks_) {
            const auto fit = block.from ? fitOf(block, layout_.terminals) : std::nullopt;
            for (const QString& end : {block.route.from, block.route.to}) {
                if (fit && !sameName(end, fit->first.name) && !sameName(end, fit->last.name)) {
                    layout_.remarks.push_back(
                        {placeOf(block),
                         Text::tr("The times at %1 are left out, as those of a stop beyond the terminals.")
                             .arg(quoted(end))});
                }
            }
        }
    }

    /// A block that names other places is left out, and reading the trips lists it.
    void directUnfitting(Block& block) {
        if (block.route.isKnown()) {
            return;
        }
        if (books_.size() == 2 && block.only.empty()) {
            block.from = terminals.at(block.sheet.book);
        } else if (blocks_.size() == 2 && &block == &blocks_.back() && blocks_.front().from &&
                   block.days == blocks_.front().days && block.season == blocks_.front().season) {
            block.from = other(*blocks_.front().from);
        } else {
            askDirection(block, Setting::Range);
        }
    }

    void directByOrder() {
        std::map<std::tuple<int, std::optional<Weekdays>, QString>, std::vector<Block*>> groups;
        for (Block& block : blocks_) {
            groups[{block.sheet.book, block.days, block.season}].push_back(&block);
        }
        for (const auto& [key, group] : groups) {
            directGroup(group);
        }
        nameByOrder();
    }

    /// Blocks of one file that run on the same days, in the same season.
    void directGroup(const std::vector<Block*>& group) {
        const Block& first = *group.front();
        const bool anyReturn = std::ranges::any_of(blocks_, &Block::isReturn);
        for (Block* block : group) {
            const bool repeatsFirst =
                block->routeIsSure && block->route.isKnown() && block->route == first.route;
            const bool isBack = anyReturn ? block->isReturn : block != &first && !repeatsFirst;
            block->from = books_.size() == 2 ? terminals.at(block->sheet.book)
                          : isBack           ? Terminal::B
                                             : Terminal::A;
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
                askDirection(*block, block->sheet == first.sheet ? Setting::Range : Setting::Sheet);
            } else if (isBack && !anyReturn && !block->route.isKnown() && block->heading != first.heading) {
                layout_.remarks.push_back(
                    {placeOf(*block),
                     Text::tr("The table under %1 is read as the way back.").arg(quoted(block->heading))});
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
