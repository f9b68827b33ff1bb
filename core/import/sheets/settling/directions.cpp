#include "import/sheets/settling/directions.h"

#include "import/sheets/settling/fits.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostRoutesTried = 40;

QString routeText(const Endpoints& route) {
    return route.from + " → " + route.to;
}

class Director {
public:
    Director(Layout& layout, const std::vector<Workbook>& books)
        : layout_(layout), sections_(layout.sections), books_(books) {}

    void direct(const Endpoints& wanted) {
        preferTitlesToUnknownHeaders(sections_);
        completeHalfRoutes(wanted);
        if (wanted.isKnown()) {
            cutLoops(sections_, wanted);
        }
        const bool anyFits = std::ranges::any_of(
            sections_, [&](const Section& section) { return fitOf(section, wanted).has_value(); });
        if (wanted.isKnown() && (anyFits || std::ranges::any_of(sections_, [](const Section& each) {
                                     return each.course.isSure;
                                 }))) {
            layout_.terminals = wanted;
            if (!anyFits) {
                doubt(
                    sections_.front(),
                    Text::tr("No trip calls at both %1 and %2. The stops are: %3.")
                        .arg(quoted(wanted.from), quoted(wanted.to), placesIn(layout_).mid(0, 40).join(", ")),
                    Setting::Terminals);
            }
            directByNames();
        } else if (const auto found = chooseTerminals()) {
            layout_.terminals = withoutTitleWords(*found, sections_);
            directByNames();
            reportStopsBeyond();
        } else if (const auto loop = std::ranges::find_if(sections_, &Section::isLoop);
                   loop != sections_.end()) {
            askWhereItTurns(*loop);
        } else {
            directByOrder();
        }
        if (wanted.isKnown() && !anyFits) {
            layout_.terminals = wanted;
        } else if (!layout_.terminals.isKnown() && books_.size() == 2) {
            layout_.terminals = endsInFileNames(books_[0].file, books_[1].file).value_or(Endpoints{});
        }
    }

private:
    void doubt(const Section& section, const QString& message, Setting setting) {
        layout_.doubts.push_back({placeOf(section), message, setting});
    }

    void askDirection(const Section& section, Setting setting) {
        doubt(
            section,
            Text::tr("Nothing says in which direction the trips in %1 run.").arg(rangeText(section.extent())),
            setting);
    }

    void askWhereItTurns(const Section& loop) {
        int rounds = 0;
        for (int record = loop.records.first; record <= loop.records.last; ++record) {
            rounds += roughTimeOf(loop, record, loop.fields.departure) &&
                              roughTimeOf(loop, record, loop.fields.arrival)
                          ? 1
                          : 0;
        }
        layout_.terminals = {loop.course.ends.from, {}};
        doubt(loop,
              Text::tr("This is a loop of %n full round(s) from %1, and a line has two terminals. At which "
                       "stop does it turn back? The stops are: %2.",
                       nullptr, rounds)
                  .arg(quoted(loop.course.ends.from), placesIn(layout_).mid(0, 40).join(", ")),
              Setting::Terminals);
    }

    /// "Departures from Kyiv" beside "Departures from Poltava" names both ends between them.
    void completeHalfRoutes(const Endpoints& wanted) {
        QStringList ends;
        for (const Section& section : sections_) {
            const QString half =
                section.course.ends.isKnown() ? QString() : section.course.ends.from + section.course.ends.to;
            if (!half.isEmpty() && ends.size() < 3 &&
                std::ranges::none_of(ends, [&](const QString& end) { return sameName(end, half); })) {
                ends << half;
            }
        }
        if (ends.size() > 2 && wanted.isKnown()) {
            ends = {wanted.from, wanted.to};
        }
        for (Section& section : sections_) {
            Endpoints& route = section.course.ends;
            if (ends.size() == 2 && route.from.isEmpty() != route.to.isEmpty()) {
                (route.from.isEmpty() ? route.from : route.to) =
                    ends[sameName(ends[0], route.from + route.to) ? 1 : 0];
            }
        }
    }

    bool isServedBothWays(const Endpoints& route) const {
        return std::ranges::all_of(bothWays, [&](LineWay from) {
            return std::ranges::any_of(sections_, [&](const Section& section) {
                const auto fit = fitOf(section, route);
                return fit && fit->from == from;
            });
        });
    }

    /// By the number of the table.
    std::map<int, const Section*> sectionsWithMostStops() const {
        std::map<int, const Section*> longest;
        for (const Section& section : sections_) {
            const Section*& ofTable = longest[section.tableNumber];
            if (ofTable == nullptr || section.course.stops.size() > ofTable->course.stops.size()) {
                ofTable = &section;
            }
        }
        return longest;
    }

