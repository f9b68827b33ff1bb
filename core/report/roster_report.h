#pragma once

#include "project/project.h"
#include "roster/changes.h"
#include "roster/fairness.h"
#include "roster/hours.h"
#include "roster/seams.h"
#include "text/dates.h"

#include <QDateTime>
#include <QHash>

#include <set>

namespace homeward {

/// A roster in words and rows. The view and every export draw on it.
class RosterReport {
public:
    struct Totals {
        std::vector<int> roundTrips;
        roster::Load load;
        Minutes driving{};
        int daysOff = 0;
        int weekendsOff = 0;
        roster::Hours hours;
    };

    /// What a date is to a crew, apart from the work that begins on it.
    enum class Mark { Off, Away, Leave, Sick, None, Spare };

    struct Day {
        std::vector<int> roundTrips; ///< That leave on it.
        std::vector<int> shifts;     ///< That sign on on it, among the crew's.
        Mark mark = Mark::Off;
        roster::Hours hours;
    };

    /// The project gives the names of the places, and the rosters across the seams. With `onlyCrew`, the
    /// report leaves out all other crews and what is uncovered.
    RosterReport(roster::Roster roster, const Project& project, std::optional<roster::CrewId> onlyCrew = {});

    /// For what roster::spanOf() reads from the project. Each day is judged as its own roster judges it.
    static RosterReport ofSpan(roster::Roster span, const Project& project,
                               std::optional<roster::CrewId> onlyCrew = {});

    /// For any dates that the project's rosters hold. Throws Refusal at a gap.
    static RosterReport ofDates(DateRange dates, const Project& project,
                                const std::optional<roster::Crew>& onlyCrew = {});

    const Record& record() const { return record_; }
    /// The project's, which may hold this one.
    const roster::Timeline& rosters() const { return rosters_; }
    /// Null unless the leg is of a hire or other work that the project still has.
    const roster::Extra* extraOf(const DatedLeg& leg) const;
    /// "Hire: Oak School, Alder → Zoo", or "Medical".
    QString errandText(const DatedLeg& leg) const;

    const roster::Roster& roster() const { return roster_; }
    bool isOfCompany() const { return isOfCompany_; }
    std::optional<roster::CrewId> onlyCrew() const { return onlyCrew_; }
    /// The company's name, or else the project's title.
    const QString& companyTitle() const { return projectTitle_; }
    const ById<PlaceId, QString>& placeNames() const { return places_; }
    const QString& placeName(PlaceId place) const { return places_[place]; }

    /// Those that are open, or have crews or work.
    std::vector<DepotId> depots() const;

    const QString& depotName(DepotId depot) const { return placeName(roster_.network.depots[depot]); }
    const std::vector<roster::Breach>& breaches() const { return breaches_; }

    /// The runs on its dates of round trips that left before them.
    const std::vector<roster::DrivenLeg>& carriedIn() const { return carriedIn_; }
    /// Those of them that have no crew.
    const std::vector<DatedLeg>& crewless() const { return crewless_; }

    /// Empty, or a sentence on those.
    QString crewlessText() const;

    roster::WishCount wishes() const { return wishes_; }

    /// By depot, and last noCrew if anything is uncovered.
    const std::vector<roster::CrewId>& crews() const { return crews_; }

    /// With its staff number, if another has the same name.
    QString crewName(roster::CrewId crew) const;
    QString crewDepot(roster::CrewId crew) const;
    const Totals& totals(roster::CrewId crew) const { return months_.at(crew).totals; }
    /// Those of noCrew are the uncovered round trips.
    const std::vector<roster::Shift>& shifts(roster::CrewId crew) const { return months_.at(crew).shifts; }
    const Day& day(roster::CrewId crew, int dayIndex) const { return months_.at(crew).days[dayIndex]; }
    /// For a narrow cell.
    static QString markText(Mark mark);
    QDate date(int dayIndex) const;

