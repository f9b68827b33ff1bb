#include "cli_fixture.h"
#include "formats/files.h"
#include "formats/workbook.h"
#include "formats/xlsx_writer.h"

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

QJsonValue json(const QByteArray& text) {
    return QJsonDocument::fromJson('[' + text + ']')[0];
}

TEST_F(Cli, SolveGivesThePlanAndItsProof) {
    // Trip 4 arrives at 14:00 and trip 2 leaves at 16:00, so B's crew is away from 12:00 to 18:00.
    const Answer answer = call("solve @@ --format json");
    EXPECT_EQ(answer.status, 0);
    EXPECT_EQ(answer["longest_away"], 360);
    EXPECT_EQ(answer["total_away"], 660);
    EXPECT_EQ(answer["round_trips"][1],
              json(R"({"depot": "B", "away": 360, "layover": 120, "sleeps_over": false, "pinned": false,
        "out": {"trip": "4", "departs": 720, "arrives": 840, "passenger": false}, "back": {"trip": "2", "departs": 960, "arrives": 1080, "passenger": false}})"));
    EXPECT_EQ(
        answer["proof"],
        json(
            R"({"direction": "a_to_b", "departures": [{"trip": "2", "departs": 960, "arrives": 1080}], "partners": []})"));
    EXPECT_THAT(call("solve @@").out, AllOf(HasSubstr("Why not under 6 h 00?"),
                                            HasSubstr("Its best is trip 4 (12:00), at 6 h 00.")));
    EXPECT_THAT(call("solve @@ --format csv").out,
                HasSubstr("#1,A,'=1,06:00,08:00,1:00,3,09:00,11:00,5:00,"));
    EXPECT_THAT(call("solve @@ --language uk").out, HasSubstr("6 год 00"));
}

TEST_F(Cli, NoPlanIsStatusOneWithTheRuleInTheWay) {
    const Answer answer = call("solve @@ --max-away 5:30");
    EXPECT_EQ(answer.status, 1);
    EXPECT_THAT(answer.out, AllOf(HasSubstr("Trip 2 (16:00) from A has no partner"),
                                  HasSubstr("6 h 00 is over the longest")));
    EXPECT_EQ(call("tradeoff @@ --max-away 5:30 --format json")["status"], "infeasible");
}

TEST_F(Cli, BadInputAndBadCallsAreStatusTwo) {
    scratch.write("bad.csv", "trip,departure,arrival\n1,06:00,12:00\n2,07:75,13:00\n");
    scratch.write("empty.csv", "");
    scratch.write("starts.csv", "trip,departure\n1,06:00\n");
    const std::vector<std::pair<QString, std::string>> cases{
        {"solve @bad.csv @back.csv", "bad.csv:3: \"07:75\" is not a time"},
        {"solve @empty.csv @back.csv", "empty.csv: The file is empty"},
        {"solve @gone.csv @back.csv", "gone.csv: There is no such file"},
        {"solve @starts.csv @back.csv", "--travel-time"},
        {"solve @@ --rest 11", "--rest cannot be \"11\""},
        {"solve @@ --min-layover none", "--min-layover"},
        {"solve @@ --days-off 8", "--days-off cannot be \"8\". Give a whole number from 0 to 6."},
        {"solve @@ --weekends-off many", "--weekends-off cannot be \"many\""},
        {"solve @@ --night-starts 25:00", "--night-starts cannot be \"25:00\""},
        {"solve @@ --max-unbroken-driving 0:00", "--max-unbroken-driving cannot be \"0:00\""},
        {"solve @@ --rest 8:00 --reduced-rests 3",
         "--reduced-rest cannot be 9:00: that is longer than --rest, which is 8:00"},
        {"solve @@ --weekly-rest none --reduced-rests 3",
         "--reduced-rests cannot be 3 without --weekly-rest"},
        {"solve @@ --rules eu --extended-days 2 --extended-driving 8:00",
         "--extended-driving cannot be 8:00"},
        {"solve @@ --rules moon", "\"moon\""},
        {"solve @@ --zone-a Mars/Base", "Mars/Base"},
        {"solve @@ --format xml", "\"xml\""},
        {"solve @@ --output @plan.doc", ".csv"},
        {"solve @@ --output @out.csv", "not the input"},
        {"solve @@ --output @no/plan.csv", "plan.csv"},
        {"solve @@ --nonsense", "--nonsense"},
        {"solve", "two timetables"},
        {"", "Usage"}};
    for (const auto& [line, words] : cases) {
        const Answer answer = call(line);
        EXPECT_EQ(answer.status, 2) << line;
        EXPECT_EQ(answer.out, "") << line;
        EXPECT_THAT(answer.errors, HasSubstr(words)) << line;
    }
}

