#include "formats/text_file.h"
#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "project/roster_edits.h"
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
using testing::ElementsAre;
using testing::HasSubstr;
using Source = TravelTimes::Source;

TravelTimes::Way wayBetween(const Project& project, const QString& from, const QString& to) {
    return travelTimesOf(project)
        .way(placeCalled(project, from).value(), placeCalled(project, to).value())
        .value();
}

QStringList travelIn(const QString& text) {
    QStringList rows;
    for (const auto& [from, to, time] :
         readTravelTable({"travel.csv", {readDelimited(text, {"travel.csv"})}}, {"Alder", "Brook", "Cove"})
             .times) {
        rows << from + ' ' + to + ' ' + QString::number(time.count());
    }
    return rows;
}

TEST(TravelTimes, AreTheLeastOfTheTableTheTripsAndTheDistanceThroughAnyPlaces) {
    Project project = companyOf(
        {"1 Alder Brook 6:00 7:00", "2 Brook Alder 8:00 8:50", "3 Cove Brook 6:00 6:30"}, {"Alder"});
    EXPECT_EQ(wayBetween(project, "Alder", "Brook").time, 50min);
    EXPECT_EQ(wayBetween(project, "Alder", "Cove").time, 80min);
    EXPECT_EQ(wayBetween(project, "Alder", "Cove").source, Source::Through);

    // A tenth of a degree of latitude is 11.1 km, which gives 18.7 minutes.
    project.places[placeCalled(project, "Alder").value()].coordinates = {50, 30};
    project.places[placeCalled(project, "Brook").value()].coordinates = {50.1, 30};
    EXPECT_EQ(wayBetween(project, "Brook", "Alder").time, 19min);
    EXPECT_TRUE(wayBetween(project, "Alder", "Cove").isEstimate);

    setTravelTime(project, "Brook", "Alder", 70min);
    EXPECT_EQ(wayBetween(project, "Alder", "Brook").time, 70min);
    EXPECT_FALSE(wayBetween(project, "Alder", "Cove").isEstimate);
}

TEST(TravelTimes, AreReadAsRowsOrAsAMatrix) {
    const auto both = ElementsAre("Alder Brook 45", "Brook Cove 65");
    EXPECT_THAT(travelIn("alder,Brook,0:45\nBrook,Cove,65\n"), both);
    EXPECT_THAT(travelIn("minutes;from;to;km\n45;Alder;Brook;30\n65;Brook;Cove;50\n"), both);
    EXPECT_THAT(travelIn(",Alder,Brook,Cove\nAlder,,0:45,\nBrook,0:45,,1:05\n"), both);
    EXPECT_THAT(test::refusalOf([] { travelIn("from,to,km\nAlder,Brook,12\n"); }),
                HasSubstr("holds distances"));
    EXPECT_THAT(test::refusalOf([] { travelIn("from,to,time\nAlder,Brook,1.5\n"); }),
                HasSubstr("travel.csv:2: \"1.5\" is not a travel time"));
}

TEST(CompanyEdits, MergingPlacesJoinsTheirLinesAndKeepsEveryTrip) {
    Project project = companyOf(
        {"1 Alder Brôok 6:00 7:00", "2 BROOK Alder 8:00 9:00", "3 Alder Brooke 6:00 7:00"}, {"BROOK"});
    setTravelTime(project, "BROOK", "Brooke", 5min);
    mergeLikePlaces(project);
    EXPECT_THAT(namesInUse(project), testing::UnorderedElementsAre("Alder", "Brooke", "Brôok"));
    EXPECT_THAT(openDepotNames(project), ElementsAre("Brôok"));
    ASSERT_EQ(project.lines.size(), 2);
    EXPECT_THAT(test::textsOf(project.lines[0].back().trips), ElementsAre("2 08:00 09:00"));
    EXPECT_EQ(wayBetween(project, "Brôok", "Brooke").time, 5min);
}

TEST(CompanyEdits, ALineThatGrowsIntoACompanyKeepsItsRosterAndCrews) {
    Project project = test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00"});
    project.crews = {{"North"}};
    storeRoster(project, roster::makeRoster(test::orderOf(project, toQDate(test::monday), 3, 0.1)));
    const auto before = project.rosters.front().roundTrips;
    directionBetween(project, "B", "Cove");
    setDepots(project, {"Cove", "A"});
    const Project opened = parseProject(serializeProject(project), "saved");
    EXPECT_TRUE(opened.rosters.front().roundTrips == before);
    EXPECT_EQ(depotNames(opened)[opened.crews.front().depot], "A");
    EXPECT_THAT(openDepotNames(opened), ElementsAre("A", "Cove"));
}

TEST(CompanyEdits, TripsThatAreAddedToALineLeaveItsOwnAndAreNotDoubled) {
    Project project = companyOf({"1 Alder Brook 6:00 7:00", "2 Alder Brook 8:00 9:00"}, {"Alder"});
    const Timetable added =
        test::tripsFrom(test::projectOf({"2 8:00 9:10", "3 10:00 11:00 Sat"}, {}), Terminal::A);
    takeImport(project, {.lines = {{.origins = {"Brook", "Alder"}, .trips = {{}, added}}}});
    EXPECT_THAT(test::textsOf(test::tripsFrom(project, Terminal::A)),
                ElementsAre("1 06:00 07:00", "2 08:00 09:10", "3 10:00 11:00 Sat"));
}

TEST(CompanyEdits, TooManyDepotsAreRefused) {
    Project large = test::projectOf({"1 6:00 8:00"}, {"2 9:00 11:00"});
    const QStringList names = QString("abcdefghijklmnopqrstuvwxyz!").split("", Qt::SkipEmptyParts);
    EXPECT_THAT(test::refusalOf([&] { setDepots(large, names); }),
                HasSubstr("27 depots, over the limit of 26"));
}

} // namespace
} // namespace homeward
