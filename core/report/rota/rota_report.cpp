#include "report/rota/rota_report.h"

#include "labour/rulebook.h"
#include "planning/rota_crews.h"
#include "project/company.h"
#include "project/project_dates.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QString rotaKindTitle(rota::Kind kind) {
    return kind == rota::Kind::Fixed ? Text::tr("Fixed rows") : Text::tr("Rotates weekly");
}

QString rotaName(const Project& project, const rota::Rota& rota) {
    return depotNames(project)[rota.depot] +
           (rota.name.empty() ? QString() : " · " + QString::fromStdString(rota.name));
}

RotaReport::RotaReport(const Project& project, const rota::Rota& rota, rota::Week week, Date date)
    : rota_(rota.since(date)), week_(std::move(week)), figures_(rota::figuresOf(rota_, week_)),
      breaches_(rota::check(rota_, week_)), name_(rotaName(project, rota)),
      company_(project.companyName.isEmpty() ? projectTitle(project) : project.companyName) {
    std::vector<rota::Rota> ofDepot{rota_};
    std::ranges::copy_if(project.rotas, std::back_inserter(ofDepot), [&](const rota::Rota& each) {
        return each.depot == rota.depot && each.name != rota.name;
    });
    unplaced_ = week_.leftBy(ofDepot);
    std::ranges::for_each(ofDepot, [&](const rota::Rota& each) { depotRows_ += each.size(); });
    leastRows_ = rota::leastRows(week_, rota::Kind::Rotating);
    judgeCrews(project, ofDepot, date);
}

void RotaReport::judgeCrews(const Project& project, const std::vector<rota::Rota>& rotas, Date date) {
    QStringList vacant;
    std::vector<labour::Terms> kept;
    for (int row = 0; row < rota_.size(); ++row) {
        const roster::Crew* crew = listedCrew(project.crews, rota_.rows[row].crew);
        if (rota_.rows[row].crew.name.empty()) {
            vacant << QString::number(row + 1);
        }
        if (crew == nullptr || std::ranges::count(kept, crew->terms) > 0) {
            continue;
        }
        const std::vector<rota::Breach> broken = rota::checkTerms(rota_, week_, row, crew->terms);
        if (!broken.empty()) {
            crewFaults_ << crewOf(row) + ". " + breachText(broken.front());
        } else if (rota_.kind == rota::Kind::Rotating) {
            kept.push_back(crew->terms);
        }
    }
    if (!vacant.isEmpty()) {
        crewFaults_ << Text::tr("%1 has %n row(s), and no crew for %2 of them.", nullptr, rota_.size())
                               .arg(name_, QString::number(vacant.size())) +
                           ' ' + Text::tr("In this week: %1.").arg(firstFewOf(vacant));
    }
    std::vector<roster::Crew> own = project.crews;
    std::erase_if(own, [&](const roster::Crew& crew) { return crew.depot != rota_.depot; });
    if (const QString unmet = unmetTermsText(own, pointersTo(week_.duties()), week_.rules(),
                                             networkFor(project, DateRange::weekOf(week_.monday())));
        !unmet.isEmpty()) {
        crewFaults_ << unmet;
    }
    for (const roster::Crew& crew : crewsWithoutRow(own, rota_.depot, DateRange::weekOf(date), rotas)) {
        rowless_ << QString::fromStdString(crew.name);
    }
}

QString RotaReport::title() const {
    return Text::tr("%1, from %2")
        .arg(name_, languageLocale().toString(toQDate(rota_.from), "dddd d MMMM yyyy"));
}

QString RotaReport::crewOf(int row) const {
    return rota_.rows[row].crew.name.empty() ? Text::tr("Nobody")
                                             : QString::fromStdString(rota_.rows[row].crew.name);
}