TEST_F(Cli, MatricesTradeOffAndAdvice) {
    const Answer matrices = call("matrices @@ --max-away 21:00 --format json");
    EXPECT_EQ(matrices["beta_a"], json("[[300, 480], [1140, null]]"));
    EXPECT_EQ(matrices["beta_b"], json("[[null, 1200], [540, 360]]"));
    EXPECT_EQ(matrices["beta_0"], json("[[300, 480], [540, 360]]"));
    EXPECT_EQ(call("tradeoff @@ --format json")["points"],
              json(R"([{"longest_away": 360, "total_away": 660}])"));
    EXPECT_EQ(
        call("advise @@ --within 0:20 --format json")["suggestions"][0],
        json(
            R"({"direction": "a_to_b", "trip": "2", "row": 2, "shift": -20, "longest_away": 340, "total_away": 640})"));
}

TEST_F(Cli, AssignFollowsThePaperAndTakesAnyShape) {
    scratch.write("paper.csv", readFile(test::samplePath("paper-matrix.csv")));
    const Answer answer = call("assign @paper.csv --search paper --format json");
    EXPECT_EQ(answer["columns"], json("[5, 2, 4, 3, 1]"));
    EXPECT_EQ(answer["steps"][1]["s"], json("[1, 3]"));
    scratch.write("tall.csv", "5\n-2\ninf");
    EXPECT_EQ(call("assign @tall.csv --format json")["columns"], json("[null, 1, null]"));
    scratch.write("none.csv", "1,inf\n2,inf");
    EXPECT_EQ(call("assign @none.csv").status, 1);
}

TEST_F(Cli, FlagsOverrideAProject) {
    ASSERT_EQ(call("solve @@ --sign-on 0:10 --output @p.homeward").status, 0);
    EXPECT_EQ(call("solve @p.homeward --format json")["longest_away"], 370);
    EXPECT_EQ(call("solve @p.homeward --sign-off 0:05 --format json")["longest_away"], 375);
    EXPECT_EQ(call("solve @p.homeward --rules basic --format json")["longest_away"], 360);
}

TEST_F(Cli, ReadsAFeedAndListsItsStops) {
    scratch.zip("feed.zip", test::smallFeed());
    EXPECT_EQ(
        call("solve --gtfs @feed.zip --from Alder --to brook --date 2027-02-03 --format json")["total_away"],
        5 * 300);
    EXPECT_THAT(call("stops @feed.zip --from b").out,
                AllOf(HasSubstr("2027-03-28"), HasSubstr("Midway"), testing::Not(HasSubstr("Zenith"))));
}

TEST_F(Cli, AFeedIsRefusedWithFlagsThatWereTried) {
    test::Entries feed = test::smallFeed();
    feed["stops.txt"] += "b2,Brook Church,50.001,32,,\nfar,Alder,55,40,,\n";
    scratch.zip("feed.zip", feed);
    const auto errorsOf = [&](const QString& flags) {
        return call("solve --gtfs @feed.zip " + flags).errors;
    };
    EXPECT_THAT(errorsOf("--from Alder --to b --date 2027-02-03"), HasSubstr("settled with --from a.\n"));
    EXPECT_THAT(errorsOf("--from a --to b --date 2028-02-03"), HasSubstr("settled with --date 2027-03-22 "));
    EXPECT_THAT(errorsOf("--from a --to z --date 2027-02-03"), HasSubstr("settled with --to Brook "));
    EXPECT_THAT(errorsOf("--from a --to b2 --date 2027-02-03"),
                HasSubstr("settled with --from a --to b2,b |"));
    EXPECT_THAT(errorsOf("--from a --to Nowhere"),
                AllOf(HasSubstr("no stop"), testing::Not(HasSubstr("settled"))));
}

