// Random news on lines and companies, across the seam of two rosters. The checks use the timetables and the
// stored legs alone, and nothing of the repair.

#include "dispatch/cover.h"
#include "project/crew_edits.h"
#include "project/date_edits.h"
#include "project/file/project_file.h"
#include "project/project_dates.h"
#include "project/roster_edits.h"
#include "support/companies.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "text/time_words.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using namespace roster;
using test::Dice;
using test::monday;

constexpr Date seam = monday + Days(4);
constexpr DateRange bothRosters{monday, seam + Days(4)};

/// With long trips, most crews sleep at the far end.
Project randomLine(Dice& dice, int length) {
    ByTerminal<QStringList> trips;
    for (const Terminal from : terminals) {
        for (int count = dice.between(2, 4); count > 0; --count) {
            const Minutes departs(10 * dice.between(0, 143));
            trips[from] << QStringList{madeUpName(from == Terminal::B, count), hoursText(departs),
                                       hoursText(departs + Minutes(length))}
                               .join(' ');
        }
    }
    Project line = test::projectOf(trips.a, trips.b);
    line.usePreset(dice.pick(std::array{Preset::Basic, Preset::Eu, Preset::GbDomestic}));
    line.rules.signOn = 15min * dice.between(0, 1);
    setZonesOfLine(line, "Europe/Kyiv", dice.oneIn(3) ? "Europe/Warsaw" : "");
    line.date = toQDate(monday);
    return line;
}

struct Worked {
    std::string crew; ///< Empty if it has none.
    DatedLeg leg;
    Date day; ///< Of its round trip.
};

std::vector<Worked> legsIn(const Project& project) {
    std::vector<Worked> all;
    for (const Roster& stored : project.rosters) {
        for (const auto* list : {&stored.carriedIn, &stored.roundTrips}) {
            for (const RosteredRoundTrip& each : *list) {
                for (const DatedLeg& leg : each.legs) {
                    all.push_back({each.crew == noCrew ? "" : stored.crews[each.crew].name, leg,
                                   std::max(stored.start, stored.dateOf(each))});
                }
            }
        }
    }
    return all;
}

std::string textOf(const DatedLeg& leg) {
    return std::to_string(static_cast<int>(leg.kind)) + ' ' + leg.name +
           (toQDateTime(leg.departs).toString(" d HH:mm") + toQDateTime(leg.arrives).toString("-HH:mm"))
               .toStdString();
}

void expectEveryRunOnceAndNoOther(const Project& project) {
    const Network network = networkFor(project, bothRosters);
    const std::vector<ScheduledTrip> trips = scheduledTrips(project);
    std::multiset<std::string> due;
    for (const Run& run : runsOf(trips, project.holidays, network, bothRosters.widenedBy(Days(2)))) {
        if (bothRosters.contains(keyOf(run, network).second)) {
            due.insert(textOf(run.leg()));
        }
    }
    std::multiset<std::string> driven;
    for (const Worked& each : legsIn(project)) {
        if (each.leg.kind == DatedLeg::Kind::Drive && bothRosters.contains(keyOf(each.leg, network).second)) {
            driven.insert(textOf(each.leg));
        }
    }
    EXPECT_THAT(driven, testing::ContainerEq(due));
}

/// Each is a crew's name, and when it is ill.
using Illnesses = std::vector<std::pair<std::string, Interval>>;

void expectNoIllCrewToDrive(const Project& project, const Illnesses& illnesses) {
    for (const Worked& each : legsIn(project)) {
        for (const auto& [crew, ill] : illnesses) {
            EXPECT_FALSE(each.crew == crew && each.leg.kind == DatedLeg::Kind::Drive &&
                         each.leg.departs >= ill.begins && each.leg.departs < ill.ends)
                << crew << " drives " << textOf(each.leg);
        }
    }
}

void expectThePastToStand(const Project& before, const Project& after, Moment now) {
    const auto pastOf = [&](const Project& project) {
        std::multiset<std::string> past;
        for (const Worked& each : legsIn(project)) {
            if (each.leg.departs < now && !each.crew.empty()) {
                past.insert(each.crew + ' ' + textOf(each.leg));
            }
        }
        return past;
    };
    EXPECT_THAT(pastOf(after), testing::ContainerEq(pastOf(before)));
}

void expectEveryChangeToBeTold(const Project& before, const Project& after) {
    using WorkByDay = std::map<std::pair<std::string, Date>, std::multiset<std::string>>;
    const auto daysOf = [](const Project& project) {
        WorkByDay days;
        for (const Worked& each : legsIn(project)) {
            days[{each.crew, each.day}].insert(textOf(each.leg));
        }
        return days;
    };
    WorkByDay told;
    for (const Roster& stored : after.rosters) {
        for (const auto& [day, work] : stored.had) {
            auto& legs = told[{stored.crews[day.first].name, day.second}];
            for (const DatedRoundTrip& each : work) {
                std::ranges::transform(each.legs, std::inserter(legs, legs.end()), textOf);
            }
        }
    }
    WorkByDay was = daysOf(before);
    WorkByDay is = daysOf(after);
    WorkByDay changed;
    for (const WorkByDay& days : {was, is}) {
        for (const auto& [day, legs] : days) {
            if (!day.first.empty() && was[day] != is[day]) {
                changed[day] = was[day];
            }
        }
    }
    EXPECT_EQ(told, changed);
}

/// Each crew goes on from where it is, and is on one leg at a time.
void expectCrewsToBeWhereTheirLegsStart(const Project& project) {
    for (const Roster& stored : project.rosters) {
        for (const RosteredRoundTrip& each : stored.roundTrips) {
            for (std::size_t next = 1; next < each.legs.size(); ++next) {
                EXPECT_EQ(each.legs[next].from, each.legs[next - 1].to) << textOf(each.legs[next]);
                EXPECT_GE(each.legs[next].departs, each.legs[next - 1].arrives) << textOf(each.legs[next]);
            }
        }
    }
}

