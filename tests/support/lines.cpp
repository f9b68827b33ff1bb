#include "support/lines.h"

#include "project/company.h"
#include "project/edits.h"

namespace homeward::test {

using namespace std::chrono_literals;

Project projectOf(const QStringList& out, const QStringList& back) {
    Project project;
    for (const Terminal from : terminals) {
        Timetable rows;
        for (const QString& text : from == Terminal::A ? out : back) {
            TripRow& row = rows.emplace_back();
            for (int field = 0; field <= static_cast<int>(TripField::Days); ++field) {
                setField(row, static_cast<TripField>(field),
                         text.section(' ', field, field == 3 ? -1 : field));
            }
        }
        insertTrips(project, wayFrom(project, from), 0, rows);
    }
    return project;
}

Request requestOf(const QStringList& out, const QStringList& back) {
    return requestOf(projectOf(out, back));
}

DatedLine datedLineOf(const Project& project, DateRange dates) {
    const DatedCompany company = datedCompanyOf(project, dates);
    return lineOf(company.lines.front(), baseOfLine(project, project.shown).value(), company);
}

QStringList textsOf(const Timetable& trips) {
    QStringList texts;
    for (const TripRow& row : trips) {
        QStringList cells;
        for (const TripField field : std::span(tripFields).first(static_cast<int>(TripField::FirstDate))) {
            cells << fieldKey(row, field);
        }
        cells[2].replace(" +", "+");
        cells.removeAll("daily");
        texts << cells.join(' ').chopped(cells.back().isEmpty() ? 1 : 0);
    }
    return texts;
}

namespace {

void addOverrules(Dice& dice, Request& request) {
    const Departures departures(request.line);
    const auto anyOf = [&](Terminal from) {
        return departures.nameOf(from, dice.between(0, departures.count(from) - 1));
    };
    for (int count = dice.between(1, 3); count > 0; --count) {
        const ByTerminal<TripDay> pair{anyOf(Terminal::A), anyOf(Terminal::B)};
        const Terminal side = dice.pick(terminals);
        const Terminal depot = dice.pick(terminals);
        switch (dice.between(0, 3)) {
        case 0: request.overrules.ban({pair}); break;
        case 1: request.overrules.pinDepot({side, pair[side], depot}); break;
        case 2: request.overrules.pin({pair, depot, side}); break;
        default: request.overrules.pin({pair, depot, std::nullopt});
        }
    }
}

} // namespace

Request smallRequest(Dice& dice, bool withOverrules) {
    Request request;
    const bool isWeekly = dice.oneIn(2);
    const int grain = dice.pick(std::array{5, 30, 120});
    for (int id = 0; const Terminal from : terminals) {
        for (int left = dice.between(1, 5); left > 0; --left) {
            const Minutes departs(dice.between(0, 1560 / grain) * grain);
            const Minutes length(dice.between(1, (dice.oneIn(8) ? 2000 : 480) / grain) * grain);
            Weekdays days = isWeekly ? Weekdays{dice.between(0, 6)} : Weekdays::daily();
            if (isWeekly && left > 1 && dice.oneIn(2)) {
                days.add(dice.between(0, 6));
                --left;
            }
            request.line.trips[from].push_back({static_cast<TripId>(id), std::to_string(id), departs,
                                                departs + length, days, dice.oneIn(4) ? length / 5 : 0min});
            if (Trip& trip = request.line.trips[from].back(); trip.breaks > 0min && id % 2 == 0) {
                trip.placedBreaks = {{length / 2, trip.breaks}};
            }
            ++id;
        }
    }
    request.rules = presetRules(dice.pick(presets));
    request.rules.minLayover = dice.oneIn(3) ? 10min : 45min;
    request.rules.maxUnbrokenDriving = dice.oneIn(4) ? Limit(270min) : request.rules.maxUnbrokenDriving;
    request.rules.maxNightWork = dice.oneIn(4) ? Limit(dice.between(6, 10) * 1h) : request.rules.maxNightWork;
    request.rules.nightStarts = dice.pick(std::array{0h, 1h, 22h});
    request.rules.nightEnds = dice.oneIn(3) ? Limit(6h) : std::nullopt;
    request.rules.signOn = dice.oneIn(3) ? 20min : 0min;
    request.rules.signOff = dice.oneIn(3) ? 10min : 0min;
    request.rules.maxLayover =
        dice.oneIn(5) ? Limit(dice.between(4, 20) * (isWeekly ? 4h : 1h)) : std::nullopt;
    request.rules.maxAway = dice.oneIn(5) ? Limit(dice.between(10, 30) * (isWeekly ? 3h : 1h)) : std::nullopt;
    request.rules.depot = dice.oneIn(6) ? std::optional(dice.pick(terminals)) : std::nullopt;
    request.objective = dice.oneIn(3) ? Objective::Total : Objective::Longest;
    if (withOverrules) {
        addOverrules(dice, request);
    }
    return request;
}

Project largeProject(int departuresOut, int departuresBack, bool isWeekly, Spread spread, unsigned seed) {
    Dice dice(seed);
    Project project;
    for (const Terminal from : terminals) {
        Timetable rows;
        for (int index = 0; index < (from == Terminal::A ? departuresOut : departuresBack); ++index) {
            int minute = dice.between(0, 1439);
            if (spread != Spread::Even) {
                minute = dice.between(1, 10) <= (from == Terminal::A ? 7 : 3) ? 480 : 1050;
                minute += dice.between(-100, 100);
                minute += dice.between(-100, 100);
            }
            const Minutes departs(spread == Spread::EqualTimes ? minute / 30 * 30 : minute);
            const Minutes length(spread == Spread::EqualTimes ? 120 : dice.between(100, 140));
            rows << TripRow{{},
                            madeUpName(from == Terminal::B, index),
                            {departs},
                            {wrap(departs + length, oneDay)},
                            {isWeekly ? Weekdays{index} : Weekdays::daily()}};
        }
        insertTrips(project, wayFrom(project, from), 0, rows);
        sortTrips(project, wayFrom(project, from), TripField::Departs, Qt::AscendingOrder);
    }
    return project;
}

} // namespace homeward::test
