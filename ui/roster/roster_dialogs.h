#pragma once

#include "report/roster_report.h"

#include <QDate>
#include <QStringList>

#include <functional>
#include <optional>

class QWidget;

namespace homeward::ui {

using Dates = std::pair<QDate, QDate>;

struct WayChoice {
    /// Listed crews are fitted unless the dispatcher says otherwise.
    explicit WayChoice(bool hasCrews)
        : canFit(hasCrews), way(hasCrews ? roster::Way::FitCrews : roster::Way::Shortest) {}

    bool canFit;
    std::optional<bool> fitsDuties = {}; ///< Nothing if that is not to be offered.
    roster::Way way;
    roster::Basis basis = roster::Basis::RoundTrips;
};

// Each gives nothing if it is cancelled.

/// The first day and the last.
std::optional<Dates> askRosterDates(QWidget* parent, Dates suggested, WayChoice& way);

/// The first day of a repair or, with a `way`, of a new plan.
std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range,
                             WayChoice* way = nullptr);

std::optional<QDate> askDay(QWidget* parent, QDate suggested, Dates range);

/// Shows what would change, as text that can be copied. True if it is to be applied.
bool confirmChanges(QWidget* parent, const QString& heading, const QStringList& lines);

struct Illness {
    roster::CrewId crew;
    DateRange dates;
};

std::optional<Illness> askIllness(QWidget* parent, const RosterReport& report, roster::CrewId suggested,
                                  Date date);

/// On the date of `suggested`. `objection` gives why a span will not do, or nothing.
std::optional<Interval> askStandby(QWidget* parent, const QString& title, const Zone& zone,
                                   Interval suggested, const std::function<QString(Interval)>& objection);

} // namespace homeward::ui
