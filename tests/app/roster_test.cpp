// Each export is read back by something other than what wrote it.

#include "cli_fixture.h"
#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"
#include "formats/zip_reader.h"

#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RosterCli : public Cli {
protected:
    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival\n=1+1,22:00,01:00\n");
        scratch.write("back.csv", "trip,departure,arrival\nРейс <b>7</b>,02:00,05:00\n");
    }

    QByteArray exported(const QString& name, const QString& flags = {}) {
        const Answer answer = call("roster @@ --zone-a Europe/Kyiv --start 2027-02-01 --days 14 --output @" +
                                   name + ' ' + flags);
        EXPECT_EQ(answer.status, 0) << answer.errors;
        return readFile(scratch.path(name));
    }

    static std::string rowOf(const Table& table, int row) {
        QStringList cells;
        for (int column = 0; column < table.columns(); ++column) {
            cells << table.at(row, column).text;
        }
        return cells.join('|').toStdString();
    }
};

TEST_F(RosterCli, TablesKeepTextAsTextAndTimesAsTimes) {
    for (const QString name : {"r.csv", "r.xlsx"}) {
        const Workbook book = readWorkbook(exported(name), name);
        const Table& legs = book.sheets.at(name == "r.csv" ? 0 : 1);
        EXPECT_EQ(legs.rows(), 1 + 28) << name;
        EXPECT_THAT(rowOf(legs, 1), testing::MatchesRegex(
                                        R"(A1\|A\|=1\+1\|A\|B\|2027-02-0. 22:00\|2027-02-0. 01:00\|Driving)"))
            << name;
        EXPECT_EQ(legs.at(2, 2).text, "Рейс <b>7</b>");
        EXPECT_EQ(legs.at(1, 5).kind == Cell::Kind::Time, name == "r.xlsx");
    }
    EXPECT_THAT(exported("r.csv").toStdString(),
                AllOf(testing::StartsWith("\xEF\xBB\xBF"), HasSubstr(",'=1+1,")));
    EXPECT_THAT(ZipReader(exported("r.xlsx"), "r", 1 << 20).read("xl/worksheets/sheet1.xml").toStdString(),
                AllOf(HasSubstr("frozen"), HasSubstr("landscape"), testing::Not(HasSubstr("<f>"))));
}

TEST_F(RosterCli, ThePlansJsonKeepsAwkwardNames) {
    scratch.write("out.csv", "trip,departure,arrival\n\"a\\\"\"b\",22:00,01:00\n");
    const QJsonValue trip = QJsonDocument::fromJson(exported("r.json"))["plan"]["round_trips"][0];
    EXPECT_EQ(trip["out"]["trip"], "a\\\"b");
    EXPECT_EQ(trip["back"]["trip"], "Рейс <b>7</b>");
}

TEST_F(RosterCli, TheJsonHasLegsWhatIsCarriedInAndTheRulesThatWereChecked) {
    scratch.write("out.csv", "trip,departure,arrival,breaks\n1,22:00,01:00,0:20\n");
    const QJsonDocument json =
        QJsonDocument::fromJson(exported("r.json", "--rules eu --split-breaks --days-off 1"));
    EXPECT_EQ(json["crews"][0]["round_trips"][0]["legs"][0]["kind"], "drive");
    EXPECT_EQ(json["crews"][0]["round_trips"][0]["legs"][0]["breaks"], 20);
    EXPECT_EQ(json["crews"][0]["round_trips"][0]["legs"][1]["from"], "B");
    EXPECT_EQ(json["carried_in"].toArray().size(), 1);
    EXPECT_EQ(json["carried_in"][0]["departs"], "2027-02-01T02:00:00+02:00");
    EXPECT_EQ(json["rules"]["split_breaks"], true);
    EXPECT_EQ(json["rules"]["days_off"], 1);
    EXPECT_EQ(json["rules"]["max_unbroken_driving"], "4:30");

    exported("p.homeward", "--split-breaks");
    EXPECT_EQ(call("convert @p.homeward --no-split-breaks --format json")["rules"]["split_breaks"], false);
}

TEST_F(RosterCli, ATripThatNeedsABreakIsStaffedAndNotCalledLawful) {
    scratch.write("out.csv", "trip,departure,arrival\n1,20:00,01:00\n");
    const Answer answer = call("roster @@ --rules eu --start 2027-02-01 --days 3");
    EXPECT_EQ(answer.status, 0);
    EXPECT_THAT(answer.errors, HasSubstr("It needs a break on the way"));
    EXPECT_THAT(answer.out, HasSubstr("Checked against: EU, one driver."));
    EXPECT_THAT(
        call("roster @@ --rest 12:00 --days-off 1 --start 2027-02-01 --days 3").out,
        HasSubstr("Checked against: Rest between shifts 12:00; Weekly rest 24:00; Days off in a week 1."));
    EXPECT_THAT(answer.out, HasSubstr("keeps the rules only if 1 trip gets a break"));
}

