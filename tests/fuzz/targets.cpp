#include "fuzz/targets.h"

#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"
#include "formats/zip_reader.h"
#include "import/feeds/feed_company.h"
#include "import/feeds/feed_line.h"
#include "import/feeds/whole_trips.h"
#include "import/sheets/company_sheets.h"
#include "import/sheets/trips.h"
#include "import/tables/crew_list.h"
#include "import/tables/holidays.h"
#include "import/tables/holidays_ics.h"
#include "import/tables/matrix_file.h"
#include "import/tables/rota_table.h"
#include "import/tables/travel_table.h"
#include "labour/rule_choices.h"
#include "project/company_edits.h"
#include "project/edits.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/record/closing.h"
#include "project/record/fact_edits.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "report/roster_exports.h"
#include "rota/checker.h"
#include "rota/figures.h"
#include "support/companies.h"
#include "support/lines.h"
#include "support/rosters.h"
#include "support/rota_town.h"
#include "support/scratch.h"
#include "support/weeks.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/limits.h"

#include <stdexcept>

namespace homeward::test {
namespace {

// A changed byte in a zip only breaks its checksum, so archives are fuzzed unpacked: names and contents in
// turn, with this between them.
constexpr char partSeparator = '\f';

QByteArray joined(const Entries& entries) {
    QByteArrayList parts;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        parts << entry.key().toUtf8() << entry.value();
    }
    return parts.join(partSeparator);
}

QByteArray unpacked(const QString& fixture) {
    ZipReader zip(fixturePath(fixture), limits::unpackedBytes);
    Entries entries;
    for (const QString& name : zip.entries()) {
        if (!name.endsWith(".png") && !name.contains("theme") && !name.endsWith('/')) {
            entries[name] = zip.read(name);
        }
    }
    return joined(entries);
}

QString zipped(const QByteArray& bytes) {
    static const Scratch scratch;
    const QByteArrayList parts = bytes.split(partSeparator);
    Entries entries{{"other", {}}};
    for (qsizetype index = 0; index + 1 < std::min<qsizetype>(parts.size(), 60); index += 2) {
        entries[QString::fromLatin1(parts[index].left(100).toPercentEncoding("/[]"))] = parts[index + 1];
    }
    return scratch.zip("input.zip", entries);
}

/// What a reader lets through, the solver must take and the project file must keep.
void use(const Project& project) {
    const QByteArray saved = serializeProject(project);
    try {
        parseProject(saved, "saved");
    } catch (const Refusal& refusal) {
        throw std::logic_error(refusal.what());
    }
    if (test::obstaclesIn(project).isEmpty() &&
        test::tripsFrom(project, Terminal::A).size() + test::tripsFrom(project, Terminal::B).size() < 60) {
        solve(test::requestOf(project));
    }
    for (const roster::Roster& stored : project.rosters) {
        const RosterReport report(stored, project);
        rosterJson(report);
        legRows(report);
        payrollRows(report);
        report.summary();
    }
}

void useLine(const Imported& line) {
    refuseIfAny(line.errors);
    Project project;
    takeImport(project, line, {project.shown});
    use(project);
}

void useCompany(const Imported& company) {
    refuseIfAny(company.errors);
    Project project;
    takeImport(project, company);
    mergeLikePlaces(project);
    use(project);
}

QByteArray corpus(const QString& name) {
    return readFile(SOURCE_FOLDER "/tests/corpus/" + name + ".csv");
}

void readSheets(const QByteArray& bytes) {
    const std::vector books{readWorkbook(bytes, "input")};
    useLine(readTrips(books, findLayout(books, {}), {}).imported);
}

void readRoutes(const QByteArray& bytes) {
    Imported company = companyOfSheets({readWorkbook(bytes, "input")});
    for (const ImportedLine& line : std::as_const(company.lines)) {
        refuseIfAny(line.errors);
        company.depots = {line.origins.out};
    }
    useCompany(company);
}

void readTravel(const QByteArray& bytes) {
    Project project = companyOf({"1 Alder Brook 6:00 7:00", "2 Cove Cove 6:00 7:00"}, {"Alder"});
    setTravelTimes(project, readTravelTable(readWorkbook(bytes, "input"), {"Alder", "Brook", "Cove"}).times);
    use(project);
}

void readZippedSheets(const QByteArray& bytes) {
    readSheets(readFile(zipped(bytes)));
}

void readFeed(const QByteArray& bytes) {
    const gtfs::Feed feed(zipped(bytes));
    const gtfs::LineChoice choice{{feed.places.resolve("Alder"), feed.places.resolve("b")}, {2027, 1, 13}};
    gtfs::servedFrom(feed, choice.stops.out);
    useCompany(gtfs::companyOfFeed(feed, gtfs::findWholeTrips(feed), {{choice.stops.out}, choice.date}));
    useLine(gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, choice.stops), choice));
}

