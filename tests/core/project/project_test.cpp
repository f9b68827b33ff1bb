#include "formats/csv_writer.h"
#include "formats/files.h"
#include "import/sheets/trips.h"
#include "labour/rule_choices.h"
#include "project/crew_edits.h"
#include "project/edits.h"
#include "project/file/project_file.h"
#include "project/roster_edits.h"
#include "report/roster_report.h"
#include "report/timetable_export.h"
#include "support/rosters.h"
#include "support/scratch.h"
#include "text/limits.h"
#include "text/translate.h"

#include <gmock/gmock.h>

#include <csignal>

#ifdef Q_OS_UNIX
#include "project/planning.h"
#include "support/lines.h"

#include <sys/resource.h>
#endif

namespace homeward {
namespace {

using namespace std::chrono_literals;
using enum Terminal;
using test::refusalOf;
using testing::HasSubstr;

Project awkwardProject() {
    Project project =
        test::projectOf({"=1+1 06:30 12:05 Fri-Mon", "06:30 25:10 03:00", "Total 10:00 09:00+2 Sun"},
                        {"<b>\"7\";</b> 13:00 18:30", "'-x 23:00 04:00 Tue Thu"});
    test::tripsFrom(project, Terminal::A)[0].breaks = {45min};
    test::nameTerminals(project, "Вільшанка", "@Brook, West");
    return project;
}

TEST(ProjectFile, KeepsEverythingEvenBadCells) {
    Project project = awkwardProject();
    setZonesOfLine(project, "Europe/Kyiv", "Europe/Warsaw");
    project.date = QDate(2027, 3, 1);
    project.rules.preset = Preset::Eu;
    project.rules.maxAway = 100h;
    project.rules.depot = B;
    project.objective = Objective::Total;
    const ByTerminal<TripDay> pair{{test::tripsFrom(project, Terminal::A)[0].id, 4},
                                   {test::tripsFrom(project, Terminal::B)[1].id, {}}};
    test::lineIn(project).overrules = {{{pair, B, A}}, {{B, pair.b, A}}, {{pair}}};
    test::lineIn(project).pairs = {{pair, A, {}}};
    setField(test::tripsFrom(project, Terminal::A)[1], TripField::Departs, "7:75");
    setField(test::tripsFrom(project, Terminal::A)[1], TripField::Days, "odd days");
    setField(test::tripsFrom(project, Terminal::A)[1], TripField::Breaks, "0.45");
    EXPECT_TRUE(parseProject(serializeProject(project), "p") == project);
}

/// The fixture must never change: it stands for the files that users have.
TEST(ProjectFile, FormatOneOpensToItsPlan) {
    const QString path = test::fixturePath("format-1.homeward");
    const Project project = parseProject(readFile(path), path);
    EXPECT_EQ(test::textsOf(test::tripsFrom(project, Terminal::A)),
              (QStringList{"1 06:00 08:00 Mon-Fri", "2 06:00 08:00 Mon-Fri", "3 25:10 03:00+2 Sat"}));
    EXPECT_EQ(project.rules.signOn, 15min);
    EXPECT_EQ(test::lineIn(project).overrules.count(), 3);
    const Solution solution = solve(test::requestOf(project));
    EXPECT_TRUE(nameRoundTrips(*solution.plan, solution.departures()) == test::lineIn(project).pairs);
}

TEST(ProjectFile, KeepsEveryRuleOfTheRulebook) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        test::Dice dice(seed);
        Project project = awkwardProject();
        project.rules = test::randomRules(dice);
        EXPECT_TRUE(parseProject(serializeProject(project), "p") == project) << seed;
    }
}

TEST(ProjectFile, ARuleThatIsNewerThanTheFormatIsOffUntilItIsTaken) {
    const QByteArray old = readFile(test::fixturePath("format-1/no-break.homeward"));
    const Project project = parseProject(old, "p");
    EXPECT_FALSE(project.rules.maxUnbrokenDriving || !project.rules.further.empty());
    EXPECT_EQ(project.olderPreset, 1);
    EXPECT_TRUE(parseProject(serializeProject(project), "p") == project);

    labour::RuleSet newer = labour::presetRuleSet(Preset::Eu);
    newer.minLayover = 10min;
    newer.signOn = 15min;
    EXPECT_TRUE(labour::withNewerRules(project.rules, 1) == newer);
    EXPECT_TRUE(
        parseProject(QByteArray(old).replace("\"format_version\": 1", "\"format_version\": 2"), "p").rules ==
        newer);
}