    void askWhichLine(const std::vector<Endpoints>& routes) {
        QStringList names;
        std::ranges::transform(routes, std::back_inserter(names), routeText);
        layout_.doubts.push_back({{books_[sections_.front().sheet.book].file},
                                  Text::tr("There is more than one line here: %1. Which is meant?")
                                      .arg(names.mid(0, 8).join("; ")),
                                  Setting::Terminals});
    }

    std::optional<Endpoints> chooseTerminals() {
        std::vector<Endpoints> tried;
        std::vector<Endpoints> served;
        const std::map<int, const Section*> longest = sectionsWithMostStops();
        for (const Section& section : sections_) {
            // Trips that cover a part of their table's stops are short trips, and no other line.
            const Section& whole = *longest.at(section.tableNumber);
            if (section.table != whole.table && section.course.stops.size() < whole.course.stops.size() &&
                fitOf(whole, section.course.ends)) {
                continue;
            }
            const auto isEnds = [&](const Endpoints& route) {
                const auto fit = fitOf(section, route);
                return fit && fit->first.name == section.course.ends.from &&
                       fit->last.name == section.course.ends.to;
            };
            if (section.course.ends.isKnown() && !section.isLoop() && std::ssize(tried) < mostRoutesTried &&
                std::ranges::none_of(tried, isEnds)) {
                tried.push_back(section.course.ends);
                if (isServedBothWays(section.course.ends)) {
                    served.push_back(section.course.ends);
                }
            }
        }
        // In a list of many routes, one way is all that most have.
        if (served.empty() && tried.size() > 2 &&
            std::ranges::all_of(sections_, [](const Section& each) { return each.course.isSure; })) {
            served = tried;
        }
        if (served.size() > 1) {
            askWhichLine(served);
        }
        if (served.empty()) {
            return std::nullopt;
        }
        // The first trip to appear runs from A.
        const auto first = std::ranges::find_if(
            sections_, [&](const Section& section) { return fitOf(section, served[0]).has_value(); });
        return first == sections_.end() || fitOf(*first, served[0])->from == LineWay::Out
                   ? served[0]
                   : served[0].reversed();
    }

    void directByNames() {
        const Endpoints& ends = layout_.terminals;
        for (Section& section : sections_) {
            const auto fit = fitOf(section, ends);
            if (!fit) {
                directUnfitting(section);
                continue;
            }
            section.from = fit->from;
            if (!section.course.stops.empty()) {
                section.fields.departure = fit->first.field;
                section.fields.arrival = fit->last.field;
            }
            const Endpoints found = fit->from == LineWay::Out ? Endpoints{fit->first.name, fit->last.name}
                                                              : Endpoints{fit->last.name, fit->first.name};
            const bool isByCode = fit->first.code == (fit->from == LineWay::Out ? ends.from : ends.to);
            if (section.course.isSure && !isByCode &&
                !(sameName(found.from, ends.from) && sameName(found.to, ends.to))) {
                layout_.remarks.push_back(
                    {placeOf(section),
                     Text::tr("%1 is taken for %2.").arg(quoted(routeText(found)), quoted(routeText(ends)))});
            }
        }
    }

    /// A last column of other times looks just like a further stop.
    void reportStopsBeyond() {
        for (const Section& section : sections_) {
            const auto fit = section.from ? fitOf(section, layout_.terminals) : std::nullopt;
            for (const QString& end : {section.course.ends.from, section.course.ends.to}) {
                if (fit && !sameName(end, fit->first.name) && !sameName(end, fit->last.name)) {
                    layout_.remarks.push_back(
                        {placeOf(section),
                         Text::tr("The times at %1 are left out, as those of a stop beyond the terminals.")
                             .arg(quoted(end))});
                }
            }
        }
    }

    /// A section that names other places is left out, and reading the trips lists it.
    void directUnfitting(Section& section) {
        if (section.course.ends.isKnown()) {
            return;
        }
        if (books_.size() == 2 && section.records.only.empty()) {
            section.from = bothWays.at(section.sheet.book);
        } else if (sections_.size() == 2 && &section == &sections_.back() && sections_.front().from &&
                   section.days.usual == sections_.front().days.usual &&
                   section.season.title == sections_.front().season.title) {
            section.from = opposite(*sections_.front().from);
        } else {
            askDirection(section, Setting::Direction);
        }
    }