class RandomNews {
public:
    RandomNews(Project& project, Dice& dice) : project_(project), dice_(dice) {}

    Illnesses illnesses;
    int crewsAway = 0; ///< How often the news was of a round trip that had left.

    RepairCall next(Moment now) {
        std::vector<Worked> coming = legsIn(project_);
        std::erase_if(coming, [&](const Worked& each) {
            return each.leg.kind != DatedLeg::Kind::Drive || each.leg.departs < now + 2h ||
                   each.leg.departs > now + 30h || dateOf(each.leg) >= bothRosters.end;
        });
        const int kind = coming.empty() ? 0 : dice_.between(0, 5);
        if (kind == 0) {
            return newList(now);
        }
        const Worked chosen = dice_.pick(coming);
        const Date date = dateOf(chosen.leg);
        crewsAway += chosen.day < network().zones[chosen.leg.from].dateAt(now) ? 1 : 0;
        const Timetable all = project_.allTrips();
        const TripRow trip = *std::ranges::find(all, chosen.leg.trip, &TripRow::id);
        const Date listed = date - Days(dayOf(trip.departs.value.value()));
        const Minutes by = 10min * dice_.between(-9, 12);
        if (kind <= 2) {
            return chosen.crew.empty() ? newList(now) : illness(chosen.crew, date, now);
        }
        if (kind == 3) {
            cancelRun(project_, trip.id, listed);
            return reportChange(project_, listed, {{trip}}, now);
        }
        if (kind == 4 && *trip.departs.value + by >= 0min) {
            const Minutes ahead = project_.ahead(project_.direction(project_.directionOf(trip.id).value()));
            const Minutes arrives =
                writtenArrival(*trip.departs.value + by, chosen.leg.arrives - chosen.leg.departs, ahead);
            const TripId successor = retimeRun(project_, trip.id, listed, *trip.departs.value + by, arrives);
            return reportChange(project_, listed, {{trip, successor}}, now);
        }
        const Date tomorrow = Zone().dateAt(now) + Days(2);
        shiftTripFrom(project_, trip.id, tomorrow, by);
        return {now, Zone().dateAt(now) - Days(1)};
    }

private:
    const Network& network() const { return project_.rosters.front().network; }
    Date dateOf(const DatedLeg& leg) const { return keyOf(leg, network()).second; }

    RepairCall illness(const std::string& name, Date first, Moment now) {
        const DateRange dates{first, first + Days(dice_.between(1, 3))};
        for (const Roster& stored : project_.rosters) {
            if (const auto found = std::ranges::find(stored.crews, name, &Crew::name);
                found != stored.crews.end()) {
                // The report replaces the roster that holds it.
                const Crew crew = *found; // NOLINT(performance-unnecessary-copy-initialization)
                const Interval ill = network().zoneOf(crew.depot).intervalOf(dates);
                illnesses.emplace_back(name, Interval{std::max(now, ill.begins), ill.ends});
                return reportIll(project_, crew, dates, now);
            }
        }
        throw std::out_of_range(name);
    }

    /// It has lost a crew and gained one, and says nothing of illness.
    RepairCall newList(Moment now) {
        std::vector<Crew> list;
        for (const Crew& crew : project_.rosters.back().crews) {
            list.push_back({crew.name, crew.depot});
        }
        if (!list.empty()) {
            list[dice_.between(0, static_cast<int>(list.size()) - 1)].name =
                "New " + std::to_string(++hired_);
        }
        takeCrewList(project_, list, toQDate(Zone().dateAt(now) - Days(1)));
        return {now, Zone().dateAt(now) - Days(1)};
    }

    Project& project_;
    Dice& dice_;
    int hired_ = 0;
};

TEST(OneTimeline, AfterAnyNewsEachRunIsDrivenOrListedThePastStandsAndEveryChangeIsTold) {
    int crewsAway = 0;
    for (unsigned seed = 0; seed < 60 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Project project =
            seed % 3 == 2 ? test::randomCompany(dice) : randomLine(dice, seed % 3 == 0 ? 130 : 500);
        for (const Date start : {monday, seam}) {
            storeRoster(project, makeRoster(test::orderOf(project, toQDate(start), 4, 0.02)));
        }
        RandomNews news(project, dice);
        Moment now = Zone().startOf(seam) - 30h;
        for (int step = 0; step < 5 && !HasFailure(); ++step) {
            SCOPED_TRACE(step);
            now += 10min * dice.between(1, 80);
            project.rosters.changeEach([](Roster& told) { told.had.clear(); });
            const Project before = project;
            const RepairCall call = news.next(now);
            if (call.until >= bothRosters.end || dice.oneIn(2)) {
                repair(project, call);
            } else {
                const Covers covers = waysToCover(operationOf(project, call), call);
                setRosters(project, dice.oneIn(4) ? covers.bare.rosters : dice.pick(covers.ways).rosters);
            }
            expectEveryRunOnceAndNoOther(project);
            expectNoIllCrewToDrive(project, news.illnesses);
            expectThePastToStand(before, project, now);
            expectEveryChangeToBeTold(before, project);
            expectCrewsToBeWhereTheirLegsStart(project);
            EXPECT_FALSE(isOutOfDate(project, 0, now) || isOutOfDate(project, 1, now));
            EXPECT_TRUE(parseProject(serializeProject(project), "p") == project);
        }
        crewsAway += news.crewsAway;
    }
    EXPECT_GT(crewsAway, 10);
}

} // namespace
} // namespace homeward
