#include "cli_fixture.h"
#include "formats/files.h"

namespace homeward::cli {
namespace {

using testing::HasSubstr;

class RepairCli : public Cli {
protected:
    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival\n1,06:00,08:00\n2,14:00,16:00\n");
        scratch.write("back.csv", "trip,departure,arrival\n3,09:00,11:00\n2,17:00,19:00\n");
        scratch.write("crews.csv", "name,depot,staff number\nNorth,A,12\nNorth,A,15\nSouth,A,\nEast,A,\n");
        ASSERT_EQ(
            call("roster @@ --zone-a UTC --crews @crews.csv --start 2027-02-01 --days 7 --output @p.homeward")
                .status,
            0);
    }

    Answer repair(const QString& rest) { return call("repair @p.homeward --from 2027-02-03 " + rest); }
};

TEST_F(RepairCli, AnIllnessIsCoveredAndOnlyTheOutputIsWritten) {
    const QByteArray before = readFile(scratch.path("p.homeward"));
    const Answer shown = repair("--sick 15=2027-02-03..2027-02-06 --format json");
    ASSERT_EQ(shown.status, 0) << shown.errors;
    EXPECT_EQ(shown["changes"][0]["before"].toString(), "North (15)");
    EXPECT_EQ(shown["uncovered"].toArray().size(), 0);
    EXPECT_EQ(readFile(scratch.path("p.homeward")), before);

    EXPECT_THAT(repair("--sick 15=2027-02-03..2027-02-06 --output @p.homeward").out,
                HasSubstr("Everything is covered."));
    EXPECT_EQ(call("roster @p.homeward --start 2027-02-01 --format json")["crews"], shown["crews"]);
    EXPECT_THAT(repair("").out, HasSubstr("Nothing changes."));
}

TEST_F(RepairCli, ARetimingLeavesEarlierDaysAloneAndACancelledTripsPartnerGetsARide) {
    const Answer retimed = repair("--retime 1=+5 --format json --output @p.homeward");
    ASSERT_EQ(retimed["changes"].toArray().size(), 5) << retimed.errors;
    for (const QJsonValue change : retimed["changes"].toArray()) {
        EXPECT_EQ(change["before"], change["after"]);
        EXPECT_THAT(change["legs"][0]["departs"].toString().toStdString(), HasSubstr("T06:05"));
    }
    const Answer stored = call("roster @p.homeward --start 2027-02-01 --format csv");
    EXPECT_EQ(stored.errors, "");
    EXPECT_THAT(stored.out, HasSubstr("2027-02-02 06:00"));

    const Answer cancelled = repair("--cancel 3=2027-02-04 --format json");
    EXPECT_EQ(cancelled["uncovered"].toArray().size(), 0);
    EXPECT_THAT(cancelled.out, HasSubstr("ride"));
}

TEST_F(RepairCli, WhatIsUnknownOrSharedIsRefusedByNameAndTheProjectStays) {
    const QByteArray before = readFile(scratch.path("p.homeward"));
    for (const auto& [flags, words] : std::vector<std::pair<QString, std::string>>{
             {"--sick West=2027-02-03", "West"},
             {"--sick North=2027-02-03", "North (12), North (15)"},
             {"--sick South=2027-03-03", "No roster holds 2027-03-03"},
             {"--sick South=2027-02-02", "before --from"},
             {"--sick South", "NAME="},
             {"--cancel 9=2027-02-03", "There is no trip \"9\""},
             {"--retime 2=+5", "#2 (14:00, A → B), #4 (17:00, B → A)"},
             {"--retime 1=soon", "TRIP=+5"},
             {"--from 2027-01-31", "No roster holds 2027-01-31"}}) {
        const Answer refused = repair(flags + " --output @p.homeward");
        EXPECT_EQ(refused.status, 2) << flags;
        EXPECT_THAT(refused.errors, HasSubstr(words));
    }
    EXPECT_EQ(readFile(scratch.path("p.homeward")), before);
    EXPECT_EQ(repair("--retime #4=+5").status, 0);
}

TEST_F(RepairCli, FittingNeedsAListAndOneWay) {
    EXPECT_THAT(call("roster @@ --start 2027-02-01 --fit-crews").errors, HasSubstr("--crews"));
    EXPECT_THAT(call("roster @p.homeward --start 2027-02-01 --fit-crews --fewest-crews").errors,
                HasSubstr("not both"));
    EXPECT_EQ(
        call("roster @p.homeward --start 2027-02-01 --days 7 --fit-crews --format json")["choice"]["way"]
            .toString(),
        "fit_crews");
}

} // namespace

} // namespace homeward::cli