    void directByOrder() {
        std::map<std::tuple<int, std::optional<Weekdays>, QString>, std::vector<Section*>> groups;
        for (Section& section : sections_) {
            groups[{section.sheet.book, section.days.usual, section.season.title}].push_back(&section);
        }
        for (const auto& [key, group] : groups) {
            directGroup(group);
        }
        nameByOrder();
    }

    /// Sections of one file that run on the same days, in the same season.
    void directGroup(const std::vector<Section*>& group) {
        const Section& first = *group.front();
        const bool anyReturn =
            std::ranges::any_of(sections_, [](const Section& each) { return each.course.isReturn; });
        for (Section* section : group) {
            const bool repeatsFirst = section->course.isSure && section->course.ends.isKnown() &&
                                      section->course.ends == first.course.ends;
            const bool isBack = anyReturn ? section->course.isReturn : section != &first && !repeatsFirst;
            section->from = books_.size() == 2 ? bothWays.at(section->sheet.book)
                            : isBack           ? LineWay::Back
                                               : LineWay::Out;
            if (section == &first || repeatsFirst) {
                continue;
            }
            const bool isUnderFirst = section->sheet == first.sheet &&
                                      section->records.first > first.records.last &&
                                      section->records.only.empty();
            if (section->course.isSure && first.course.ends.isKnown() && !section->records.only.empty()) {
                section->from.reset();
            } else if (books_.size() == 2 && isUnderFirst) {
                layout_.remarks.push_back(
                    {placeOf(*section),
                     Text::tr("This table is read as more trips in the direction of the one above.")});
            } else if (books_.size() == 2 || (group.size() > 2 && !anyReturn)) {
                askDirection(*section, Setting::Direction);
            } else if (isBack && !anyReturn && !section->course.ends.isKnown()) {
                const QString& heading = section->headers.heading;
                layout_.remarks.push_back(
                    {placeOf(*section),
                     heading != first.headers.heading
                         ? Text::tr("The table under %1 is read as the way back.").arg(quoted(heading))
                         : Text::tr("No word says in which direction the trips in %1 run. They are read as "
                                    "the way back.")
                               .arg(rangeText(section->extent()))});
            }
        }
    }

    /// No two names are served both ways, so any that the sections have are checked against the order.
    void nameByOrder() {
        BothWays<const Section*> named;
        for (const Section& section : sections_) {
            if (section.from && section.course.ends.isKnown() && named[*section.from] == nullptr) {
                named[*section.from] = &section;
            }
        }
        if (named.out == nullptr || named.back == nullptr) {
            layout_.terminals = named.out != nullptr    ? named.out->course.ends
                                : named.back != nullptr ? named.back->course.ends.reversed()
                                                        : Endpoints{};
            return;
        }
        const bool sameWay = fitOf(*named.back, named.out->course.ends).has_value();
        const QString message =
            sameWay ? Text::tr("Both timetables are headed %1. The second should be the way back.")
                          .arg(quoted(routeText(named.back->course.ends)))
                    : Text::tr("The way back is headed %1, and the way out %2. Are these the same terminals?")
                          .arg(quoted(routeText(named.back->course.ends)),
                               quoted(routeText(named.out->course.ends)));
        // Two files in their order are the user's word, which only listed stops outweigh.
        const bool isStopList = named.out->course.isSure && named.back->course.isSure;
        const bool sharesNoStop = std::ranges::none_of(named.out->course.stops, [&](const Stop& stop) {
            return !placesOf(stop.name, named.back->course.stops, true).empty();
        });
        if (books_.size() == 2 &&
            (!isStopList || (!sameWay && sharesNoStop && !named.out->course.stops.empty()))) {
            layout_.remarks.push_back({placeOf(*named.back), message});
        } else {
            doubt(*named.back, message, Setting::Terminals);
        }
        layout_.terminals =
            sameWay && named.out->course.stops.size() == 2 ? Endpoints{} : named.out->course.ends;
    }

    Layout& layout_;
    std::vector<Section>& sections_;
    const std::vector<Workbook>& books_;
};

} // namespace

void assignDirections(Layout& layout, const std::vector<Workbook>& books, const Endpoints& wanted) {
    if (!layout.sections.empty()) {
        Director(layout, books).direct(wanted);
    }
}

QStringList placesIn(const Layout& layout) {
    QStringList names;
    for (const Section& section : layout.sections) {
        for (const Stop& stop : stopsOf(section)) {
            names << stop.name;
        }
    }
    names.removeDuplicates();
    names.removeAll(QString());
    return names;
}

} // namespace homeward