TEST(ProjectFile, ARuleThatMakesNoSenseIsRefusedByName) {
    Project project = awkwardProject();
    project.rules = test::rulesWith("reduced_rests=3 days_off=1");
    const auto refusalWith = [&](const char* good, const char* bad) {
        return refusalOf([&] { parseProject(serializeProject(project).replace(good, bad), "p"); });
    };
    EXPECT_THAT(refusalWith("\"days_off\": 1", "\"days_off\": 8"),
                HasSubstr("p: The project is damaged: rules.days_off cannot be \"8\""));
    EXPECT_THAT(refusalWith("\"9:00\"", "\"12:00\""),
                HasSubstr("p: rules: reduced_rest cannot be 12:00: that is longer than rest"));
}

TEST(ProjectFile, FormatOneKeepsItsCrewsAndRoster) {
    const Project project = parseProject(readFile(test::fixturePath("format-1-roster.homeward")), "p");
    EXPECT_EQ(project.crews.at(0).absences.size(), 1U);
    const roster::Roster& stored = project.rosters[0];
    ASSERT_EQ(stored.roundTrips.size(), 2U);
    EXPECT_EQ(stored.crews[stored.roundTrips[0].crew].name, "Second");
    // The clocks go forward between the two mornings.
    EXPECT_EQ(stored.roundTrips[1].departs() - stored.roundTrips[0].departs(), std::chrono::hours(23));
    EXPECT_EQ(stored.network.zones[placeAt(A)].changes.size(), 1U);
}

TEST(Edits, AChangeAtAMonthsEndIsJudgedAgainstTheNextMonth) {
    Project project =
        test::projectOf({"Night 22:00 01:00", "Night 12:00 13:00"}, {"2 02:00 05:00", "3 14:00 15:00"});
    project.zone = "UTC";
    for (const QDate start : {QDate(2027, 1, 29), QDate(2027, 2, 1)}) {
        storeRoster(project, roster::makeRoster(test::orderOf(project, start, 3)));
    }
    ASSERT_TRUE(roster::check(project.rosters[1], project.rosters).empty());
    EXPECT_EQ(RosterReport(project.rosters[0], project).roundTripName(project.rosters[0].roundTrips.back()),
              "22:00+2");

    // The last night now ends seven hours before that crew's first noon.
    roster::Roster january = project.rosters[0];
    january.roundTrips.back().crew = project.rosters[1].roundTrips.front().crew;
    storeRoster(project, january);
    EXPECT_FALSE(roster::check(project.rosters[1], project.rosters).empty());
    const roster::Order order = test::orderOf(project, {2027, 2, 1}, 3);
    EXPECT_TRUE(
        roster::check(roster::repairRoster(project.rosters[1], order, order.start), project.rosters).empty());
}

/// With a roster for the first fortnight of February 2027.
Project rosteredProject() {
    Project project =
        test::projectOf({"101 06:00 08:00", "102 12:00 14:00"}, {"201 09:00 11:00", "202 15:00 17:00"});
    project.zone = "Europe/Kyiv";
    storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 2, 1}, 14)));
    return project;
}

TEST(Edits, ANewRosterReplacesOnlyItsOwnDays) {
    Project project = rosteredProject();
    changeRoster(project, 0, [](roster::Roster& each) { each.roundTrips.back().isLocked = true; });
    const roster::Roster old = project.rosters[0];
    const Solution solution = solve(test::requestOf(project));
    EXPECT_EQ(storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 2, 6}, 3))), 1);
    ASSERT_EQ(project.rosters.size(), 3);
    EXPECT_TRUE(project.rosters[0].roundTrips ==
                std::vector(old.roundTrips.begin(), old.roundTrips.begin() + 10));
    EXPECT_TRUE(project.rosters[2].roundTrips ==
                std::vector(old.roundTrips.begin() + 16, old.roundTrips.end()));

    for (const roster::Roster& part : project.rosters) {
        EXPECT_FALSE(test::isStale(part, project));
        EXPECT_LE(part.need().lowerBound, part.crewsUsed());
    }
    EXPECT_TRUE(parseProject(serializeProject(project), "p") == project);
}

