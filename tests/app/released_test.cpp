// The fixtures in format-1/ and format-2/ were written by the releases of those formats, and must never
// change: they stand for the files that users have, and for the answers that their programs read.

#include "cli_fixture.h"
#include "formats/files.h"

namespace homeward::cli {
namespace {

/// Later releases may add keys, so only those of `released` are compared.
void expectKept(const QJsonValue& now, const QJsonValue& released) {
    struct Pending {
        QJsonValue now;
        QJsonValue released;
        QString path;
    };
    for (QList<Pending> pending{{now, released, {}}}; !pending.isEmpty();) {
        const Pending next = pending.takeLast();
        if (next.released.isObject()) {
            for (const QString& key : next.released.toObject().keys()) {
                pending.append({next.now[key], next.released[key], next.path + '.' + key});
            }
        } else if (next.released.isArray()) {
            ASSERT_EQ(next.now.toArray().size(), next.released.toArray().size()) << next.path;
            for (qsizetype index = 0; index < next.released.toArray().size(); ++index) {
                pending.append(
                    {next.now[index], next.released[index], next.path + QString("[%1]").arg(index)});
            }
        } else {
            EXPECT_TRUE(next.now == next.released) << next.path << " is " << next.now.toVariant().toString();
        }
    }
}

class Released : public Cli, public testing::WithParamInterface<const char*> {
protected:
    static QByteArray fixture(const QString& ending) {
        return readFile(test::fixturePath(QString("%1.%2").arg(GetParam(), ending)));
    }
    static QJsonObject objectIn(const QByteArray& json) { return QJsonDocument::fromJson(json).object(); }

    QJsonObject answerTo(const QString& line) {
        const Answer answer = call(line + " --format json");
        EXPECT_EQ(answer.status, 0) << answer.errors;
        EXPECT_THAT(answer.errors, testing::Not(testing::HasSubstr("out of date")));
        return objectIn(QByteArray::fromStdString(answer.out));
    }

    void expectTheReleasedAnswers(const QString& project) {
        expectKept(answerTo("solve @" + project), objectIn(fixture("plan.json")));
        const QJsonArray rosters = objectIn(fixture("homeward"))["rosters"].toArray();
        ASSERT_FALSE(rosters.empty());
        for (const auto& stored : rosters) {
            const QString start = stored.toObject()["start"].toString();
            const QString roster = "roster @" + project + " --start " + start;
            expectKept(answerTo(roster), objectIn(fixture(start + ".json")));

            call(roster + " --output @r.ics");
            EXPECT_EQ(QString(readFile(scratch.path("r.ics"))).split("\r\n").filter("UID:"),
                      QString(fixture(start + ".uids")).split('\n', Qt::SkipEmptyParts));
        }
    }

    void SetUp() override { scratch.write("old.homeward", fixture("homeward")); }
};

TEST_P(Released, AProjectGivesItsPlanRostersAndCalendars) {
    expectTheReleasedAnswers("old.homeward");
}

TEST_P(Released, AProjectGivesThemAgainOnceItIsSaved) {
    ASSERT_EQ(call("convert @old.homeward --output @saved.homeward").status, 0);
    expectTheReleasedAnswers("saved.homeward");
}

TEST_P(Released, ConvertKeepsEveryKeyAndValue) {
    QJsonObject released = objectIn(fixture("homeward"));
    released.remove("format_version");
    expectKept(answerTo("convert @old.homeward"), released);
}

INSTANTIATE_TEST_SUITE_P(FormatOne, Released, testing::Values("format-1/no-break", "format-1/breaches"));
INSTANTIATE_TEST_SUITE_P(FormatTwo, Released,
                         testing::Values("format-2/dates", "format-2/feed-line", "format-2/feed-company",
                                         "format-2/no-zone"));

} // namespace
} // namespace homeward::cli
