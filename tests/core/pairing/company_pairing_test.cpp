#include "project/company.h"
#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/project_dates.h"
#include "project/roster_edits.h"
#include "roster/seams.h"
#include "support/companies.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/dates.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;
using test::companyOf;
using test::monday;
using testing::ElementsAre;
using LegKind = DatedLeg::Kind;

roster::Roster rosterOf(const Project& project, Date start, int days) {
    roster::Order order = test::orderOf(project, toQDate(start), days);
    order.effort = 0.01;
    return roster::makeRoster(order);
}

/// Monday's round trips, as "Alder: ~ 1 (2)" for a transfer, a drive and a ride.
std::vector<std::string> mondaysWork(Project project) {
    project.week = toQDate(monday);
    const roster::Roster week = weekOfCompany(project);
    std::vector<std::string> texts;
    for (const DatedRoundTrip& roundTrip : week.roundTrips) {
        std::string text =
            roundTrip.isStranded ? "stranded:" : depotNames(project)[roundTrip.depot].toStdString() + ':';
        for (const DatedLeg& leg : roundTrip.legs) {
            text += ' ' + (leg.kind == LegKind::Transfer ? "~"
                           : leg.kind == LegKind::Ride   ? '(' + leg.name + ')'
                                                         : leg.name);
        }
        if (week.dateOf(roundTrip) == monday) {
            texts.push_back(text);
        }
    }
    return texts;
}

void expectEachCrewToBeWhereItsLegsStart(const roster::Roster& made, const Project& project) {
    const TravelTimes travel = travelTimesOf(project);
    std::map<roster::CrewId, Moment> freeFrom;
    for (const roster::RosteredRoundTrip& roundTrip : made.roundTrips) {
        EXPECT_EQ(roundTrip.crew == roster::noCrew, roundTrip.isStranded);
        if (roundTrip.crew == roster::noCrew) {
            continue;
        }
        const PlaceId home = made.network.depots[made.crews[roundTrip.crew].depot];
        PlaceId here = home;
        std::optional<Moment> ready;
        for (const DatedLeg& leg : roundTrip.legs) {
            EXPECT_EQ(leg.from, here);
            EXPECT_GE(leg.departs, freeFrom[roundTrip.crew]);
            if (leg.kind == LegKind::Transfer) {
                EXPECT_EQ(travel.between(leg.from, leg.to), leg.arrives - leg.departs);
                ready = ready ? std::optional(*ready + (leg.arrives - leg.departs)) : std::nullopt;
            } else {
                EXPECT_GE(leg.departs, ready.value_or(leg.departs));
                ready = leg.arrives + project.rules.minLayover;
            }
            here = leg.to;
            freeFrom[roundTrip.crew] = leg.arrives;
        }
        EXPECT_EQ(here, home);
        EXPECT_TRUE(within(roundTrip.away(project.rules).length(), project.rules.maxAway));
    }
}

void expectEachRunOnce(const roster::Roster& made, const Project& project) {
    std::map<RunKey, int> driven;
    const auto count = [&](const DatedRoundTrip& roundTrip) {
        for (const DatedLeg& leg : roundTrip.legs) {
            if (leg.kind == LegKind::Drive && made.dates().contains(keyOf(leg, made.network).second)) {
                ++driven[keyOf(leg, made.network)];
            }
        }
    };
    std::ranges::for_each(made.roundTrips, count);
    std::ranges::for_each(carriedInto(made, project.rosters), count);
    std::map<RunKey, int> due;
    for (const TripRow& trip : project.allTrips()) {
        for (Date date = made.start; date < made.end(); ++date) {
            if (trip.days.value->has(weekdayOf(date))) {
                due[{trip.id, date}] = 1;
            }
        }
    }
    EXPECT_EQ(driven, due);
}

