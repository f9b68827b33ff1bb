#include "cli_fixture.h"
#include "formats/files.h"
#include "project/file/project_file.h"
#include "project/file/versions.h"

#include <QDir>

namespace homeward::cli {
namespace {

using testing::HasSubstr;

TEST_F(Cli, AProjectThatIsWrittenOverAnotherKeepsACopyOfIt) {
    ASSERT_EQ(call("roster @@ --start 2027-02-01 --days 3 --output @p.homeward").status, 0);
    const QString path = scratch.path("p.homeward");
    const QByteArray rostered = readFile(path);
    EXPECT_TRUE(versionsOf(path).empty());

    EXPECT_THAT(call("convert @@ --output @p.homeward").errors, HasSubstr("held another project"));
    ASSERT_EQ(versionsOf(path).size(), 1U);
    EXPECT_EQ(readFile(versionsOf(path).front().path), rostered);
}

TEST_F(Cli, OnlyTheLastVersionsAreKeptAndNoFileOfTheUsers) {
    const QString path = scratch.write("p.homeward", "0");
    writeKeepingVersion(path, "0");
    EXPECT_TRUE(versionsOf(path).empty()) << "nothing was replaced";
    writeKeepingVersion(path, "1");
    const QString own = scratch.write("p.homeward.versions/mine.homeward", "mine");
    for (int save = 2; save <= 12; ++save) {
        writeKeepingVersion(path, QByteArray::number(save));
    }
    ASSERT_EQ(versionsOf(path).size(), 10U);
    EXPECT_EQ(readFile(versionsOf(path).front().path), "11");
    EXPECT_EQ(readFile(versionsOf(path).back().path), "2");
    EXPECT_EQ(readFile(own), "mine");
}

TEST_F(Cli, AFileOfWhichNoCopyCanBeKeptIsNotReplaced) {
    const QString path = scratch.write("p.homeward", "old");
    scratch.write("p.homeward.versions", "in the way");
    EXPECT_THAT(call("convert @@ --output @p.homeward").errors, HasSubstr("no copy of it could be kept"));
    EXPECT_EQ(readFile(path), "old");
}

TEST_F(Cli, TheYear27IsRefusedWhereItIsWritten) {
    EXPECT_THAT(call("roster @@ --start 0027-02-01").errors, HasSubstr("--start cannot be \"0027-02-01\""));
    scratch.write("crews.csv", "name,depot,leave\nNorth,A,0027-02-03\n");
    EXPECT_THAT(call("roster @@ --start 2027-02-01 --crews @crews.csv").errors, HasSubstr("crews.csv:2"));
}

TEST_F(Cli, AProjectThatWouldNotOpenIsNotWritten) {
    Project project;
    project.crews = {{"North", DepotId{7}}};
    EXPECT_THAT(test::refusalOf([&] { serializeProject(project); }), HasSubstr("would not open again"));
}

TEST_F(Cli, AProjectFindsTheFeedThatMovedWithIt) {
    QDir(scratch.path("")).mkpath("here/feeds");
    scratch.zip("here/feeds/town.zip", test::smallFeed());
    ASSERT_EQ(call("roster --gtfs @here/feeds/town.zip --from a --to b --start 2027-02-01 --days 2 --output "
                   "@here/p.homeward")
                  .status,
              0);
    ASSERT_TRUE(QDir(scratch.path("")).rename("here", "there"));
    const Answer exported = call("roster @there/p.homeward --start 2027-02-01 --output @tods.zip");
    EXPECT_EQ(exported.status, 0) << exported.errors;
}

TEST_F(Cli, AnOldProjectWithoutAZoneTakesOneThatFitsItsRoster) {
    const QString path = test::fixturePath("format-2/no-zone.homeward");
    const Project project = parseProject(readFile(path), path);
    EXPECT_EQ(clockDifference("UTC", project.zone, {2027, 7, 1}), std::chrono::hours(9));
    scratch.write("old.homeward", readFile(path));
    EXPECT_THAT(call("repair @old.homeward --from 2027-03-25").out, HasSubstr("Nothing changes."));
    EXPECT_EQ(parseProject(serializeProject(project), "p").zone, project.zone);
}

} // namespace
} // namespace homeward::cli
