#pragma once

#include "project/project.h"
#include "roster/checker.h"
#include "roster/make_roster.h"

#include <QDateTime>

#include <set>

namespace homeward {

/// Throws Refusal past limits::rosterTours.
void checkRosterSize(const Solution& solution, int days);

/// A roster in words and rows. The view and every export draw on it.
class RosterReport {
public:
    struct Totals {
        std::vector<int> tours;
        roster::Load load;
        Minutes driving{};
        int daysOff = 0;
    };

    struct Day {
        std::vector<int> tours; ///< That leave on it.
        QString mark;           ///< If none does: away, off, on leave or sick.
        bool isOff = false;
    };

    /// With `onlyCrew`, an index, the report leaves out all other crews and what is uncovered.
    RosterReport(roster::Roster roster, ByTerminal<QString> names, std::optional<int> onlyCrew = {});

    const roster::Roster& roster() const { return roster_; }
    const ByTerminal<QString>& names() const { return names_; }
    const std::vector<roster::Breach>& breaches() const { return breaches_; }

    /// By depot, and last noCrew if anything is uncovered.
    const std::vector<int>& crews() const { return crews_; }
    QString crewName(int crew) const;
    QString crewDepot(int crew) const;
    const Totals& totals(int crew) const { return totals_.at(crew); }
    Day day(int crew, int dayIndex) const;
    QDate date(int dayIndex) const;

    /// On the clock of a terminal, with its offset.
    QDateTime timeAt(Terminal terminal, roster::Moment moment) const;

    /// "101+205", with a passenger's leg in brackets. A trip that shares its name with another of the same
    /// day goes by its departure.
    QString tourName(const roster::Tour& tour, const QString& joint = "+") const;
    QString dayText(int crew, int dayIndex, const QString& separator, const QString& joint = "+") const;
    QStringList tourLines(const roster::Tour& tour) const;

    QString title() const;
    QStringList summary() const;
    QString breachText(const roster::Breach& breach) const;
    QString changeText(const roster::Change& change) const;
    static QString legend(bool withJoint);

    /// A row for each leg of a crew: the crew, its depot, the trip, from, to, departs, arrives and the duty.
    struct LegRow {
        QStringList texts;
        QDateTime departs;
        QDateTime arrives;
        QString duty;
    };
    static QStringList legHeader();
    std::vector<LegRow> legs(int crew) const;

    static QStringList totalsHeader();
    QStringList totalsTexts(int crew) const;

private:
    roster::Roster roster_;
    ByTerminal<QString> names_;
    std::vector<roster::Breach> breaches_;
    std::set<std::string> sharedNames_;
    std::vector<int> crews_;
    std::map<int, Totals> totals_;
};

} // namespace homeward