TEST(CompanyPairing, RandomCompaniesDriveEachRunOnceFromHomeToHomeWithinTheRules) {
    int transfers = 0;
    int longChains = 0;
    int stranded = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        test::Dice dice(seed);
        Project project = test::randomCompany(dice);
        storeRoster(project, rosterOf(project, monday, 4));
        storeRoster(project, rosterOf(project, monday + Days(4), 5));
        for (const roster::Roster& made : project.rosters) {
            expectEachRunOnce(made, project);
            expectEachCrewToBeWhereItsLegsStart(made, project);
            for (const roster::Breach& breach : roster::check(made, project.rosters)) {
                ADD_FAILURE() << breach.rule->key << (breach.isInOneRoundTrip ? " in one round trip" : "");
            }
            EXPECT_FALSE(test::isStale(made, project));
            for (const DatedRoundTrip& each : made.roundTrips) {
                transfers +=
                    static_cast<int>(std::ranges::count(each.legs, LegKind::Transfer, &DatedLeg::kind));
                longChains += std::ranges::count(each.legs, LegKind::Drive, &DatedLeg::kind) > 2 ? 1 : 0;
                stranded += each.isStranded ? 1 : 0;
            }
        }
        const QByteArray saved = serializeProject(project);
        EXPECT_TRUE(parseProject(saved, "saved") == project);
    }
    EXPECT_GT(transfers, 500);
    EXPECT_GT(longChains, 20);
    EXPECT_GT(stranded, 20);
}

TEST(CompanyPairing, ACompanyOfOneLineThatLeavesNoRunOverGivesThatLinesRoster) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        SCOPED_TRACE(seed);
        Project line = test::largeProject(6, 6, false, test::Spread::Even, seed);
        line.usePreset(seed % 2 == 0 ? Preset::Basic : Preset::Eu);
        line.zone = "UTC";
        line.date = toQDate(monday);
        Project company = line;
        allowTransfers(company);
        const roster::Roster alone = rosterOf(line, monday, 9);
        const roster::Roster shared = rosterOf(company, monday, 9);
        EXPECT_TRUE(shared.roundTrips == alone.roundTrips);
        EXPECT_TRUE(shared.crews == alone.crews);
    }
}

TEST(CompanyPairing, OneWayTripsThatCloseARingNeedNoTransfer) {
    EXPECT_THAT(
        mondaysWork(companyOf({"1 Alder Brook 6:00 7:00", "2 Brook Cove 7:10 8:00", "3 Cove Alder 8:10 9:00",
                               "4 Alder Dale 6:00 9:00", "5 Dale Alder 10:00 13:00"},
                              {"Alder"})),
        testing::UnorderedElementsAre("Alder: 1 2 3", "Alder: 4 5"));
}

TEST(CompanyPairing, ALineWithNoDepotIsReachedByATransferToItsNearerEnd) {
    Project project = companyOf({"1 Cove Dale 8:00 9:00", "2 Dale Cove 10:00 11:00"}, {"Alder"});
    EXPECT_THAT(mondaysWork(project), ElementsAre("stranded: 1", "stranded: 2"));
    EXPECT_THAT(
        unreachablePlaces(project),
        ElementsAre(testing::Property(&QString::toStdString, testing::HasSubstr("\"Cove\", \"Dale\""))));
    setTravelTime(project, "Alder", "Cove", 20min);
    EXPECT_THAT(mondaysWork(project), ElementsAre("Alder: ~ 1 2 ~"));
    EXPECT_THAT(longestOfEachLine(project), ElementsAre(Limit(3h + 40min)));
}

TEST(CompanyPairing, LinesThatRunAtDifferentHoursShareACrew) {
    const Project project = companyOf({"1 Alder Brook 6:00 7:00", "2 Brook Alder 7:30 8:30",
                                       "3 Alder Cove 10:00 11:00", "4 Cove Alder 11:30 12:30"},
                                      {"Alder"});
    // Nobody may work every day of a fortnight, so daily work takes two.
    const Sharing crews = crewsTogetherAndApart(project);
    EXPECT_EQ(crews.together, 2);
    EXPECT_EQ(crews.apart, 4);
}

TEST(CompanyPairing, ACrewThatIsKeptToALineGetsNoOtherAndIsReportedIfGivenOne) {
    Project project = companyOf({"1 Alder Brook 6:00 7:00", "2 Brook Alder 7:30 8:30",
                                 "3 Alder Cove 10:00 11:00", "4 Cove Alder 11:30 12:30"},
                                {"Alder"});
    project.crews = {{"North"}};

    project.crews[0].terms.lines = {test::lineIn(project).ends()};
    roster::Roster made = rosterOf(project, monday, 1);
    ASSERT_EQ(made.roundTrips.size(), 2U);
    EXPECT_NE(made.roundTrips[0].crew, roster::noCrew);
    EXPECT_EQ(made.roundTrips[1].crew, roster::noCrew);
    made.roundTrips[1].crew = made.roundTrips[0].crew;
    EXPECT_EQ(test::breachesOfItsMaking(made), "lines");
}

} // namespace
} // namespace homeward