QString RotaReport::cellText(int row, int day) const {
    constexpr Minutes wellIntoTheDay = nightLength;
    const rota::Cell& cell = rota_.rows[row].cells[day];
    if (!cell.duty.empty() || cell.isSpare) {
        return cell.isSpare ? Text::tr("spare", "in a narrow cell") : QString::fromStdString(cell.duty);
    }
    for (int earlier = day - 1; earlier > day - daysInWeek; --earlier) {
        const int weeks = earlier < 0 ? -1 : 0;
        if (const DatedRoundTrip* duty = dutyIn(rota_.rowAfter(row, weeks), earlier - weeks * daysInWeek);
            duty != nullptr && duty->arrives() + weeks * oneWeek >
                                   week_.zone().startOf(week_.monday() + Days(day)) + wellIntoTheDay) {
            return "→";
        }
    }
    return Text::tr("off", "a day off, in a narrow cell");
}

QString RotaReport::timesOf(const DatedRoundTrip& duty) const {
    const Interval time = duty.away(week_.rules());
    const Minutes begins = week_.zone().toLocal(time.begins) - duty.duty->date;
    return clockText(begins) + "–" +
           (duty.hasNightAway() ? clockText(begins + time.length(), Minutes(0))
                                : clockText(begins + time.length()));
}

QString RotaReport::paidText() const {
    const auto [least, most] = std::ranges::minmax(figures_.paid);
    return least == most ? lengthText(most)
                         : Text::tr("%1 to %2", "two lengths").arg(lengthText(least), lengthText(most));
}

QString RotaReport::boundText() const {
    if (depotRows_ != rota_.size()) {
        return Text::tr("The depot has %1, and needs at least %2").arg(depotRows_).arg(leastRows_);
    }
    return isFewest() ? Text::tr("Proven fewest for these duties")
                      : Text::tr("No fewer than %1 can work these duties").arg(leastRows_);
}

QStringList RotaReport::summary() const {
    return {Text::tr("%n row(s)", nullptr, rota_.size()) + ". " + boundText() + '.',
            Text::tr("Paid time in a week: %1.").arg(paidText()),
            Text::tr("Whole weekends off: %1. Days off that stand alone: %2.")
                .arg(figures_.weekendsOff)
                .arg(figures_.loneDaysOff),
            Text::tr("Starts move by %1 a day on average.").arg(lengthText(figures_.startChange))};
}

QString RotaReport::breachText(const rota::Breach& breach) const {
    return Text::tr("Row %1, %2: %3.")
        .arg(QString::number(breach.row + 1), weekdayText(breach.day),
             shortfallText(*breach.rule, breach.shortfall));
}

QStringList RotaReport::faultLines() const {
    QStringList lines;
    QStringList names;
    for (const int duty : unplaced_) {
        names << weekdayText(week_.dayOf(duty)) + ' ' +
                     QString::fromStdString(week_.duties()[duty].duty->name);
    }
    if (!names.isEmpty()) {
        const bool lacksWeekends =
            rota_.kind == rota::Kind::Fixed && labour::ruleNamed("weekends_off").isOn(week_.rules());
        lines << Text::tr("No row has these duties: %1.").arg(firstFewOf(names)) +
                     (lacksWeekends ? ' ' + Text::tr("A fixed row with work at the weekend never has one "
                                                     "off. Let the rota rotate.")
                                    : QString());
    }
    for (int row = 0; row < rota_.size(); ++row) {
        for (int day = 0; day < daysInWeek; ++day) {
            if (!rota_.rows[row].cells[day].duty.empty() && dutyIn(row, day) == nullptr) {
                lines << Text::tr("Row %1, %2: there is no duty %3 any more.")
                             .arg(QString::number(row + 1), weekdayText(day), cellText(row, day));
            }
        }
    }
    std::ranges::transform(breaches_, std::back_inserter(lines),
                           [&](const rota::Breach& breach) { return breachText(breach); });
    return lines + crewFaults_;
}

QString RotaReport::rowlessText() const {
    return rowless_.isEmpty()
               ? QString()
               : Text::tr("Without a row, and so first to cover: %1.").arg(firstFewOf(rowless_));
}

std::vector<RotaReport> rotaReports(const Project& project, const std::map<DepotId, rota::Week>& weeks,
                                    Date date) {
    std::vector<RotaReport> reports;
    for (const rota::Rota& rota : project.rotas) {
        if (const auto week = weeks.find(rota.depot); week != weeks.end()) {
            reports.emplace_back(project, rota, week->second, date);
        }
    }
    return reports;
}

} // namespace homeward