void readTimes(const QByteArray& bytes) {
    using enum NumberStyle;
    const QString text = QString::fromUtf8(bytes);
    timeShape(Cell::ofText(text));
    for (const NumberStyle style : {Clock, DayFractions, Hours, WholeMinutes}) {
        const auto time = parseTime(text, style);
        for (const Minutes value :
             {time ? time->time : Minutes(0), parseLength(text, style).value_or(Minutes(0))}) {
            if (value < Minutes(0) || value > longestTime) {
                throw std::logic_error("a time is out of range");
            }
        }
    }
}

void readDays(const QByteArray& bytes) {
    daysInTitle(QString::fromUtf8(bytes));
    if (dayReadings(QString::fromUtf8(bytes)).contains(Weekdays())) {
        throw std::logic_error("a pattern has no day");
    }
}

void readCrews(const QByteArray& bytes) {
    Project project;
    project.crews = readCrews(readDelimited(QString::fromUtf8(bytes), {"input"}),
                              Workplaces(Project{.places = {{"Alder"}, {"Brook"}}}))
                        .crews;
    use(project);
}

void readRota(const QByteArray& bytes) {
    static const rota::Week week = townWeek(4);
    for (const rota::Rota& rota :
         readRotaTables(readWorkbook(bytes, "input"), {{week.depot(), week}}, rota::Kind::Rotating, monday)
             .rotas) {
        rota::check(rota, week);
        rota::figuresOf(rota, week);
    }
}

void readHolidayFile(const QByteArray& bytes) {
    Project project;
    project.holidays = (isIcsCalendar(bytes) ? readIcsHolidays(bytes, "input", "Europe/Kyiv")
                                             : readHolidays(readWorkbook(bytes, "input")))
                           .holidays;
    use(project);
}

QByteArray fullFeed() {
    Entries feed = smallFeed();
    feed["frequencies.txt"] = "trip_id,start_time,end_time,headway_secs\nout,6:00:00,7:00:00,1800\n";
    feed["calendar_dates.txt"] = "service_id,date,exception_type\nwork,20270112,2\n";
    return joined(feed);
}

QByteArray projectWithRoster() {
    Project project = parseProject(readFile(fixturePath("format-1.homeward")), "seed");
    setZonesOfLine(project, "Europe/Kyiv", "Europe/Kyiv");
    project.changeLaw(Preset::EuWorkingTime);
    project.holidays[fromQDate({2027, 3, 29})] = {"Fair"};
    setField(test::tripsFrom(project, Terminal::A)[0], TripField::ExceptDates, "2027-03-27");
    project.rules = labour::withSuggestedConditions(project.rules);
    storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 3, 27}, 3)));
    return serializeProject(project);
}

QByteArray townWithRota() {
    Project project = rotaTown(5);
    addRoster(project, DateRange::of(monday));
    const Moment noon = Zone().startOf(monday) + oneDay / 2;
    putExtra(project, {.title = "Club", .depot = project.crews[0].depot, .time = {noon, noon + Minutes(60)}},
             noon);
    recordRun(project, runsOn(project.rosters, monday).at(0), {Minutes(5), Minutes(40), "Snow"});
    recordShift(project, 0,
                RosterReport(project.rosters[0], project).shifts(project.rosters[0].roundTrips[0].crew).at(0),
                {"-10", "+20"});
    setBuses(project, {{"Red", project.crews[0].depot, {monday}}});
    publishRoster(project, 0, noon);
    return serializeProject(project);
}

QByteArray companyWithRoster() {
    Project project = companyOf(
        {"1 Alder Brook 6:00 7:00", "2 Brook Alder 8:00 9:00", "3 Brook Cove 6:00 7:00"}, {"Alder"});
    setTravelTime(project, "Alder", "Cove", Minutes(30));
    storeRoster(project, roster::makeRoster(test::orderOf(project, {2027, 3, 27}, 1)));
    return serializeProject(project);
}

} // namespace

