#include "cli_fixture.h"
#include "formats/files.h"
#include "project/file/project_file.h"
#include "support/lines.h"

#include <QProcess>
#include <QThread>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST_F(Cli, InputPastALimitIsRefusedWithTheFileAndTheLimit) {
    const auto expectRefusal = [&](const QString& line, const char* file, const char* limit) {
        const Answer answer = call(line);
        EXPECT_EQ(answer.status, 2) << line;
        EXPECT_THAT(answer.errors, AllOf(HasSubstr(file), HasSubstr(limit)));
    };
    scratch.write("many.csv", "trip,departure,arrival\n" + QByteArray("1,06:00,08:00\n").repeated(10'001));
    expectRefusal("solve @many.csv @back.csv", "many.csv", "limit of 10,000");
    scratch.write("weekly.csv",
                  "trip,departure,arrival,days\n" + QByteArray("1,06:00,08:00,Mon-Fri\n").repeated(2001));
    expectRefusal("solve @weekly.csv @back.csv", "weekly.csv", "limit of 10,000");
    scratch.write("deep.homeward", QByteArray(2'000'000, '['));
    expectRefusal("solve @deep.homeward", "deep.homeward", "limit of 1024");
    scratch.write("large.csv", QByteArray(65 << 20, 'x'));
    expectRefusal("solve @large.csv", "large.csv", "limit of 64 MB");
    expectRefusal("roster @@ --start 2027-01-01 --days 367", "--days", "limit of 366");
}

TEST_F(Cli, AKillWhileWritingLeavesTheOldFileOrTheNew) {
    const QString line =
        scratch.write("line.homeward", serializeProject(test::largeProject(300, 300, false)));
    test::Dice dice(2);
    for (const auto& [command, name] :
         {std::pair("solve", "out.homeward"), std::pair("matrices", "out.csv")}) {
        const QString target = scratch.write(QString("folder/") + name, "old");
        const QDir folder = QFileInfo(target).dir();
        ASSERT_EQ(call(QString(command) + " @line.homeward --output @folder/" + name).status, 0);
        const QByteArray whole = readFile(target);
        int killed = 0;
        for (int round = 0; round < 8; ++round) {
            writeFile(target, "old");
            QProcess program;
            program.start(CLI_PROGRAM, {command, line, "--output", target});
            // Once it holds a file of the folder open, it is writing.
            const QDir held("/proc/" + QString::number(program.processId()) + "/fd");
            const auto isWriting = [&] {
                return std::ranges::any_of(
                    held.entryInfoList(QDir::System | QDir::Files),
                    [&](const QFileInfo& link) { return link.symLinkTarget().startsWith(folder.path()); });
            };
            while (!isWriting() && !program.waitForFinished(0)) {
            }
            QThread::usleep(dice.between(0, 500 * round));
            program.kill();
            program.waitForFinished();
            killed += program.exitStatus() == QProcess::CrashExit ? 1 : 0;
            const QByteArray left = readFile(target);
            EXPECT_TRUE(left == "old" || left == whole) << name << " has " << left.size() << " bytes";
        }
        EXPECT_GT(killed, 0) << name;
    }
}

} // namespace
} // namespace homeward::cli