TEST(Edits, AnImportInPlaceOfTheLineKeepsItsTerminalsAndItsTripsIds) {
    Project project = rosteredProject();
    test::nameTerminals(project, "Alder", "Brook");
    test::lineIn(project).overrules.bans = {{{{test::tripsFrom(project, Terminal::A)[0].id, {}},
                                              {test::tripsFrom(project, Terminal::B)[1].id, {}}}}};
    const Project old = project;
    Imported again = test::importedOf(test::projectOf(
        {"101 05:00 07:00", "102 06:00 08:00", "103 12:00 14:00"}, {"201 09:10 11:10", "202 15:00 17:00"}));
    takeImport(project, again, {.line = project.shown, .replaces = true});
    EXPECT_TRUE(test::namesOf(project) == test::namesOf(old) && project.zone == old.zone);
    EXPECT_GT(test::tripsFrom(project, Terminal::A)[0].id, test::tripsFrom(old, Terminal::B)[1].id);
    EXPECT_EQ(test::tripsFrom(project, Terminal::A)[1].id, test::tripsFrom(old, Terminal::A)[0].id);
    EXPECT_EQ(test::tripsFrom(project, Terminal::A)[2].id, test::tripsFrom(old, Terminal::A)[1].id);
    EXPECT_EQ(test::tripsFrom(project, Terminal::B)[0].id, test::tripsFrom(old, Terminal::B)[0].id);
    EXPECT_TRUE(test::lineIn(project).overrules == test::lineIn(old).overrules);

    again.lines[0].trips.out.clear();
    again.lines[0].trips.back.removeLast();
    project.feed = FeedSource{"feed.zip", {}};
    takeImport(project, again, {.line = project.shown, .replaces = true});
    EXPECT_TRUE(project.feed.has_value()) << "the other direction still comes from it";
    EXPECT_EQ(test::tripsFrom(project, Terminal::A).size(), 3);
    EXPECT_EQ(test::lineIn(project).overrules.count(), 0);
}

TEST(Edits, AnIllnessReachesEveryRosterAndOutlastsTheList) {
    Project project = rosteredProject();
    storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 2, 15}, 7)));
    const roster::Roster& next = project.rosters[1];
    const std::string name = next.crews[next.roundTrips[0].crew].name;
    addAbsence(project, next.crews[next.roundTrips[0].crew],
               {next.start - std::chrono::days(1), next.start, true});
    EXPECT_TRUE(nextRosterNeedsRepair(project, 0));

    const roster::Roster over = project.rosters[0];
    setCrews(project, {{name}}, {2027, 2, 15});
    EXPECT_TRUE(project.rosters[0] == over);
    EXPECT_FALSE(nextRosterNeedsRepair(project, 0));
}

TEST(Edits, ARepairSharesTheWorkAmongCrewsThatAreNewlyListed) {
    Project project = rosteredProject();
    setCrews(project, {{"North"}, {"South"}, {"East"}, {"West"}}, {2027, 1, 1});
    const roster::Order order = test::orderOf(project, {2027, 2, 1}, 14);
    const roster::Roster repaired = roster::repairRoster(project.rosters[0], order, order.start);
    std::map<std::string, int> shares;
    for (const roster::RosteredRoundTrip& roundTrip : repaired.roundTrips) {
        ++shares[repaired.crews[roundTrip.crew].name];
    }
    EXPECT_THAT(shares, testing::AllOf(testing::SizeIs(4), testing::Each(testing::Pair(testing::_, 7))));
}