TEST_F(RosterCli, TheCrewListIsNotWrittenOver) {
    const QString path = scratch.write("crews.csv", "North,A\n");
    EXPECT_EQ(call("roster @@ --start 2027-02-01 --crews @crews.csv --output @crews.csv").status, 2);
    EXPECT_EQ(readFile(path), "North,A\n");
}

TEST_F(RosterCli, AStoredRosterIsGivenWhenTheLineHasNoPlan) {
    const QByteArray saved = exported("p.homeward");
    scratch.write("bad.homeward", QByteArray(saved).replace("\"22:00\"", "\"22:99\""));
    for (const QString input : {"@p.homeward --max-away 1:00", "@bad.homeward"}) {
        const Answer answer = call("roster " + input + " --start 2027-02-01 --output @again.csv");
        EXPECT_EQ(answer.status, 0) << answer.errors;
        EXPECT_THAT(answer.errors, HasSubstr("out of date"));
        EXPECT_EQ(readFile(scratch.path("again.csv")), exported("r.csv"));
    }
}

TEST_F(RosterCli, TheCalendarKeepsItsUidsWhenTimesChange) {
    const auto valuesOf = [](QByteArray text, const QString& key) {
        return QString::fromUtf8(text.replace("\r\n ", ""))
            .split("\r\n")
            .filter(QRegularExpression('^' + key + ':'));
    };
    const QByteArray before = exported("r.ics", "--name-a Alder");
    EXPECT_TRUE(valuesOf(before, "DTSTART").contains("DTSTART:20270201T200000Z"));
    EXPECT_EQ(valuesOf(before, "SUMMARY").front(), "SUMMARY:A1: =1+1+Рейс <b>7</b>");
    const QStringList uids = valuesOf(before, "UID");
    EXPECT_EQ(QSet(uids.begin(), uids.end()).size(), 14);
    scratch.write("out.csv", "trip,departure,arrival\n=1+1,21:45,00:45\n");
    EXPECT_THAT(valuesOf(exported("r.ics", "--name-a Alder"), "UID"),
                testing::UnorderedElementsAreArray(uids));
    EXPECT_EQ(valuesOf(exported("r.ics", "--name-a Alder --crew A2"), "UID").size(), 7);
    scratch.write("out.csv", "trip,departure,arrival\nnew,08:00,11:00\n=1+1,21:45,00:45\n");
    scratch.write("back.csv", "trip,departure,arrival\nnew,12:00,15:00\n7,02:00,05:00\n");
    EXPECT_THAT(valuesOf(exported("r.ics", "--name-a Alder"), "UID"), testing::IsSupersetOf(uids));
}

TEST_F(RosterCli, TwoLinesWithUnnamedTerminalsShareNoUid) {
    const QString before = QString(exported("r.ics")).split("\r\n").filter("UID:").at(0);
    scratch.write("out.csv", "trip,departure,arrival\n=1+1,21:45,00:45\n");
    EXPECT_FALSE(exported("r.ics").contains(before.toUtf8()));
}

TEST_F(RosterCli, ThePdfHasSelectableText) {
    EXPECT_EQ(QProcess::execute(CLI_PROGRAM, {"roster", scratch.path("out.csv"), scratch.path("back.csv"),
                                              "--start", "2027-02-01", "--print", "wall,crews,plan",
                                              "--output", scratch.path("r.pdf")}),
              0);
    ASSERT_EQ(QProcess::execute("pdftotext", {"-raw", scratch.path("r.pdf"), scratch.path("r.txt")}), 0);
    const QStringList pages =
        QString::fromUtf8(readFile(scratch.path("r.txt"))).replace('\t', ' ').split('\f', Qt::SkipEmptyParts);
    EXPECT_THAT(pages.front().toStdString(),
                AllOf(HasSubstr("2027-02-01 to 2027-02-28"), HasSubstr("Approved by")));
    EXPECT_THAT(pages.at(1).toStdString(),
                AllOf(HasSubstr("=1+1"), HasSubstr("Рейс <b>7</b>"), HasSubstr("Sign-on")));
    EXPECT_THAT(pages.back().toStdString(), HasSubstr("longest 7 h 00"));
}

