#pragma once

#include "duties/buses.h"
#include "duties/judged_day.h"
#include "project/project.h"

#include <QDateTime>

#include <memory>

namespace homeward {

using JudgedPtr = std::shared_ptr<const duties::JudgedDay>;

/// What stands beside a day's duties. Each part takes a while to work out.
struct DutyYardsticks {
    std::optional<duties::FewestBuses> fewest = {};
    Limit leastCost = {};        ///< For the day's blocks.
    JudgedPtr present = nullptr; ///< The duties that the timetable gives.
};

/// `effort` is for the bound. Throws Cancelled.
DutyYardsticks yardsticksFor(const duties::JudgedDay& own, const Watch& watch = {}, double effort = 1);

enum class DutyKind { Early, Middle, Late, Night, Split, NightAway };
QString dutyKindTitle(DutyKind kind);
/// For a narrow cell.
QString dutyKindLetter(DutyKind kind);
/// A split is known here by its unpaid gap. `zone` is the depot's.
DutyKind dutyKindOf(const DatedRoundTrip& duty, const Rules& rules, const Zone& zone);

/// One day's blocks and duties in words, for the window, the command line and the paper.
class DutyReport {
public:
    DutyReport(const Project& project, JudgedPtr judged, DutyYardsticks yardsticks = {});

    const duties::JudgedDay& judged() const { return *judged_; }
    const duties::ServiceDay& day() const { return judged_->day; }
    const duties::Schedule& schedule() const { return judged_->schedule; }
    const duties::Verdict& verdict() const { return judged_->verdict; }
    const DutyYardsticks& yardsticks() const { return yardsticks_; }

    /// The same day with other duties, such as the present ones.
    DutyReport with(JudgedPtr other) const;

    /// With `days`, such as "Mon–Fri", in place of its date.
    QString title(const QString& days = {}) const;
    const QString& placeName(PlaceId place) const { return places_[place]; }
    QString routeOf(const duties::Leg& leg) const { return routes_.value(leg.trip); }

    /// Counts the routes from 0, in order. Trips without one have 0.
    std::size_t routeNumber(const duties::Leg& leg) const {
        return std::max<qsizetype>(0, routeOrder_.indexOf(routeOf(leg)));
    }

    /// Its route, or without one its name.
    QString tripLabel(const duties::Leg& leg) const;

    /// "Route 4, 06:15 Alder → Brook".
    QString tripText(const DatedLeg& leg) const;
    QString blockName(int block) const { return QString::fromStdString(schedule().blocks[block].name); }

    QDateTime timeAt(PlaceId place, Moment moment) const;

    /// "06:15", or "00:20 +1" after the day's midnight.
    QString clockAt(PlaceId place, Moment moment) const;

    /// "05:50–11:56", from sign-on to sign-off.
    QString spanText(const duties::Duty& duty) const;
    DutyKind kindOf(int duty) const;

    /// The time on the day's trips that crews have.
    Minutes timeOnTrips() const;

    QStringList summary() const;

    /// The proof of the fewest buses. Empty until they are known.
    QString busesText() const;

    /// "within 0.8 %". Empty where there is no bound, or the duties break a rule and so may pass it.
    QString gapText() const;

    /// Empty without present duties.
    QString presentText() const;

    /// A sentence for each breach, and for each stretch of work without a crew.
    QStringList breachLines() const;
    QStringList uncoveredLines() const;

    /// What is odd about the input or the result, with its likely cause.
    QStringList warnings() const;

private:
    JudgedPtr judged_;
    DutyYardsticks yardsticks_;
    QString company_;
    ById<PlaceId, QString> places_;
    QHash<TripId, QString> routes_;
    QStringList routeOrder_;
};

/// "there is 20 min too much work without a meal", for each breach.
QString breachesText(const std::vector<duties::Breach>& breaches);

} // namespace homeward
