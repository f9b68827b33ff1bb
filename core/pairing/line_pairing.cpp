#include "pairing/line_pairing.h"

#include "assignment/sparse_matching.h"
#include "pairing/line_runs.h"
#include "pairing/week_plans.h"

namespace homeward {
namespace {

using assignment::SparseMatrix;

/// Clocks change by no more.
constexpr Minutes largestClockChange = std::chrono::hours(2);

/// How far apart a run and its ride can depart, if there is a bus every week.
Minutes longestReach(const DatedLine& line) {
    const Rules& rules = line.request.rules;
    Minutes longest{};
    for (const Terminal from : terminals) {
        for (const ScheduledTrip& trip : line.trips[from]) {
            longest = std::max(longest, trip.departs + trip.duration);
        }
    }
    return longest + std::max({rules.minLayover, rules.minBreak, rules.signOff + rules.rest + rules.signOn}) +
           oneWeek;
}

class LinePairer {
public:
    LinePairer(const DatedLine& line, DateRange dates, const Settled& settled, const Watch& watch)
        : line_(line), dates_(dates), until_(settled.until.value_or(Date::min())), watch_(watch),
          reach_(longestReach(line)), runs_(line, weeksPaired(line, dates)), weeks_(line, watch) {
        for (const Terminal from : terminals) {
            for (const Run& run : runs_.from(from)) {
                const RunKey key = keyOf(run, line.network);
                const auto partner = settled.partners.find(key);
                states_[from].push_back(
                    {key, weeks_.of(run.date).cap, key.second >= until_ && !settled.runs.contains(key),
                     partner == settled.partners.end() ? std::nullopt : std::optional(partner->second)});
            }
        }
    }

    Pairing pair() {
        findUsualPartners();
        std::ranges::for_each(line_.request.overrules.pins, [&](const NamedRoundTrip& pin) { keepPin(pin); });
        keepPlans();
        pairAfresh();
        for (const Terminal from : terminals) {
            for (int run = 0; run < runs_.count(from); ++run) {
                if (states_[from][run].isFree) {
                    giveRide(from, run);
                }
            }
        }
        for (Date monday = runs_.dates().first; monday < runs_.dates().end; monday += Days(daysInWeek)) {
            found_.caps[monday] = weeks_.of(monday).cap;
        }
        sortByDeparture(found_.roundTrips);
        return std::move(found_);
    }

private:
    /// The other run of a round trip, and whether the crew only rides on it.
    using Partner = std::optional<std::pair<int, bool>>;

    struct State {
        RunKey key;
        Minutes cap{};
        bool isFree = false;
        std::optional<RunKey> before = {}; ///< Its partner in the roster so far.
        Partner usual = {};                ///< In the usual plan of its season.
        Partner planned = {};              ///< In the plan of its own week.
    };

    /// A planned round trip on a date. Either run may be missing.
    struct Placed {
        PlannedRoundTrip planned;
        ByTerminal<Date> dates;
        ByTerminal<std::optional<int>> runs;

        bool drives(Terminal from) const { return planned.passenger != from; }
    };

    std::vector<Placed> placedOn(Date date, const WeekPlan& plan) const {
        std::vector<Placed> all;
        for (const PlannedRoundTrip& planned : plan.roundTrips.at(weekdayOf(date))) {
            Placed& placed = all.emplace_back(Placed{planned, {}, {}});
            for (const Terminal from : terminals) {
                const bool isOut = from == planned.depot;
                placed.dates[from] = isOut ? date : date + planned.backAfter;
                placed.runs[from] = runs_.find(from, isOut ? planned.out : planned.back, placed.dates[from]);
            }
        }
        return all;
    }

    void notePartners(const Placed& placed, Partner State::*partner) {
        for (const Terminal from : terminals) {
            if (placed.runs.a && placed.runs.b && placed.drives(from)) {
                states_[from][*placed.runs[from]].*
                    partner = {*placed.runs[other(from)], !placed.drives(other(from))};
            }
        }
    }

    void findUsualPartners() {
        for (Date date = runs_.dates().first; date < runs_.dates().end; ++date) {
            for (const Placed& placed : placedOn(date, weeks_.usualOn(date))) {
                notePartners(placed, &State::usual);
            }
        }
    }

    bool follows(const Connection& connection, Partner State::*plan) const {
        const Terminal driven = other(connection.passenger.value_or(Terminal::B));
        return states_[driven][connection.pair[driven]].*plan ==
               std::pair(connection.pair[other(driven)], connection.passenger.has_value());
    }

