#include "import/sheets/settling/fits.h"

#include <QHash>

#include <algorithm>
#include <span>

namespace homeward {

std::vector<Stop> stopsOf(const Section& section) {
    return section.course.stops.empty()
               ? std::vector<Stop>{{0, section.course.ends.from}, {0, section.course.ends.to}}
               : section.course.stops;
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

std::optional<Fit> fitOf(const Section& section, const Endpoints& ends) {
    if (!section.course.ends.isKnown() || section.isLoop()) {
        return std::nullopt;
    }
    // In From and To columns, "Poltava Airport" is another place than "Poltava".
    const std::vector<Stop> stops = stopsOf(section);
    const std::vector<int> a = placesOf(ends.from, stops, !section.records.only.empty());
    const std::vector<int> b = placesOf(ends.to, stops, !section.records.only.empty());
    if (a.empty() || b.empty() || a.front() == b.front()) {
        return std::nullopt;
    }
    // A stop may have an arrival and then a departure.
    return a.front() < b.front() ? Fit{LineWay::Out, stops[a.back()], stops[b.front()]}
                                 : Fit{LineWay::Back, stops[b.back()], stops[a.front()]};
}

void cutLoops(std::vector<Section>& sections, const Endpoints& ends) {
    std::vector<Section> cut;
    for (const Section& section : sections) {
        cut.push_back(section);
        const std::vector<int> a =
            section.isLoop() ? placesOf(ends.from, section.course.stops, false) : std::vector<int>();
        const std::vector<int> b =
            section.isLoop() ? placesOf(ends.to, section.course.stops, false) : std::vector<int>();
        if (a.empty() || b.empty() || (a.front() == 0) == (b.front() == 0)) {
            continue;
        }
        const std::vector<int>& turn = a.front() == 0 ? b : a;
        cut.back().course.stops.resize(turn.back() + 1);
        cut.push_back(section);
        cut.back().course.stops.erase(cut.back().course.stops.begin(),
                                      cut.back().course.stops.begin() + turn.front());
        for (Section& half : std::span(cut).last(2)) {
            half.course.ends = {half.course.stops.front().name, half.course.stops.back().name};
        }
    }
    sections = std::move(cut);
}

void preferTitlesToUnknownHeaders(std::vector<Section>& sections) {
    const auto keyOf = [](const Endpoints& route) { return nameKey(route.from) + '>' + nameKey(route.to); };
    const auto isInDoubt = [](const Section& section) {
        return section.course.stops.size() == 2 && !section.course.isSure &&
               section.course.endsInTitle.isKnown();
    };
    QHash<QString, QSet<QString>> titlesOver;
    for (const Section& section : sections) {
        if (isInDoubt(section) && !similarName(section.course.ends.from, section.course.endsInTitle.from) &&
            !similarName(section.course.ends.from, section.course.endsInTitle.to)) {
            titlesOver[keyOf(section.course.ends)] << keyOf(section.course.endsInTitle);
        }
    }
    for (Section& section : sections) {
        if (isInDoubt(section) && titlesOver.value(keyOf(section.course.ends)).size() > 1) {
            section.course.ends = section.course.endsInTitle;
            section.course.stops.clear();
        }
    }
}

Endpoints withoutTitleWords(Endpoints ends, const std::vector<Section>& sections) {
    for (const Section& section : sections) {
        if (!section.course.isSure && section.course.ends.isKnown() &&
            ends.from.endsWith(' ' + section.course.ends.to)) {
            ends.from = section.course.ends.to;
        }
    }
    return ends;
}

} // namespace homeward