TEST_F(Cli, AFeedOfTwoOperatorsNamesEachThatRunsTheLine) {
    test::Entries feed = test::smallFeed();
    feed["agency.txt"] = "agency_id,agency_name,agency_timezone\nx,Both ways,UTC\ny,One way,UTC\n";
    feed["routes.txt"] = "route_id,agency_id,route_short_name\nr,x,7\ns,y,8\n";
    feed["trips.txt"] += "s,work,other\n";
    feed["stop_times.txt"] += "other,07:00:00,07:00:00,a1,1\nother,08:00:00,08:00:00,b,2\n";
    scratch.zip("feed.zip", feed);
    EXPECT_THAT(call("convert --gtfs @feed.zip --from a --to b --date 2027-02-03").errors,
                AllOf(HasSubstr("settled with --agency x"), testing::Not(HasSubstr("--agency y"))));
}

TEST_F(Cli, HelpShowsExamples) {
    EXPECT_THAT(call("solve --help").out, AllOf(HasSubstr("--max-shift"), HasSubstr("Examples:")));
    EXPECT_EQ(call("--version").status, 0);
}

TEST_F(Cli, AProjectLendsItsAnswersToTheNextFileOfThatShape) {
    scratch.write("a.csv", "From Alder,From Brook\n6:00,8:00\n");
    scratch.write("b.csv", "From Alder,From Brook\n6:10,8:10\n");
    ASSERT_EQ(call("convert @a.csv --travel-time 1:25 --output @a.homeward").status, 0);
    const Answer answer = call("convert @b.csv --answers @a.homeward");
    EXPECT_THAT(answer.out, HasSubstr("07:35"));
    EXPECT_THAT(answer.errors, HasSubstr("a trip takes 1:25"));
    scratch.write("c.csv", "From Cove,From Dale\n6:10,8:10\n");
    EXPECT_EQ(call("convert @c.csv --answers @a.homeward").status, 2);
}

TEST_F(Cli, OnlyAFlagThatGetsFurtherIsOffered) {
    scratch.write("crews.csv", "name,leave\nOne,2027-02-03\n");
    const QString roster = "roster @@ --start 2027-02-01 --days 1 --crews @crews.csv";
    EXPECT_THAT(call(roster).errors, HasSubstr("settled with --crews-depot A | --crews-depot B."));
    EXPECT_EQ(call(roster + " --crews-depot B").status, 0);
    scratch.write("bad.csv", "trip,departure,arrival\n1,06:75,08:00\n");
    EXPECT_THAT(call("convert @bad.csv @back.csv").errors, testing::Not(HasSubstr("--")));
}

TEST_F(Cli, TheBlankWorkbookOpensOnceItIsFilledIn) {
    for (const QString language : {"uk", "en"}) {
        ASSERT_EQ(call("convert --blank --output @blank.xlsx --language " + language).status, 0);
        const Workbook blank = readWorkbook(readFile(scratch.path("blank.xlsx")), "f");
        std::vector<XlsxSheet> sheets;
        for (const Table& table : blank.sheets) {
            sheets.push_back({table.name(), {}, {}});
            for (int column = 0; column < table.columns(); ++column) {
                sheets.back().header.emplace_back(table.at(0, column).text);
            }
        }
        sheets.at(0).rows = {{"1", "Alder", "Brook", Minutes(360), Minutes(420), "Mon"},
                             {"2", "Brook", "Alder", Minutes(480), Minutes(540), "Mon"}};
        sheets.at(1).rows = {{"One", "Alder", "7", 40, QDate(2027, 3, 1), QDate(2027, 3, 5), "0131"}};
        scratch.write("filled.xlsx", xlsxBytes(sheets));
        const Answer answer = call(
            "roster @filled.xlsx --crews @filled.xlsx --start 2027-02-01 --days 1 --format json --language " +
            language);
        EXPECT_EQ(answer["crews"][0]["name"], "One") << answer.errors;
        EXPECT_EQ(answer["uncovered"], QJsonArray());
        EXPECT_EQ(answer.errors, "");
    }
}

} // namespace
} // namespace homeward::cli