    /// Least for what the dispatcher expects: the roster as it is, then the usual plan, then the week's own.
    int surprise(const Connection& connection) const {
        constexpr int changeOfPartner = 16;
        int points = follows(connection, &State::usual) ? 0 : follows(connection, &State::planned) ? 1 : 2;
        for (const Terminal from : terminals) {
            const std::optional<RunKey>& before = states_[from][connection.pair[from]].before;
            if (connection.passenger != from && before &&
                before != states_[other(from)][connection.pair[other(from)]].key) {
                points += changeOfPartner;
            }
        }
        return points;
    }

    bool isOpen(const Connection& connection) const {
        return states_[connection.depot][connection.pair[connection.depot]].key.second >= until_ &&
               std::ranges::all_of(terminals, [&](Terminal from) {
                   return connection.passenger == from || states_[from][connection.pair[from]].isFree;
               });
    }

    Minutes capOf(Pair pair) const { return std::max(states_.a[pair.a].cap, states_.b[pair.b].cap); }

    void add(DatedRoundTrip roundTrip, bool isUsual) {
        if (bearsOn(roundTrip, dates_, line_.network)) {
            // Where the rules allow no plan, nothing is usual, and so nothing differs.
            const Date date = keyOf(roundTrip.legs.front(), line_.network).second;
            if (!isUsual && !std::ranges::all_of(weeks_.usualOn(date).roundTrips, std::ranges::empty)) {
                ++found_.unusual[date];
            }
            found_.roundTrips.push_back(std::move(roundTrip));
        }
    }

    void take(const Connection& connection) {
        for (const Terminal from : terminals) {
            states_[from][connection.pair[from]].isFree &= connection.passenger == from;
        }
        add(runs_.roundTripOf(connection), follows(connection, &State::usual));
    }

    /// As in a plan, a run back goes to the last run out that reaches it. A pinned ride is left to the weeks'
    /// plans, which know whether a crew is left over.
    void keepPin(const NamedRoundTrip& pin) {
        const Terminal far = other(pin.depot);
        const std::vector<int> outs = runs_.named(pin.depot, pin.trips[pin.depot]);
        const std::vector<int> backs = pin.passenger ? std::vector<int>() : runs_.named(far, pin.trips[far]);
        std::map<int, Connection> byBack;
        for (const int out : outs) {
            const Moment departs = runs_.from(pin.depot)[out].departs;
            const auto departure = [&](int back) { return runs_.from(far)[back].departs; };
            for (auto back = std::ranges::lower_bound(backs, departs, {}, departure);
                 back != backs.end() && departure(*back) <= departs + reach_; ++back) {
                if (const auto connection = runs_.connect(pin.depot, pairOf(pin.depot, out, *back))) {
                    byBack[*back] = *connection;
                    break;
                }
            }
        }
        for (const auto& [back, connection] : byBack) {
            // Past the cap, one of the pin's own runs is missing, and these two only stand on either side.
            if (isOpen(connection) && connection.away <= capOf(connection.pair) + largestClockChange) {
                take(connection);
            }
        }
    }

    std::optional<Connection> connectionOf(const Placed& placed) const {
        const auto connection = placed.runs.a && placed.runs.b
                                    ? runs_.connect(placed.planned.depot, {*placed.runs.a, *placed.runs.b},
                                                    placed.planned.passenger)
                                    : std::nullopt;
        return connection && isOpen(*connection) ? connection : std::nullopt;
    }

    bool hasFreeRun(const Placed& placed) const {
        return std::ranges::any_of(terminals, [&](Terminal from) {
            return placed.drives(from) && placed.runs[from] && states_[from][*placed.runs[from]].isFree;
        });
    }

    /// The round trips of each week's own plan. A run whose partner lies past the weeks in view is set aside:
    /// left over, it would open one pair after another up to the dates that matter.
    std::vector<Placed> placePlans() {
        const DateRange inView = runs_.dates();
        std::vector<Placed> all;
        for (Date date = inView.first - std::chrono::ceil<Days>(reach_); date < inView.end; ++date) {
            for (const Placed& placed : placedOn(date, weeks_.of(std::max(date, inView.first)))) {
                notePartners(placed, &State::planned);
                if (inView.contains(placed.dates.a) && inView.contains(placed.dates.b)) {
                    all.push_back(placed);
                    continue;
                }
                for (const Terminal from : terminals) {
                    if (placed.runs[from] && placed.drives(from)) {
                        states_[from][*placed.runs[from]].isFree = false;
                    }
                }
            }
        }
        return all;
    }

