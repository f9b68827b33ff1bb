#include "import/sheets/judge/judge.h"

#include "import/sheets/bands/read_backward.h"
#include "text/translate.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace homeward {
namespace {

using namespace std::chrono_literals;

constexpr int mostTripsSampled = 40;
constexpr int lostForNonsense = 30;
constexpr int lostForUnexplained = 40;

using Way = std::tuple<Shape, QString, QString>;

/// What a sample of a reading's trips is like.
struct TripSample {
    int trips = 0;
    int odd = 0; ///< They go back in time, lack an end, or take far longer or shorter than the others.
    std::vector<Minutes> steps;

    void add(const Section& section) {
        std::vector<Minutes> lengths;
        for (int record = section.records.first;
             record <= std::min(section.records.last, section.records.first + mostTripsSampled); ++record) {
            const std::vector<Minutes> times = timesAlong(section, record);
            trips += times.empty() ? 0 : 1;
            odd += times.size() == 1 && section.fields.arrival ? 1 : 0;
            Minutes length{0};
            for (std::size_t index = 1; index < times.size(); ++index) {
                steps.push_back(wrap(times[index] - times[index - 1], oneDay));
                length += steps.back();
            }
            if (times.size() > 1 &&
                (times.size() == section.course.stops.size() || section.course.stops.empty())) {
                lengths.push_back(length);
            }
        }
        std::ranges::sort(lengths);
        odd += static_cast<int>(std::ranges::count_if(lengths, [&](Minutes length) {
            const Minutes usual = lengths[(lengths.size() - 1) / 2];
            return length > 2 * usual + 10min || 2 * length + 10min < usual;
        }));
    }

    /// Stops lie closer together than trips, as a rule.
    Minutes usualStep() {
        std::ranges::sort(steps);
        return steps.empty() ? oneDay : steps[(steps.size() - 1) / 2];
    }
};

void addPointsForSense(Contest& contest) {
    std::vector<Minutes> steps;
    for (Proposal& proposal : contest.proposals) {
        TripSample sample;
        for (auto section = proposal.sections.begin();
             section != proposal.sections.end() && sample.trips < 5 * mostTripsSampled; ++section) {
            sample.add(*section);
        }
        proposal.points -=
            lostForNonsense * sample.odd / std::max(1, sample.trips) +
            static_cast<int>(std::lround(lostForUnexplained * std::max(0.0, proposal.unexplained)));
        steps.push_back(sample.usualStep());
    }
    contest.proposals[std::ranges::min_element(steps) - steps.begin()].points += evidence::tieBreak;
}

Way wayOf(Shape shape, const Endpoints& route) {
    return {shape, nameKey(route.from), nameKey(route.to)};
}

bool hasPlace(const Section& section, const QString& name) {
    return sameName(section.course.ends.from, name) || sameName(section.course.ends.to, name) ||
           std::ranges::any_of(section.course.stops,
                               [&](const Stop& stop) { return sameName(stop.name, name); });
}

void addPointsForPlaces(Proposal& proposal, const std::set<Way>& ways, const Endpoints& wanted) {
    const auto anySection = [&](auto holds) { return std::ranges::any_of(proposal.sections, holds); };
    if (anySection([&](const Section& section) {
            return section.course.ends.isKnown() &&
                   !sameName(section.course.ends.from, section.course.ends.to) &&
                   ways.contains(wayOf(proposal.shape, section.course.ends.reversed()));
        })) {
        proposal.points += evidence::mirror;
    }
    if (wanted.isKnown() &&
        anySection([&](const Section& section) { return hasPlace(section, wanted.from); }) &&
        anySection([&](const Section& section) { return hasPlace(section, wanted.to); })) {
        proposal.points += evidence::terminals;
    }
}

/// The cells at which a reading's trips begin and end.
std::vector<Position> cornersOf(const Proposal& proposal) {
    std::vector<Position> cells;
    for (const Section& section : proposal.sections) {
        for (const int record : {section.records.first, section.records.last}) {
            cells.push_back(originOf(section, record, *section.fields.departure));
            cells.push_back(
                originOf(section, record, section.fields.arrival.value_or(*section.fields.departure)));
        }
    }
    return cells;
}

/// Puts the best first, and gives the close second if there is one.
const Proposal* rank(Contest& contest) {
    std::vector<Proposal>& all = contest.proposals;
    std::ranges::stable_sort(all, std::greater(), &Proposal::points);
    const bool isClose = all.size() > 1 && all[0].points - all[1].points < evidence::clear;
    return isClose && cornersOf(all[0]) != cornersOf(all[1]) ? &all[1] : nullptr;
}

bool isOfBoards(const Proposal& proposal) {
    return proposal.shape == Shape::BoardsInColumns || proposal.shape == Shape::BoardsInRows;
}

QString question(const Proposal& first, const Proposal& second) {
    return isOfBoards(first) != isOfBoards(second)
               ? Text::tr("Nothing here shows whether these are departures with their arrivals, or lists of "
                          "departures alone.")
               : Text::tr("Nothing here shows whether each row is a trip or each column.");
}

} // namespace

void judge(const std::vector<Contest*>& contests, const ImportOptions& options) {
    std::set<Way> ways;
    for (const Contest* contest : contests) {
        for (const Proposal& proposal : contest->proposals) {
            for (const Section& section : proposal.sections) {
                ways.insert(wayOf(proposal.shape, section.course.ends));
            }
        }
    }
    std::map<SheetId, std::set<Shape>> clearShapes;
    for (Contest* contest : contests) {
        addPointsForSense(*contest);
        for (Proposal& proposal : contest->proposals) {
            addPointsForPlaces(proposal, ways, options.terminals);
            // The user's "a trip is a row" rules out boards, unless nothing else is left.
            proposal.points -= options.orientation && !options.asBoards && isOfBoards(proposal) &&
                                       proposal.points < evidence::headers
                                   ? evidence::certain
                                   : 0;
        }
        if (rank(*contest) == nullptr) {
            clearShapes[contest->sheet].insert(contest->winner().shape);
        }
    }
    for (Contest* contest : contests) {
        const std::set<Shape>& usual = clearShapes[contest->sheet];
        for (Proposal& proposal : contest->proposals) {
            proposal.points += usual == std::set{proposal.shape} ? evidence::neighbours : 0;
        }
        if (const Proposal* second = rank(*contest)) {
            contest->winner().doubts.insert(
                contest->winner().doubts.begin(),
                {contest->place, question(contest->winner(), *second), Setting::Orientation});
        }
    }
}

} // namespace homeward