TEST(ProjectFile, NoneIsWrittenThatIsTooLargeToOpen) {
    Project project = awkwardProject();
    test::tripsFrom(project, Terminal::A)[0].name = QString(limits::fileBytes, 'x');
    EXPECT_THAT(refusalOf([&] { serializeProject(project); }), HasSubstr("limit of 64 MB"));
}

TEST(ProjectFile, DamageAndNewerFormatsAreRefusedByName) {
    const QByteArray good = serializeProject(awkwardProject());
    const auto refusalWith = [&](const char* old, const char* changed) {
        return refusalOf([&] { parseProject(QByteArray(good).replace(old, changed), "p.homeward"); });
    };
    EXPECT_THAT(refusalWith("\"format_version\": 3", "\"format_version\": 4"),
                HasSubstr("p.homeward: The project is in format 4, from a newer"));
    EXPECT_THAT(refusalWith("\"0:45\"", "\"soon\""), HasSubstr("rules.min_layover cannot be \"soon\""));
    EXPECT_THAT(refusalWith("\"id\": 2", "\"id\": 1"),
                HasSubstr("company.lines[0].a_to_b[1].id cannot be \"1\""));
    EXPECT_THAT(refusalWith("\"b_to_a\"", "\"back\""), HasSubstr("company.lines[0].b_to_a is missing"));
    EXPECT_THAT(refusalOf([&] { parseProject(good.left(200), "p"); }), HasSubstr("damaged or cut short"));
    EXPECT_THAT(refusalOf([&] { parseProject(QByteArray(2'000'000, '['), "p"); }), HasSubstr("limit"));
}

#ifdef Q_OS_UNIX
TEST(Files, AFullDiskLeavesTheOldFileWhole) {
    const test::Scratch scratch;
    const QString path = scratch.write("p.homeward", "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    // The first fails only when it is flushed.
    const std::array refusals{refusalOf([&] { writeFile(path, QByteArray(500, 'x')); }),
                              refusalOf([&] { writeFile(path, QByteArray(500'000, 'x')); })};
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    EXPECT_THAT(refusals, testing::Each(HasSubstr("p.homeward: The file cannot be written")));
    EXPECT_EQ(readFile(path), "old");
    EXPECT_EQ(QDir(scratch.path("")).entryList(QDir::Files), QStringList{"p.homeward"});
}
#endif

TEST(TimetableExport, ImportsAgainUnchangedInBothLanguages) {
    const test::Scratch scratch;
    const Project project = awkwardProject();
    for (const QString& language : languages()) {
        useLanguage(language);
        writeFile(scratch.path("t.csv"), [&](QIODevice& device) {
            writeCsv(device, {true, language == "en" ? ',' : ';'}, timetableRows(project));
        });
        for (const QString& path :
             {scratch.path("t.csv"), scratch.write("t.xlsx", timetablesXlsx(project))}) {
            Project again;
            takeImport(again, importSheets({path}), {again.shown});
            EXPECT_EQ(timetableRows(again), timetableRows(project)) << path;
            EXPECT_TRUE(again == project) << path;
        }
    }
    useLanguage("en");
    EXPECT_THAT(readFile(scratch.path("t.csv")).toStdString(),
                testing::AllOf(testing::StartsWith("\xEF\xBB\xBF"), HasSubstr("\r\n'=1+1;"),
                               HasSubstr("\"'@Brook, West\"")));
}

TEST(Edits, RepeatDuplicateAndSort) {
    Project project = test::projectOf({"N09 22:30 23:45 Fri", "7 x 08:00"}, {"N11 06:00 07:00"});
    EXPECT_EQ(repeatTrip(project, test::wayFrom(project, A), 0, 1h, 45min), 2);
    duplicateTrips(project, test::wayFrom(project, A), {0});
    sortTrips(project, test::wayFrom(project, A), TripField::Departs, Qt::AscendingOrder);
    EXPECT_EQ(test::textsOf(test::tripsFrom(project, Terminal::A)),
              (QStringList{"N12 00:30 01:45 Sat", "N09 22:30 23:45 Fri", "N13 22:30 23:45 Fri",
                           "N10 23:30 00:45 Fri", "7 x 08:00"}));
}

} // namespace
} // namespace homeward
