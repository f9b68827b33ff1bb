#include "cli/subcommands.h"

#include "labour/rulebook.h"
#include "text/keys.h"
#include "text/rule_values.h"
#include "text/rule_words.h"

namespace homeward::cli {
namespace {

Flags ruleFlags() {
    const std::array groups{"Rules (lengths are H:MM, and override the preset)", "Law",
                            "Allowances (off unless asked for)", "Conditions (off unless asked for)",
                            "Agreement (for duties)"};
    const std::array values{"H:MM", "H:MM|none", "HH:MM", "N", ""};
    QStringList keys;
    std::ranges::transform(presetsByLaw, std::back_inserter(keys), rulesKey);
    Flags flags{
        {"--rules", "PRESET",
         keys.join(", ").toStdString() +
             ". Default: basic. The eu presets are for routes of over 50 km, gb-domestic for shorter ones, "
             "and ua for all within Ukraine. It replaces all of a project's rules, its conditions too.",
         groups.front()},
        {"--depot", "DEPOT", "Where crews may belong: A, B or either (default).", groups.front()}};
    for (const labour::Rule& rule : labour::rulebook()) {
        flags.push_back({ruleFlag(rule).toStdString(), values.at(static_cast<std::size_t>(rule.kind)),
                         std::string(rule.title) + ". " + rule.explanation,
                         groups.at(static_cast<std::size_t>(rule.group))});
    }
    return flags;
}

Flags lineFlags() {
    const std::string line = "The line";
    const std::string company = "A company";
    const std::string sheets = "Sheets that need help";
    return ruleFlags() +
           Flags{
               {"--gtfs", "FEED", "Takes the line from a GTFS zip or folder.", line},
               {"--from", "STOP", "Terminal A. In a feed: ids or names, split by commas.", line},
               {"--to", "STOP", "Terminal B.", line},
               {"--agency", "ID", "Takes only this operator's trips from a feed. May be repeated.", line},
               {"--route", "ID", "Takes only this route's trips, by id or short name. May be repeated.",
                line},
               {"--date", "YYYY-MM-DD",
                "Picks the plan's week, and fixes the zones' offsets. Default: --start, else today.", line},
               {"--holidays", "FILE",
                "A table of date, name and runs as, or an ICS calendar. May be repeated.", line},
               {"--zone-a", "ZONE", "A's time zone, such as Europe/Kyiv, or that of a whole company.", line},
               {"--zone-b", "ZONE", "B's time zone. One zone alone serves both terminals.", line},
               {"--zone", "PLACE=ZONE",
                "The time zone of one place, such as Lviv=Europe/Kyiv. May be repeated.", line},
               {"--name-a", "NAME", "What to call terminal A.", line},
               {"--name-b", "NAME", "What to call terminal B.", line},
               {"--depots", "X,Y",
                "Plans the whole input as a company with these depots: places, or a feed's stops.", company},
               {"--travel", "FILE", "A table of from, to and time, for the transfers between places.",
                company},
               {"--place-radius", "METRES",
                "How near a feed's stops must be to make one place. Default: 1000, and 300 for duties.",
                company},
               {"--merge-places", "",
                "Names that differ only by case, accents or spaces are one place. This is the default.",
                company},
               {"--travel-time", "H:MM", "For timetables that list departures only.", sheets},
               {"--sheet", "NAME", "Reads only this sheet, by name or number. May be repeated.", sheets},
               {"--range", "A1:C9", "Reads only these cells. Given twice: the way out, then back.", sheets},
               {"--trips", "SHAPE",
                "A trip is a row (down) or a column (across), every time is a departure (boards), or every "
                "row a call (calls).",
                sheets},
               {"--columns", "LIST", "Such as trip=A,departure=B,arrival=C. Numbers name rows.", sheets},
               {"--where", "COLUMN=VALUE",
                "Reads only the rows with this value, such as Line=7. May be repeated.", sheets},
               {"--runs", "DAYS", "The days of trips that name none, such as Mon-Fri.", sheets},
               {"--day-code", "CODE=DAYS",
                "What a code of days means, such as D=Mon-Fri or Eve=2027-12-24. May be repeated.", sheets},
               {"--season", "TITLE=DATES",
                "The dates of the tables under a title, such as Summer=2027-06-01..2027-08-31. May be "
                "repeated.",
                sheets},
               {"--date-order", "dmy|mdy",
                "How to read 03/02/2027, if the file's other dates do not show it.", sheets},
               {"--numbers", "STYLE", "What bare numbers are: clock, days, hours or minutes.", sheets},
               {"--as-read", "", "Takes trips that look odd as they were read.", sheets},
               {"--answers", "PROJECT", "Reads each file as that project read one of the same shape.",
                sheets},
               {"--encoding", "NAME", "Such as windows-1251.", sheets},
           };
}

Flags paperFlags() {
    const std::string paper = "Paper and calendars";
    return {
        {"--print", "SHEETS",
         "For a PDF: any of wall, crews, day, signon, inspector, changes, since and plan, split by commas.",
         paper},
        {"--day", "YYYY-MM-DD", "The date of the day sheet and of the signing-on list.", paper},
        {"--paper", "a4|a3|letter", "Default: a4.", paper},
        {"--calendars", "FOLDER", "Writes a calendar for each crew.", paper}};
}

Flags dutyFlags() {
    return {
        {"--reliefs", "P,Q", "Where crews may change, besides the depots. Default: every place."},
        {"--break-places", "P,Q", "Where a meal may be, besides the depots. Default: every relief place."},
        {"--present", "FILE", "The present duties: a table of duty and trip, run_events.txt or runcut.txt."},
        {"--keep-blocks", "", "The trips of each block in the timetable stay together."},
        {"--keep-duties", "", "Takes the timetable's duties as they are."},
        {"--round-trips", "", "Every line is worked by round trips, which are never cut."}};
}

Subcommand dutiesCommand(const Flags& ofInput) {
    return {"duties",
            "Makes a day's blocks and numbered duties, at the least cost that it finds.",
            cutDuties,
            "",
            dutyFlags() +
                Flags{{"--replan", "", "Makes a project's duties again, but for those that are locked."},
                      {"--feed-trips", "FILE",
                       "Also writes the feed's trips.txt, with these blocks as block_id."},
                      {"--print", "SHEETS", "For a PDF: any of list, cards and boards, split by commas."}} +
                ofInput,
            "  homeward-cli duties town.csv --depots Garage --travel travel.csv --date 2027-02-03 "
            "--min-layover 0:05\n"
            "  homeward-cli duties town.homeward --date 2027-02-06 --output saturday.pdf"};
}

Subcommand rotaCommand(const Flags& ofInput) {
    return {"rota",
            "Puts a week's duties into the fewest rows that it finds, or checks your own rota.",
            showRotas,
            "",
            Flags{{"--start", "YYYY-MM-DD", "A date in its first week."},
                  {"--rota", "rotating|fixed",
                   "Whether the crews move down a row each Monday. Default: rotating."},
                  {"--crews", "FILE", "The crews, with their terms. Default: one for each row."},
                  {"--ours", "FILE", "Takes your present rota, from a sheet with a column for each weekday."},
                  {"--replan", "", "Makes a project's rotas again, but for their locked rows."}} +
                dutyFlags() + ofInput,
            "  homeward-cli rota town.homeward --start 2027-02-01 --days-off 2 --output rota.pdf\n"
            "  homeward-cli rota town.homeward --ours rota.xlsx --output town.homeward"};
}

Subcommand recordCommand() {
    const std::string facts = "What happened";
    const std::string work = "Hires and other work";
    const std::string buses = "Buses";
    const std::string pay = "Pay";
    return {
        "record",
        "Notes what happened on a date, and publishes or closes its roster.",
        record,
        "PROJECT",
        {{"--date", "YYYY-MM-DD", "The date that the other flags are about."},
         {"--late", "TRIP=+40", "A run's delay, or its real times as LEFT..ARRIVED. May be repeated.", facts},
         {"--hold", "", "Holds the crew's next trips, where that mends a breach.", facts},
         {"--shift", "CREW=ON..OFF", "A real sign-on and sign-off. Either may be left out. May be repeated.",
          facts},
         {"--signed-on", "CREW", "Ticks a crew on the signing-on list. May be repeated.", facts},
         {"--note", "TEXT", "For the runs, the shifts or the work of this call.", facts},
         {"--reason", "TEXT", "For the breaches that this call makes.", facts},
         {"--swap", "CREW=CREW", "Two crews exchange their work of the date, or of --dates."},
         {"--dates", "DATES", "Such as 2027-02-03,2027-02-05."},
         {"--outside", "WORK=NAME", "Gives a duty, a hire or a trip's round trip to an outside driver."},
         {"--told", "CREW", "The crew knows of its changes. May be repeated."},
         {"--hire", "CUSTOMER", "Adds a private hire.", work},
         {"--work", "TITLE", "Adds other work, such as training.", work},
         {"--times", "BEGINS..ENDS",
          "Of the work, or of a hire's way there. Write the next day like 01:30+1.", work},
         {"--back", "BEGINS..ENDS", "A hire's way back.", work},
         {"--from", "PLACE", "Where the party is met.", work},
         {"--to", "PLACE", "Where it goes.", work},
         {"--waits", "", "The crew and the bus wait with the party. This is the default.", work},
         {"--approach", "H:MM", "From the depot to the party.", work},
         {"--breaks", "H:MM", "On each way.", work},
         {"--crew", "NAME", "Who does it. Default: any crew that can.", work},
         {"--base", "DEPOT", "Default: the crew's depot, or the first.", work},
         {"--remove", "NUMBER", "Takes a hire or other work away.", work},
         {"--bus", "NAME=DEPOT", "Lists a bus. May be repeated.", buses},
         {"--off-road", "BUS=DATES", "May be repeated.", buses},
         {"--give-bus", "BLOCK=BUS", "The block is named as the answer lists it.", buses},
         {"--wage", "AMOUNT", "For an hour.", pay},
         {"--currency", "TEXT", "Such as GBP.", pay},
         {"--premiums", "LIST", "In per cent, such as overtime=50,night=20,weekend=10,holiday=100.", pay},
         {"--credit-holidays", "", "No hours are owed on a holiday.", pay},
         {"--publish", "", "Keeps the date's roster as it is handed out."},
         {"--close", "", "Nothing in that roster can change until it is opened again."},
         {"--reopen", "", "Opens it again."}},
        "  homeward-cli record line.homeward --date 2027-02-03 --late 101=+40 --hold --output line.homeward\n"
        "  homeward-cli record line.homeward --date 2027-02-05 --work Medical --crew A1 --times "
        "09:00..11:00\n"
        "  homeward-cli record line.homeward --date 2027-02-01 --close --output line.homeward"};
}

} // namespace

std::vector<Subcommand> subcommands() {
    const Flags objective{{"--objective", "WHAT", "Minimises the longest (default) or the total."}};
    const Flags search{
        {"--search", "HOW", "fast (default), or paper to follow the paper and report its steps."}};
    const Flags ways{
        {"--fit-crews", "", "Takes the shortest plan that the listed crews are found to cover."},
        {"--fewest-crews", "", "Takes the plan within --max-away that is found to need the fewest crews."}};
    return {
        {"solve", "Pairs the trips, and proves that nothing shorter exists.", solve, "",
         objective + search + lineFlags(),
         "  homeward-cli solve out.csv back.csv --rules eu\n"
         "  homeward-cli solve line.xlsx --max-away 26:00 --output plan.csv\n"
         "  homeward-cli solve --gtfs feed.zip --from Kyiv --to Poltava --date 2027-02-01"},
        {"matrices", "Prints the time away of every pair, from each depot and from the better.", matrices, "",
         lineFlags(), "  homeward-cli matrices out.csv back.csv --format csv"},
        {"assign", "Solves the minimax assignment on a bare matrix of whole numbers.", assign, "MATRIX",
         objective + search, "  homeward-cli assign samples/paper-matrix.csv --search paper"},
        {"tradeoff", "Lists the plans that trade the longest time away against the total.", tradeoff, "",
         lineFlags(), "  homeward-cli tradeoff line.homeward"},
        {"advise", "Finds the retimings of one trip that would help most.", advise, "",
         Flags{{"--within", "H:MM", "The largest move. Default: 0:30."}} + objective + lineFlags(),
         "  homeward-cli advise out.csv back.csv --within 1:00"},
        dutiesCommand(objective + lineFlags()),
        rotaCommand(objective + lineFlags()),
        {"roster", "Gives the round trips of some dates to crews, with the fewest crews.", roster, "",
         Flags{{"--start", "YYYY-MM-DD", "The first date."},
               {"--days", "N", "How many days. Default: a month."},
               {"--crews", "FILE", "Rows of name, depot, leave and sick days. Default: as few as will do."},
               {"--crew", "NAME", "Limits the output to one crew."},
               {"--payroll", "", "Gives the hours of each crew and date, as text, CSV or XLSX."},
               {"--company-name", "NAME", "Printed on each sheet."},
               {"--carrier", "TEXT", "The company's code and address, for the inspector."},
               {"--by-week", "", "The payroll has a row for each week."},
               {"--published", "", "Reads the roster as it was published."},
               {"--duties", "", "The crews work numbered duties."},
               {"--rota", "rotating|fixed",
                "The same, by a rota. With no crew list there is a crew for each row."}} +
             dutyFlags() + ways + paperFlags() + objective + lineFlags(),
         "  homeward-cli roster out.csv back.csv --rules eu --start 2027-02-01 --days 28\n"
         "  homeward-cli roster company.csv --depots Alder,Brook --travel travel.csv --start 2027-02-01\n"
         "  homeward-cli roster town.homeward --rota rotating --start 2027-02-01\n"
         "  homeward-cli roster line.homeward --start 2027-02-01 --output february.pdf\n"
         "  homeward-cli roster line.homeward --start 2027-02-01 --payroll --output hours.xlsx\n"
         "  homeward-cli roster line.homeward --start 2027-02-01 --calendars calendars"},
        {"repair", "Mends a stored roster with the fewest changes that it finds.", repair, "PROJECT",
         Flags{{"--from", "YYYY-MM-DD", "The first date that may change."},
               {"--sick", "NAME=DATE..DATE", "A crew is ill, by name or staff number. May be repeated."},
               {"--cancel", "TRIP=DATE", "A trip does not run on a date. May be repeated."},
               {"--retime", "TRIP=+MINUTES", "Moves a trip on all its dates from then on. May be repeated."},
               {"--carried", "TRIP=NAME",
                "Names the crew of a run that is carried into a first roster. May be repeated."},
               {"--crews", "FILE", "A new list of crews."},
               {"--date-order", "dmy|mdy", "How to read 03/02/2027 in that list."},
               {"--replan", "",
                "Takes the round trips from a new plan, which may change many. The next two do so too."}} +
             ways + paperFlags(),
         "  homeward-cli repair line.homeward --from 2027-02-08 --sick A1=2027-02-08..2027-02-10\n"
         "  homeward-cli repair line.homeward --from 2027-02-08 --retime 101=+5 --output line.homeward"},
        recordCommand(),
        {"convert", "Shows the trips as they were read, or saves them as CSV, XLSX or a project.", convert,
         "",
         Flags{{"--blank", "", "Writes a workbook to fill in, with a sheet for trips and one for crews."}} +
             objective + lineFlags(),
         "  homeward-cli convert operator.xls\n"
         "  homeward-cli convert out.csv back.csv --rules eu --output line.homeward"},
        {"stops",
         "Lists the routes and stops of a GTFS feed.",
         stops,
         "FEED",
         {{"--from", "STOP", "Lists only the stops that are served directly from this one."},
          {"--agency", "ID", "Lists only this operator's routes. May be repeated."},
          {"--route", "ID", "Lists only this route. May be repeated."}},
         "  homeward-cli stops feed.zip --from Kyiv"},
    };
}

Flags withTableFlags(Flags flags) {
    const std::string group = "Tables that need help";
    for (const std::string table : {"--crews", "--holidays", "--travel", "--present", "--ours"}) {
        if (std::ranges::count(flags, table, &Flag::name) == 0) {
            continue;
        }
        flags = flags + Flags{{table + "-sheet", "NAME", "Reads only this sheet. May be repeated.", group},
                              {table + "-header", "ROW", "The row of the header, or 0 for none.", group},
                              {table + "-encoding", "NAME", "Such as windows-1251.", group},
                              {table + "-roles", "ROLE=COLUMN,...",
                               "What columns hold. An unknown role lists the known ones.", group}};
        if (table == "--crews") {
            flags =
                flags + Flags{{"--crews-depot", "DEPOT", "For crews that name none.", group},
                              {"--crews-mark", "MARK=WHAT",
                               "What a mark in a grid of days is: leave, sick or work.", group},
                              {"--crews-month", "YYYY-MM", "For a grid whose days are bare numbers.", group}};
        }
    }
    return flags;
}

} // namespace homeward::cli