    /// On the clock of the place, with its offset.
    QDateTime departure(const DatedLeg& leg) const;
    QDateTime arrival(const DatedLeg& leg) const;

    /// Empty if its trip has none, or is gone.
    QString routeOf(const DatedLeg& leg) const { return routes_.value(leg.trip); }

    /// See text/trip_words.h.
    QString tripLabel(const DatedLeg& leg) const;
    QString tripTitle(const DatedLeg& leg) const;

    /// "101 (06:30 Alder → Brook)".
    QString runText(const DatedLeg& leg) const;

    /// "101+205", with a passenger's leg in brackets. A trip that shares its name with another of the same
    /// day goes by its departure. In a company, whose round trips have any number of legs, "06:10–14:25".
    QString roundTripName(const DatedRoundTrip& roundTrip) const;
    /// "101", or "101 (part)". Empty for work that is no duty.
    static QString dutyName(const std::optional<DutyLabel>& label);
    /// For a narrow cell: "101", or "101+" where the shift has other work too. Also "hire" and "other".
    static QString dutyMark(const roster::Shift& shift);
    /// Its round trips, one to a line, or its mark.
    QString dayText(roster::CrewId crew, int dayIndex) const;
    QString timesText(const DatedLeg& first, const DatedLeg& last) const;
    QStringList roundTripLines(const DatedRoundTrip& roundTrip) const;

    QString title(QString (*dateWords)(Date) = isoText) const;
    QStringList summary() const;
    /// "3 duties uncovered".
    QString uncoveredText(int count) const;

    /// For a company: the hours of riding and transfer, and the trips that cause the most.
    QStringList idleLines() const;

    /// Empty, or a sentence on the runs for which there is no round trip, and those on its causes.
    QStringList strandedLines() const;

    /// Empty, or a sentence on the crews whose terms allow none of the work.
    QString unmetTerms() const;
    /// Empty, or a sentence on the dates that the feed does not cover.
    const QString& feedDates() const { return feedDates_; }

    /// Empty, or a sentence on the trips that are too long to drive without a break and list none.
    QString missingBreaksText(std::optional<roster::CrewId> onlyCrew = {}) const;

    /// "break 11:00–11:45 at Midford", for each whose time is known, by the clock of the leg's first place.
    QStringList breakTexts(const DatedLeg& leg) const;
    QString breachText(const roster::Breach& breach) const;
    QString changeText(const roster::Change& change) const;

    /// A row for each leg of a crew: the crew, its depot, the trip, from, to, departs, arrives and the duty.
    struct LegRow {
        QStringList texts;
        QDateTime departs;
        QDateTime arrives;
        QString duty;
        QStringList ofDuties = {}; ///< In a roster of duties: the number, and the bus.
    };
    QStringList legHeader() const;
    std::vector<LegRow> legs(roster::CrewId crew) const;

    static QStringList totalsHeader();
    QStringList totalsTexts(roster::CrewId crew) const;

private:
    struct Month {
        Totals totals;
        std::vector<roster::Shift> shifts;
        std::vector<Day> days;
    };

    // In crew_months.cpp.
    void makeMonths(const Project& project);
    void fillDays(roster::CrewId crew, Month& month, const std::vector<roster::Hours>& hours) const;

    roster::Roster roster_;
    std::optional<roster::CrewId> onlyCrew_;
    bool isOfCompany_;
    Record record_;
    roster::Timeline rosters_;
    QString projectTitle_;
    ById<PlaceId, QString> places_;
    QHash<TripId, QString> routes_;
    QStringList unreachable_;
    QString feedDates_;
    std::vector<roster::Breach> breaches_;
    std::vector<roster::DrivenLeg> carriedIn_;
    std::vector<DatedLeg> crewless_;
    roster::WishCount wishes_;
    std::set<std::string> sharedNames_;
    ById<roster::CrewId, QString> crewNames_;
    std::vector<roster::CrewId> crews_;
    std::map<roster::CrewId, Month> months_;
};

} // namespace homeward
