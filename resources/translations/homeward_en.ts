<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… and %n more.</numerusform>
            <numerusform>… and %n more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) from %1 to %2, which are not the two terminals.</source>
        <translation>
            <numerusform>Left out: %n trip from %1 to %2, which are not the two terminals.</numerusform>
            <numerusform>Left out: %n trips from %1 to %2, which are not the two terminals.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This row has %n cell(s), and the first has %1. Write inf for a forbidden cell.</source>
        <translation>
            <numerusform>This row has %n cell, and the first has %1. Write inf for a forbidden cell.</numerusform>
            <numerusform>This row has %n cells, and the first has %1. Write inf for a forbidden cell.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a week, %n round trip(s)</source>
        <translation>
            <numerusform>a week, %n round trip</numerusform>
            <numerusform>a week, %n round trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a day, %n round trip(s)</source>
        <translation>
            <numerusform>a day, %n round trip</numerusform>
            <numerusform>a day, %n round trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) in the feed</source>
        <translation>
            <numerusform>%n trip in the feed</numerusform>
            <numerusform>%n trips in the feed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 a week: %2</source>
        <translation>
            <numerusform>%n trip, %1 a week: %2</numerusform>
            <numerusform>%n trips, %1 a week: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Shift %n trip(s)</source>
        <translation>
            <numerusform>Shift %n trip</numerusform>
            <numerusform>Shift %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Adds %n trip(s), the last at %1.</source>
        <translation>
            <numerusform>Adds %n trip, the last at %1.</numerusform>
            <numerusform>Adds %n trips, the last at %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>delete %n trip(s)</source>
        <translation>
            <numerusform>delete %n trip</numerusform>
            <numerusform>delete %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>duplicate %n trip(s)</source>
        <translation>
            <numerusform>duplicate %n trip</numerusform>
            <numerusform>duplicate %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>shift %n trip(s)</source>
        <translation>
            <numerusform>shift %n trip</numerusform>
            <numerusform>shift %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), repeating weekly</source>
        <translation>
            <numerusform>%n trip, repeating weekly</numerusform>
            <numerusform>%n trips, repeating weekly</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), repeating daily</source>
        <translation>
            <numerusform>%n trip, repeating daily</numerusform>
            <numerusform>%n trips, repeating daily</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Take %n departure(s) from %1.</source>
        <translation>
            <numerusform>Take %n departure from %1.</numerusform>
            <numerusform>Take %n departures from %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Between them they have only %n partner(s) that would bring a crew home sooner.</source>
        <translation>
            <numerusform>Between them they have only %n partner that would bring a crew home sooner.</numerusform>
            <numerusform>Between them they have only %n partners that would bring a crew home sooner.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Between them they are allowed only %n partner(s).</source>
        <translation>
            <numerusform>Between them they are allowed only %n partner.</numerusform>
            <numerusform>Between them they are allowed only %n partners.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s)</source>
        <translation>
            <numerusform>%n crew</numerusform>
            <numerusform>%n crews</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) uncovered</source>
        <translation>
            <numerusform>%n round trip uncovered</numerusform>
            <numerusform>%n round trips uncovered</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more crew(s) needed</source>
        <translation>
            <numerusform>%n more crew needed</numerusform>
            <numerusform>%n more crews needed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) for which the feed has no dates, such as %1.</source>
        <translation>
            <numerusform>Left out: %n trip for which the feed has no dates, such as %1.</numerusform>
            <numerusform>Left out: %n trips for which the feed has no dates, such as %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>They cost no crew: %1 takes %n crew(s) either way.</source>
        <translation>
            <numerusform>They cost no crew: %1 takes %n crew either way.</numerusform>
            <numerusform>They cost no crew: %1 takes %n crews either way.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>They cost %n more crew(s): %1 takes %2 with them, and %3 without.</source>
        <translation>
            <numerusform>They cost %n more crew: %1 takes %2 with them, and %3 without.</numerusform>
            <numerusform>They cost %n more crews: %1 takes %2 with them, and %3 without.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more trip(s): %1.</source>
        <translation>
            <numerusform>The same goes for %n more trip: %1.</numerusform>
            <numerusform>The same goes for %n more trips: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The bus runs on past %1, or comes from beyond it, on %n trip(s) such as %2. The crew needs a relief there.</source>
        <translation>
            <numerusform>The bus runs on past %1, or comes from beyond it, on %n trip: %2. The crew needs a relief there.</numerusform>
            <numerusform>The bus runs on past %1, or comes from beyond it, on %n trips such as %2. The crew needs a relief there.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This is a loop of %n full round(s) from %1, and a line has two terminals. At which stop does it turn back? The stops are: %2.</source>
        <translation>
            <numerusform>This is a loop of %n full round from %1, and a line has two terminals. At which stop does it turn back? The stops are: %2.</numerusform>
            <numerusform>This is a loop of %n full rounds from %1, and a line has two terminals. At which stop does it turn back? The stops are: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is read as %n more trip(s).</source>
        <translation>
            <numerusform>%1 is read as %n more trip.</numerusform>
            <numerusform>%1 is read as %n more trips.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and %n more of this kind, from here on.</source>
        <translation>
            <numerusform>… and %n more of this kind, from here on.</numerusform>
            <numerusform>… and %n more of this kind, from here on.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) unlike the usual plan, to fit the days around it</source>
        <translation>
            <numerusform>%n round trip unlike the usual plan, to fit the days around it</numerusform>
            <numerusform>%n round trips unlike the usual plan, to fit the days around it</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) unlike the usual plan</source>
        <translation>
            <numerusform>%n round trip unlike the usual plan</numerusform>
            <numerusform>%n round trips unlike the usual plan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No trip takes a crew there or back within the rules for %n run(s), such as %1 on %2.</source>
        <translation>
            <numerusform>No trip takes a crew there or back within the rules for %n run, such as %1 on %2.</numerusform>
            <numerusform>No trip takes a crew there or back within the rules for %n runs, such as %1 on %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>cancel %n trip(s) on %1</source>
        <translation>
            <numerusform>cancel %n trip on %1</numerusform>
            <numerusform>cancel %n trips on %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dates of %n trip(s)</source>
        <translation>
            <numerusform>Dates of %n trip</numerusform>
            <numerusform>Dates of %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 runs in the week of %2: %3</source>
        <translation>
            <numerusform>%n trip, %1 runs in the week of %2: %3</numerusform>
            <numerusform>%n trips, %1 runs in the week of %2: %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>change the dates of %n trip(s)</source>
        <translation>
            <numerusform>change the dates of %n trip</numerusform>
            <numerusform>change the dates of %n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), with dates</source>
        <translation>
            <numerusform>%n trip, with dates</numerusform>
            <numerusform>%n trips, with dates</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) that are not by bus.</source>
        <translation>
            <numerusform>Left out: %n trip that is not by bus.</numerusform>
            <numerusform>Left out: %n trips that are not by bus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) together, %1 apart</source>
        <translation>
            <numerusform>%n crew together, %1 apart</numerusform>
            <numerusform>%n crews together, %1 apart</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 for %n run(s)</source>
        <translation>
            <numerusform>%1 for %n run</numerusform>
            <numerusform>%1 for %n runs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No crew can drive %n run(s) and get home within the rules, such as %1 on %2.</source>
        <translation>
            <numerusform>No crew can drive %n run and get home within the rules, such as %1 on %2.</numerusform>
            <numerusform>No crew can drive %n runs and get home within the rules, such as %1 on %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s)</source>
        <translation>
            <numerusform>%n round trip</numerusform>
            <numerusform>%n round trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The week has %n round trip(s), and the longest takes %1.</source>
        <translation>
            <numerusform>The week has %n round trip, and the longest takes %1.</numerusform>
            <numerusform>The week has %n round trips, and the longest takes %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n line</numerusform>
            <numerusform>%n lines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s)</source>
        <translation>
            <numerusform>%n trip</numerusform>
            <numerusform>%n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 with %n crew(s), the fewest that were found; %2 with %3 on the shortest plan.</source>
        <translation>
            <numerusform>%1 with %n crew, the fewest that were found; %2 with %3 on the shortest plan.</numerusform>
            <numerusform>%1 with %n crews, the fewest that were found; %2 with %3 on the shortest plan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Whatever the plan, the runs need at least %n crew(s).</source>
        <translation>
            <numerusform>Whatever the plan, the runs need at least %n crew.</numerusform>
            <numerusform>Whatever the plan, the runs need at least %n crews.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more crew(s) in %1</source>
        <translation>
            <numerusform>%n more crew in %1</numerusform>
            <numerusform>%n more crews in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) fewer in %1</source>
        <translation>
            <numerusform>%n crew fewer in %1</numerusform>
            <numerusform>%n crews fewer in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) to ring</source>
        <translation>
            <numerusform>%n crew to ring</numerusform>
            <numerusform>%n crews to ring</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Calls out %n crew(s) on standby.</source>
        <translation>
            <numerusform>Calls out %n crew on standby.</numerusform>
            <numerusform>Calls out %n crews on standby.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) off lost.</source>
        <translation>
            <numerusform>%n day off lost.</numerusform>
            <numerusform>%n days off lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>delete %n crew(s)</source>
        <translation>
            <numerusform>delete %n crew</numerusform>
            <numerusform>delete %n crews</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Likely too few on %n date(s).</source>
        <translation>
            <numerusform>Likely too few on %n date.</numerusform>
            <numerusform>Likely too few on %n dates.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n breach(es) of the rules</source>
        <translation>
            <numerusform>%n breach of the rules</numerusform>
            <numerusform>%n breaches of the rules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Leaves %n round trip(s) uncovered, from %1.</source>
        <translation>
            <numerusform>Leaves %n round trip uncovered, from %1.</numerusform>
            <numerusform>Leaves %n round trips uncovered, from %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: the calls of %n trip(s) whose times cannot be read or are out of order, such as %1.</source>
        <translation>
            <numerusform>Left out: the calls of %n trip whose times cannot be read or are out of order: %1.</numerusform>
            <numerusform>Left out: the calls of %n trips whose times cannot be read or are out of order, such as %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The feed has more calls and blocks than a project can hold, so they are left out of %n trip(s). Choose fewer routes to keep them.</source>
        <translation>
            <numerusform>The feed has more calls and blocks than a project can hold, so they are left out of %n trip. Choose fewer routes to keep them.</numerusform>
            <numerusform>The feed has more calls and blocks than a project can hold, so they are left out of %n trips. Choose fewer routes to keep them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No crew is named for %n run(s) whose round trip leaves before %1: %2.</source>
        <translation>
            <numerusform>No crew is named for %n run whose round trip leaves before %1: %2.</numerusform>
            <numerusform>No crew is named for %n runs whose round trips leave before %1: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n route(s): %1</source>
        <translation>
            <numerusform>%n route: %1</numerusform>
            <numerusform>%n routes: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) with no crew</source>
        <translation>
            <numerusform>%n run with no crew</numerusform>
            <numerusform>%n runs with no crew</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Trip %1 has %2 of driving, over the %3 allowed without a break. It needs %n break(s) on the way: list what it gets under Breaks.</source>
        <translation>
            <numerusform>Trip %1 has %2 of driving, over the %3 allowed without a break. It needs a break on the way: once it has one, list it under Breaks.</numerusform>
            <numerusform>Trip %1 has %2 of driving, over the %3 allowed without a break. It needs %n breaks on the way: once it has them, list them under Breaks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roster keeps the rules only if %n trip(s) get breaks on the way that the timetable does not list.</source>
        <translation>
            <numerusform>The roster keeps the rules only if %n trip gets a break on the way that the timetable does not list.</numerusform>
            <numerusform>The roster keeps the rules only if %n trips get breaks on the way that the timetable does not list.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No fewer than %n bus(es) can run the trips.</source>
        <translation>
            <numerusform>No fewer than %n bus can run the trips.</numerusform>
            <numerusform>No fewer than %n buses can run the trips.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At least %n bus(es) are needed: so many trips leave from %1 to %2, and no bus can run two of them.</source>
        <translation>
            <numerusform>At least %n bus is needed: so many trips leave from %1 to %2, and no bus can run two of them.</numerusform>
            <numerusform>At least %n buses are needed: so many trips leave between %1 and %2, and no bus can run two of them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n duty(s)</source>
        <translation>
            <numerusform>%n duty</numerusform>
            <numerusform>%n duties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bus(es)</source>
        <translation>
            <numerusform>%n bus</numerusform>
            <numerusform>%n buses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n date(s)</source>
        <translation>
            <numerusform>%n date</numerusform>
            <numerusform>%n dates</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n split(s)</source>
        <translation>
            <numerusform>%n split</numerusform>
            <numerusform>%n splits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Takes %n spare day(s).</source>
        <translation>
            <numerusform>Takes %n spare day.</numerusform>
            <numerusform>Takes %n spare days.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n piece(s) as overtime.</source>
        <translation>
            <numerusform>%n piece as overtime.</numerusform>
            <numerusform>%n pieces as overtime.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Another depot sends a crew %n time(s).</source>
        <translation>
            <numerusform>Another depot sends a crew %n time.</numerusform>
            <numerusform>Another depot sends a crew %n times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changes %n other day(s).</source>
        <translation>
            <numerusform>Changes %n other day.</numerusform>
            <numerusform>Changes %n other days.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n duty(s) uncovered</source>
        <translation>
            <numerusform>%n duty uncovered</numerusform>
            <numerusform>%n duties uncovered</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n row(s), and no crew for %2 of them.</source>
        <translation>
            <numerusform>%1 has %n row, and no crew for %2 of them.</numerusform>
            <numerusform>%1 has %n rows, and no crew for %2 of them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n row</numerusform>
            <numerusform>%n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n bus(es) are out at once.</source>
        <translation>
            <numerusform>At most %n bus is out at once.</numerusform>
            <numerusform>At most %n buses are out at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %1, %n crew(s) work the plan “%2”, and are away for at most %3.</source>
        <translation>
            <numerusform>In %1, %n crew works the plan “%2”, and is away for at most %3.</numerusform>
            <numerusform>In %1, %n crews work the plan “%2”, and are away for at most %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) have hours a week but no max hours, so nothing keeps a week near the contract.</source>
        <translation>
            <numerusform>%n crew has hours a week but no max hours, so nothing keeps a week near the contract.</numerusform>
            <numerusform>%n crews have hours a week but no max hours, so nothing keeps a week near the contract.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n row(s)</source>
        <translation>
            <numerusform>%1 of %n row</numerusform>
            <numerusform>%1 of %n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %n week(s)</source>
        <translation>
            <numerusform>%1 in %n week</numerusform>
            <numerusform>%1 in %n weeks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At least %n day(s) off in every week</source>
        <translation>
            <numerusform>At least %n day off in every week</numerusform>
            <numerusform>At least %n days off in every week</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) changed since</source>
        <translation>
            <numerusform>%n day changed since</numerusform>
            <numerusform>%n days changed since</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) will have these dates.</source>
        <translation>
            <numerusform>%n trip will have these dates.</numerusform>
            <numerusform>%n trips will have these dates.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The feed gives only a headway, and no fixed times, for %n trip(s) such as %1. They are planned as leaving evenly.</source>
        <translation>
            <numerusform>The feed gives only a headway, and no fixed times, for %n trip such as %1. They are planned as leaving evenly.</numerusform>
            <numerusform>The feed gives only a headway, and no fixed times, for %n trips such as %1. They are planned as leaving evenly.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) %1 (%2)</source>
        <translation>
            <numerusform>%n trip %1 (%2)</numerusform>
            <numerusform>%n trips %1 (%2)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and %n more line(s).</source>
        <translation>
            <numerusform>… and %n more line.</numerusform>
            <numerusform>… and %n more lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of leave or sickness</source>
        <translation>
            <numerusform>%n period of leave or sickness</numerusform>
            <numerusform>%n periods of leave or sickness</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n holiday(s), from %1 to %2</source>
        <translation>
            <numerusform>%n holiday, from %1 to %2</numerusform>
            <numerusform>%n holidays, from %1 to %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n travel time(s)</source>
        <translation>
            <numerusform>%n travel time</numerusform>
            <numerusform>%n travel times</numerusform>
        </translation>
    </message>
</context>
</TS>