    /// The weeks that are like those on either side. The ends of the view say nothing of those beyond.
    DateSet steadyDates() {
        const DateRange inView = runs_.dates();
        DateSet steady;
        for (Date monday = inView.first; monday < inView.end; monday += Days(daysInWeek)) {
            const auto isAlike = [&](Date date) {
                return !inView.contains(date) || &weeks_.of(date) == &weeks_.of(monday);
            };
            if (isAlike(monday - Days(1)) && isAlike(monday + Days(daysInWeek))) {
                steady.add(DateRange::weekOf(monday));
            }
        }
        return steady;
    }

    void keepPlans() {
        const std::vector<Placed> all = placePlans();
        const DateSet steady = steadyDates();
        const auto isSteady = [&](const Placed& placed) {
            return steady.contains(placed.dates.a) || steady.contains(placed.dates.b);
        };
        DateSet disturbed;
        for (const Placed& placed : all) {
            if (isSteady(placed) && hasFreeRun(placed) && !connectionOf(placed)) {
                const auto [first, last] = std::minmax(placed.dates.a, placed.dates.b);
                disturbed.add(DateRange{first, last + Days(1)}.widenedBy(Days(1)));
            }
        }
        for (const Placed& placed : all) {
            const bool stays = isSteady(placed) &&
                               !(disturbed.contains(placed.dates.a) && disturbed.contains(placed.dates.b));
            if (const auto connection =
                    stays || placed.planned.isPinned ? connectionOf(placed) : std::nullopt) {
                take(*connection);
            }
        }
    }

    void pairAfresh() {
        SparseMatrix matrix(runs_.count(Terminal::B));
        std::vector<SparseMatrix::Cell> cells;
        for (int row = 0; row < runs_.count(Terminal::A); ++row) {
            watch_.check();
            cells.clear();
            const auto [first, end] = states_.a[row].isFree ? partnersInReach(row) : std::pair(0, 0);
            for (int column = first; column < end; ++column) {
                const auto connection =
                    states_.b[column].isFree ? runs_.connect({row, column}) : std::nullopt;
                if (connection && connection->away <= capOf({row, column})) {
                    cells.push_back({column, static_cast<assignment::Cost>(connection->away.count()),
                                     surprise(*connection)});
                }
            }
            matrix.addRow(cells);
        }
        const assignment::Matching matching = assignment::matchMostAtLeastSum(matrix, watch_);
        for (int row = 0; row < matching.rows(); ++row) {
            if (matching.columnOf(row) != assignment::unmatched) {
                take(runs_.connect({row, matching.columnOf(row)}).value());
            }
        }
    }

    /// A partner is within the run's own cap, or in a week whose cap reaches as far as the run.
    std::pair<int, int> partnersInReach(int row) {
        const Run& run = runs_.from(Terminal::A)[row];
        const DateRange near =
            DateRange::of(run.date).widenedBy(std::chrono::ceil<Days>(reach_)).within(runs_.dates());
        Minutes reach{};
        for (Date monday = mondayOf(near.first); monday < near.end; monday += Days(daysInWeek)) {
            reach = std::max(reach, weeks_.of(monday).cap);
        }
        return runs_.departingIn(Terminal::B, {run.departs - reach, run.departs + reach});
    }

    void giveRide(Terminal from, int index) {
        watch_.check();
        const Run& run = runs_.from(from)[index];
        const auto rank = [&](const Connection& each) { return std::pair(each.away, surprise(each)); };
        std::optional<Connection> best;
        const auto [first, end] =
            runs_.departingIn(other(from), {run.departs - reach_, run.departs + reach_});
        for (int bus = first; bus < end; ++bus) {
            const auto ride = runs_.connect(pairOf(from, index, bus), other(from));
            if (ride && (!best || rank(*ride) < rank(*best)) && isOpen(*ride)) {
                best = ride;
            }
        }
        if (best) {
            take(*best);
        } else {
            add({depotAt(from), {run.leg()}, true}, false);
        }
    }

    const DatedLine& line_;
    DateRange dates_;
    Date until_;
    const Watch& watch_;
    Minutes reach_;
    LineRuns runs_;
    WeekPlans weeks_;
    ByTerminal<std::vector<State>> states_;
    Pairing found_;
};

} // namespace

DateRange weeksPaired(const DatedLine& line, DateRange dates) {
    const DateRange reach = dates.widenedBy(std::chrono::ceil<Days>(longestReach(line)));
    return DateRange::weekOf(reach.first).joinedWith(DateRange::weekOf(reach.last()));
}

Pairing pairRuns(const DatedLine& line, DateRange dates, const Settled& settled, const Watch& watch) {
    return LinePairer(line, dates, settled, watch).pair();
}

} // namespace homeward
