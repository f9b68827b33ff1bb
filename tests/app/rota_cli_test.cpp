#include "cli_fixture.h"
#include "formats/files.h"
#include "project/file/project_file.h"
#include "support/rota_town.h"

#include <QProcess>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RotaCli : public Cli {
protected:
    void SetUp() override { scratch.write("town.homeward", serializeProject(test::rotaTown(0))); }

    Answer rota(const QString& flags) { return call("rota @town.homeward --start 2027-02-01 " + flags); }
};

TEST_F(RotaCli, ShowsItsRowsBesideTheirBound) {
    EXPECT_THAT(rota({}).out, AllOf(HasSubstr("5 rows. Proven fewest"), HasSubstr("101")));
    const Answer answer = rota("--format json");
    EXPECT_EQ(answer["rotas"][0]["rows"].toArray().size(), 5);
    EXPECT_TRUE(answer["faults"].toArray().isEmpty());
    ASSERT_EQ(QProcess::execute(CLI_PROGRAM,
                                {"rota", scratch.path("town.homeward"), "--output", scratch.path("r.pdf")}),
              0);
    EXPECT_TRUE(readFile(scratch.path("r.pdf")).startsWith("%PDF"));
}

TEST_F(RotaCli, ItsExportsImportAgain) {
    for (const QString name : {"r.csv", "r.xlsx"}) {
        ASSERT_EQ(rota("--output @" + name).status, 0);
        EXPECT_EQ(rota("--format json --ours @" + name)["rotas"][0]["rows"],
                  rota("--format json")["rotas"][0]["rows"]);
    }
}

TEST_F(RotaCli, OurOwnIsJudged) {
    scratch.write("ours.csv", "Mon,Tue,Wed,Thu,Fri,Sat,Sun\n103,101,off,,,spare,\n");
    const Answer answer = rota("--ours @ours.csv");
    EXPECT_EQ(answer.status, 0);
    EXPECT_THAT(answer.errors,
                AllOf(HasSubstr("No row has these duties: Mon 101"), HasSubstr("Row 1, Tue: ")));
}

TEST_F(RotaCli, AnUnknownOrDoubledDutyIsRefusedByName) {
    scratch.write("ours.csv", "Mon,Tue,Wed,Thu,Fri,Sat,Sun\n101,777,,,,,\n101,,,,,,\n");
    const Answer answer = rota("--ours @ours.csv");
    EXPECT_NE(answer.status, 0);
    EXPECT_THAT(answer.errors, AllOf(HasSubstr("ours.csv"), HasSubstr("Tue has no duty \"777\""),
                                     HasSubstr("Duty \"101\" of Mon is in row 1")));
}

TEST_F(RotaCli, TooFewCrewsAndTermsThatNoWorkMeetsAreNamed) {
    scratch.write("crews.csv", "name,earliest,latest\nOne,,\nTwo,,\nNoon,11:00,13:00\n");
    EXPECT_THAT(rota("--crews @crews.csv").errors,
                AllOf(HasSubstr("Garage has 5 rows, and no crew for 3"), HasSubstr("Noon")));
}

} // namespace

} // namespace homeward::cli
