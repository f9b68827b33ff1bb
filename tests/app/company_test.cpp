#include "cli_fixture.h"
#include "formats/files.h"
#include "formats/zip_reader.h"

namespace homeward::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

class CompanyCli : public Cli {
protected:
    void SetUp() override {
        scratch.write("all.csv",
                      "trip,from,to,departure,arrival\n1,Alder,Brook,06:00,08:00\n2,Brook,Alder,09:00,11:00\n"
                      "3,Brook,Cove,12:00,12:40\n4,Alder,Alder,13:00,13:30\n");
    }

    Answer roster(const QString& rest) {
        return call("roster --start 2027-02-01 --days 2 --zone-a UTC " + rest);
    }
};

TEST_F(CompanyCli, ARosterHasTransfersAndNamesTheirCause) {
    scratch.write("travel.csv", "from,to,time\nCove,Brook,0:25\n");
    const Answer made = roster("@all.csv --depots Alder,Brook --travel @travel.csv --format json");
    ASSERT_EQ(made.status, 0) << made.errors;
    EXPECT_EQ(made["idle"]["transfers"].toInt(), 50);
    EXPECT_EQ(made["idle"]["causes"][0]["trip"].toString(), "3");
    EXPECT_EQ(made["uncovered"].toArray().size(), 0);
    EXPECT_THAT(roster("@all.csv --depots Alder,Brook").out,
                HasSubstr("3 (12:00 Brook → Cove): 1 h 20 for 2 runs"));
}

TEST_F(CompanyCli, EveryExportServesACompanyAndItsFilesOpenAgain) {
    const std::string first = roster("@all.csv --depots Alder,Brook --format csv").out;
    EXPECT_THAT(first, HasSubstr("Transfer"));
    for (const QString ending : {"homeward", "xlsx", "ics"}) {
        ASSERT_EQ(roster("@all.csv --depots Alder,Brook --output @made." + ending).status, 0);
    }
    EXPECT_EQ(call("roster @made.homeward --start 2027-02-01 --days 2 --format csv").out, first);
    EXPECT_THAT(readFile(scratch.path("made.ics")).replace("\r\n ", "").toStdString(),
                HasSubstr("Cove → Brook"));
    for (const QString file : {"@again.csv", "@again.xlsx"}) {
        ASSERT_EQ(call("convert @made.homeward --output " + file).status, 0);
        const Answer again = roster(file + " --depots Alder,Brook --format csv");
        EXPECT_EQ(again.out, first) << again.errors;
    }
}

TEST_F(CompanyCli, SolveListsTheLinesOrProvesOne) {
    const Answer all = call("solve @all.csv --depots Alder");
    EXPECT_THAT(all.out, HasSubstr("Alder loop"));
    ASSERT_EQ(call("convert @all.csv --depots Brook --output @all.homeward").status, 0);
    const Answer one = call("solve @all.homeward --from Alder --to Brook --format json");
    EXPECT_EQ(one["longest_away"].toInt(), 23 * 60);
    EXPECT_TRUE(one["proof"].isObject());
}

TEST_F(CompanyCli, AFileForEachRouteAndNamesThatDifferByCase) {
    scratch.write("Alder-Brook.csv", "Alder – Brook\ntrip,departure,arrival\n1,06:00,08:00\n");
    scratch.write("Brook-Cove.csv", "BROOK – Cove\ntrip,departure,arrival\n2,08:00,08:30\n");
    scratch.write("Cove-Alder.csv", "Cove – Alder\ntrip,departure,arrival\n3,08:30,10:00\n");
    const QString files =
        "@Alder-Brook.csv @Brook-Cove.csv @Cove-Alder.csv --depots Alder --min-layover 0:00 --format json";
    const Answer merged = roster(files);
    ASSERT_EQ(merged.status, 0) << merged.errors;
    EXPECT_THAT(merged.errors, HasSubstr("\"BROOK\" is taken for \"Brook\""));
    EXPECT_EQ(merged["idle"]["transfers"].toInt(), 0);
    EXPECT_GT(roster(files + " --no-merge-places")["idle"]["transfers"].toInt(), 0);
}

TEST_F(CompanyCli, UnknownAndUnreachablePlacesAreNamedAndNothingIsOverwritten) {
    const QString kept = scratch.write("kept.homeward", "kept");
    const Answer depot = roster("@all.csv --depots Alder,Broke --output @kept.homeward");
    EXPECT_EQ(depot.status, 2);
    EXPECT_THAT(depot.errors, HasSubstr("There is no place \"Broke\""));

    scratch.write("travel.csv", "from,to,time\nCove,Brook,0:25\nCove,Dael,0:10\n");
    const Answer travel = roster("@all.csv --depots Alder --travel @travel.csv --output @kept.homeward");
    EXPECT_EQ(travel.status, 2);
    EXPECT_THAT(travel.errors, HasSubstr("travel.csv:3: There is no place \"Dael\""));
    EXPECT_EQ(readFile(kept), "kept");

    scratch.write("far.csv", readFile(scratch.path("all.csv")) + "5,Elm,Fen,10:00,11:00\n");
    const Answer far = roster("@far.csv --depots Alder --format json");
    EXPECT_EQ(far.status, 0);
    EXPECT_THAT(far.errors, HasSubstr("No depot can reach \"Elm\", \"Fen\""));
    EXPECT_EQ(far["uncovered"].toArray().size(), 2);
}

TEST_F(CompanyCli, TooManyPlacesAreRefusedWithTheLimit) {
    QByteArray rows = "trip,from,to,departure,arrival\n";
    for (int place = 0; place < 301; ++place) {
        rows += QString("%1,Hub,Town %1,06:00,07:00\n").arg(place).toUtf8();
    }
    scratch.write("many.csv", rows);
    const Answer refused = roster("@many.csv --depots Hub");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.errors, HasSubstr("302 places, over the limit of 300"));
}

TEST_F(CompanyCli, TodsHasDeadheadsAndSigningOnAndOff) {
    scratch.zip("feed.zip", test::smallFeed());
    const Answer made = call("roster --gtfs @feed.zip --depots Midway --sign-on 0:10 --start 2027-02-01 "
                             "--days 1 --output @tods.zip");
    ASSERT_EQ(made.status, 0) << made.errors;
    EXPECT_THAT(made.errors, Not(HasSubstr("has no trip")));
    ZipReader tods(scratch.path("tods.zip"), 1'000'000);
    QStringList events;
    for (const QString& row :
         QString(tods.read("run_events.txt")).split('\n', Qt::SkipEmptyParts).sliced(1)) {
        events << row.section(',', 4, 5);
    }
    EXPECT_THAT(events,
                testing::ElementsAre("Sign-on,", "Deadhead,homeward_deadhead_20270201_1", "Operate,out",
                                     "Operate,back", "Deadhead,homeward_deadhead_20270201_2", "Sign-off,"));
    EXPECT_THAT(tods.read("trips_supplement.txt").toStdString(),
                HasSubstr("homeward_deadhead_20270201_2,deadhead"));
}

} // namespace
} // namespace homeward::cli