TEST_F(RosterCli, TodsNamesTheFeedsTrips) {
    test::Entries feed = test::smallFeed();
    feed["stop_times.txt"] += "back,11:30:00,11:30:00,z,10\n";
    scratch.zip("feed.zip", feed);
    const Answer answer =
        call("roster --gtfs @feed.zip --from a --to b --start 2027-03-26 --days 4 --output @tods.zip");
    EXPECT_THAT(answer.errors, HasSubstr("The feed runs from 2027-01-04 to 2027-03-28"));
    ZipReader zip(scratch.path("tods.zip"), 1 << 20);
    const auto table = [&](const QString& name) { return readDelimited(zip.read(name), {name}); };
    EXPECT_EQ(rowOf(table("run_events.txt"), 1),
              "homeward_20270326|20270326_1|1|Operator|Operate|out|a1|06:00:00|b|08:01:00|2|2");
    EXPECT_EQ(rowOf(table("run_events.txt"), 2),
              "homeward_20270326|20270326_1|2|Operator|Operate|back|b|09:00:00|a1|11:00:00|2|1");
    EXPECT_EQ(rowOf(table("employee_run_dates.txt"), 1), "20270326|homeward_20270326|20270326_1|A1");
    EXPECT_EQ(table("employee_run_dates.txt").rows(), 2) << "the feed ends before the Monday";
    EXPECT_EQ(rowOf(table("calendar_dates_supplement.txt"), 1), "homeward_20270326|20270326|1");
    EXPECT_THAT(call("roster @@ --start 2027-02-01 --output @t.zip").errors,
                HasSubstr("did not come from one"));
}

TEST_F(RosterCli, ACrewWorksOnlyWhileItIsEmployed) {
    scratch.write("crews.csv", "name,depot,first day,last day,badge\nNight crew,A,03/02/2027,06/02/2027,5\n");
    const QString command = "roster @@ --start 2027-02-01 --days 7 --crews @crews.csv ";
    EXPECT_THAT(call(command).errors, HasSubstr("--date-order"));
    const Answer answer = call(command + "--date-order dmy --format json");
    EXPECT_THAT(answer.errors, HasSubstr("\"badge\" was not used"));
    // The round trip of the 6th would run past the last day.
    EXPECT_EQ(answer["crews"][0]["round_trips"].toArray().size(), 3);
    EXPECT_EQ(answer["breaches"], QJsonArray());

    call(command + "--date-order dmy --output @p.homeward");
    EXPECT_EQ(call("convert @p.homeward --format json")["crews"][0]["last_day"], "2027-02-06");
}

TEST_F(RosterCli, TooFewCrewsLeaveWorkUncovered) {
    scratch.write("crews.csv", "name,depot,leave\nNight crew,A,2027-02-03..2027-02-04\n");
    const Answer answer = call("roster @@ --start 2027-02-01 --days 7 --crews @crews.csv --format json");
    // The round trip of the 2nd would run into the leave.
    EXPECT_EQ(answer["uncovered"].toArray().size(), 3);
    EXPECT_EQ(answer["more_crews_needed"], 1);
    EXPECT_EQ(answer["breaches"], QJsonArray());
    scratch.write("crews.csv", "Staff\n\nPhone;Leave;Depot;Driver\n123;03.02.2027-04.02.2027;A;Night crew\n");
    EXPECT_EQ(call("roster @@ --start 2027-02-01 --days 7 --crews @crews.csv --format json").out, answer.out);
    scratch.write("crews.csv", "name,depot,away\nNight crew,A,2027-02-03\n");
    EXPECT_THAT(call("roster @@ --start 2027-02-01 --crews @crews.csv").errors,
                HasSubstr("\"away\" holds dates"));
    scratch.write("crews.csv", "One,C,soon\n");
    EXPECT_THAT(call("roster @@ --start 2027-02-01 --crews @crews.csv").errors,
                AllOf(HasSubstr("crews.csv:1: \"C\""), HasSubstr("\"soon\"")));
}

TEST_F(RosterCli, AWeekendDayCountsOnceHoweverManyRoundTripsItHas) {
    scratch.write("out.csv", "1,06:00,07:00\n2,10:00,11:00\n");
    scratch.write("back.csv", "3,08:00,09:00\n4,12:00,13:00\n");
    // Hours away, nights, weekend days and days off.
    EXPECT_THAT(call("roster @@ --rules eu --depot a --start 2027-02-06 --days 2").out,
                testing::ContainsRegex("A1 +A +12:00 +0 +2 +0"));
}

TEST_F(RosterCli, AProjectKeepsItsRosterAsItWasMade) {
    const QByteArray made = exported("r.json");
    exported("p.homeward");
    const Answer answer = call("roster @p.homeward --start 2027-02-01 --sign-on 0:30 --format json");
    EXPECT_EQ(answer["crews"], QJsonDocument::fromJson(made)["crews"]);
    EXPECT_THAT(answer.errors, HasSubstr("out of date"));
}

} // namespace
} // namespace homeward::cli