std::vector<FuzzTarget> fuzzTargets() {
    const auto sample = [](const char* name) { return readFile(samplePath(name)); };
    const auto fixture = [](const char* name) { return readFile(fixturePath(name)); };
    return {
        {"tables",
         [](const QByteArray& bytes) { readWorkbook(bytes, "input"); },
         {sample("day-out.csv"), "sep=;\r\n\"a\"\"b\";\xD0\xE5\xE9\xF1\r\n",
          QByteArray("\xFF\xFE"
                     "6\0:\0\t\0",
                     8)}},
        {"times", readTimes, {"6:30 PM", "01:10 +1*", "2027-01-04 06:30:15", "6h30", "0.25", "335 min"}},
        {"days",
         readDays,
         {"Mon-Fri, Sun", "щодня крім нд", "1234567", "täglich außer So", "Kyiv – Lviv (weekdays)"}},
        {"layouts",
         readSheets,
         {sample("stops.csv"), sample("weekly-out.csv"), corpus("boards-by-days"), corpus("calls-with-trips"),
          corpus("days-over-groups"), corpus("every-30-minutes"), corpus("headways"),
          corpus("hours-and-minutes"), corpus("lists-of-stops"), corpus("loop-asked"), corpus("pm-heading"),
          corpus("seasons-asked"), corpus("unknown-words-of-a-round"), corpus("sides-that-share-days"),
          corpus("days-on-the-first-call"),
          "trip,departs,arrives,days,first date,last date,except dates,extra "
          "dates\n1,6:00,8:00,Mon-Fri,2027-02-01,30 June 2027,\"8-14 Feb 2027, 3.5.2027\",2027-02-06\n",
          "from,to,departs,arrives,days\nAlder,Brook,6:30,9:00*,1-5\nBrook,Alder,10.00,12.30,Sun\n* Fridays "
          "only\n",
          "Alder – Brook "
          "(weekdays)\nTrip,1,2,,3\n6:00,7:00,Alder,12:00,13:00\n-,8:00,Mid,11:00,|\n8:00,9:00,Brook,10:00,"
          "11:00\n"}},
        {"routes", readRoutes, {sample("company.csv"), corpus("boards-of-routes"), corpus("loop-asked")}},
        {"travel",
         readTravel,
         {"from,to,minutes\nAlder,brook,45\nBrook,Cove,1:05\n",
          ",Alder,Brook\nBrook,0:45,\nCove,1:05,0:20\n"}},
        {"xlsx", readZippedSheets, {unpacked("features.xlsx"), unpacked("as-seen.xlsx")}},
        {"ods", readZippedSheets, {unpacked("features.ods"), unpacked("as-seen.ods")}},
        {"xls", readSheets, {fixture("features.xls"), fixture("as-seen.xls")}},
        {"gtfs", readFeed, {joined(smallFeed()), fullFeed()}},
        {"projects",
         [](const QByteArray& bytes) { use(parseProject(bytes, "input")); },
         {fixture("format-1.homeward")},
         [] {
             return QByteArrayList{projectWithRoster(), companyWithRoster(), townWithRota()};
         }},
        {"crews",
         readCrews,
         {"name,depot,leave,sick\nOne,A,2027-02-08..2027-02-14,\nTwo,Brook,,\"3.2.2027, 2027-02-05\"\n",
          "name;depot;leave;;joins\n;;from;to\nOne;A;8 Feb 2027;14/02/2027;46000\n;;1-3 March 2027\n",
          "May 2027\nName,Depot,1,2,3,4,5,6,7\nOne,A,L\n\nJune 2027\nName,Depot,1,2,3,4,5,6,7\nOne,A,,S\n",
          "Date,One,Two\n2027-02-15,L,\n2027-02-16,L,S\n2027-02-17,,\n",
          "Leave 2027\nName,Leave,When,Status\nBrook depot\nOne,8 Feb,PM,Not approved\nTwo,,,Left\nTotal\n",
          "staff number,name,depot,hours,wishes\n1,One,A,37.5,2027-02-03\n2,One,B,10,\n",
          "name,max hours,works "
          "on,earliest,latest,nights,phone,leave\nOne,16,Mon-Fri,6:30,25:00,no,012,2027-02-03 am\n"}},
        {"rotas",
         readRota,
         {"crew,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nOne,1,2 09:30,off,spare,3,1,\n", "1\t1\t-\t2\t2\tв\tр\n"}},
        {"holidays",
         readHolidayFile,
         {"date,until,name,runs as\n2027-12-24,,Eve,Sat\n25 Dec 2027,26.12.2027,Feast,none\n",
          "BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nDTSTART;VALUE=DATE:20270503\r\nDTEND;VALUE=DATE:20270505\r\n"
          "RRULE:FREQ=YEARLY;BYMONTH=5;BYDAY=1MO;COUNT=3\r\nSUMMARY:May\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"}},
        {"matrices",
         [](const QByteArray& bytes) { assignment::solve(readMatrix(bytes, "input")); },
         {sample("paper-matrix.csv"), "1 inf\n-2147483646 ∞\n"}},
    };
}

} // namespace homeward::test
