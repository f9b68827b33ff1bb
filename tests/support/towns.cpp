#include "support/towns.h"

#include "duties/make_duties.h"
#include "project/company.h"
#include "project/duties/service_days.h"
#include "support/rosters.h"
#include "text/dates.h"
#include "text/time_words.h"

namespace homeward::test {

using namespace std::chrono_literals;

Project townOf(const QStringList& trips, const QString& rules) {
    Project project;
    project.zone = "UTC";
    project.week = toQDate(townDay);
    project.rules = rulesWith(rules);
    for (int id = 0; const QString& trip : trips) {
        const QStringList words = trip.section('|', 0, 0).simplified().split(' ');
        TripRow row{static_cast<TripId>(id++), words[0]};
        setField(row, TripField::Departs, words[3]);
        setField(row, TripField::Arrives, words[4]);
        for (int section = 1; const TripField field : detailFields) {
            setField(row, field, trip.section('|', section, section));
            ++section;
        }
        project.direction(directionBetween(project, words[1], words[2])).trips << row;
    }
    setDepots(project, {"Garage"});
    placeFor(project, "Hub");
    for (const QString& place : namesInUse(project)) {
        if (place != "Hub") {
            setTravelTime(project, "Hub", place, place == "Garage" ? 10min : 20min);
        }
    }
    return project;
}

Project randomTown(Dice& dice, int trips, bool hasOneDepot) {
    const QStringList places{"Hub", "Hub", "Mill", "Quay"};
    QStringList rows;
    for (int trip = 0; trip < trips; ++trip) {
        const Minutes departs = 4h + 5min * dice.between(0, 20 * std::min(trips, 9));
        const Minutes length = 5min * dice.between(8, 24);
        QString row = QString("T%1 %2").arg(trip).arg(dice.pick(places));
        row +=
            QString(" %1 %2 %3|1|").arg(dice.pick(places), clockText(departs), clockText(departs + length));
        rows << row + (!hasOneDepot && dice.oneIn(4) ? "Hub " + clockText(departs + 20min) : QString());
    }
    QStringList rules{dice.oneIn(2) ? "min_layover=0:05" : "min_layover=0:00"};
    for (const QString choices : {"sign_on 0:10",
                                  "sign_off 0:05",
                                  "max_shift 8:00 11:00",
                                  "max_driving 4:00 6:00",
                                  "max_unbroken_driving 3:00 4:30",
                                  "min_break 0:30",
                                  "split_breaks on",
                                  "max_unbroken_work 3:30",
                                  "day_breaks on",
                                  "max_night_work 4:00",
                                  "night_ends 06:00",
                                  "change_time 0:00 0:20",
                                  "max_stand 0:15 none",
                                  "max_pieces 1 2 5",
                                  "max_transfer 0:15 0:25",
                                  "layover_percent 20",
                                  "meal_break 0:20",
                                  "meal_after 3:30 5:00",
                                  "meal_not_before 1:00",
                                  "unpaid_gap 0:30 none",
                                  "max_worked 5:00 7:00",
                                  "max_splits 0 40",
                                  "min_paid 4:00",
                                  "overtime_after 3:00",
                                  "duty_cost 3:00"}) {
        if (const QStringList words = choices.split(' '); dice.oneIn(3)) {
            rules << words[0] + '=' + dice.pick(words.mid(1));
        }
    }
    Project project = townOf(rows, rules.join(' '));
    if (!hasOneDepot && dice.oneIn(3) && placeCalled(project, "Mill")) {
        setDepots(project, {"Garage", "Mill"});
    }
    if (dice.oneIn(3)) {
        project.dutySettings.reliefs = placesNamed(project, {"Hub"});
    } else if (dice.oneIn(4)) {
        project.dutySettings.breakPlaces = placesNamed(project, {"Hub"});
    }
    return project;
}

Project largeTown(int trips) {
    Dice dice(static_cast<unsigned>(trips));
    QStringList rows;
    for (int route = 1; rows.size() < trips; ++route) {
        const Minutes length(dice.between(22, 50));
        const QString end = QString("End%1").arg(route % 25);
        for (Minutes departs = 5h + Minutes(dice.between(0, 50)); departs < 22h && rows.size() < trips;) {
            const Minutes back = departs + length + 6min;
            rows << QString("%1 Hub %2 %3 %4|%5")
                        .arg(QString::number(rows.size()), end, clockText(departs),
                             clockText(departs + length))
                        .arg(route);
            rows << QString("%1 %2 Hub %3 %4|%5")
                        .arg(QString::number(rows.size()), end, clockText(back), clockText(back + length))
                        .arg(route);
            const bool isPeak = (departs > 6h && departs < 9h) || (departs > 15h && departs < 18h);
            departs += isPeak ? 20min : 35min;
        }
    }
    Project project = townOf(rows, "eu min_layover=0:05 sign_on=0:10 sign_off=0:05");
    static_cast<labour::Agreement&>(project.rules) = labour::townAgreement();
    return project;
}

duties::JudgedDay dutiesOf(const Project& project, double effort) {
    const duties::ServiceDay day = serviceDayOf(project, townDay);
    return {day, duties::makeDuties(day, {.effort = effort})};
}

} // namespace homeward::test
