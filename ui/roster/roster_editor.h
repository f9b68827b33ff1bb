#pragma once

#include "project/repair.h"
#include "report/roster_report.h"
#include "ui/document/desk.h"
#include "ui/roster/bound_keeper.h"

class QMenu;

namespace homeward::ui {

struct WayChoice;

/// The roster on show, the round trip that is chosen in it, and the changes that can be made by hand. The
/// grid and the timeline share one.
class RosterEditor : public QObject {
    Q_OBJECT

public:
    RosterEditor(Desk& desk, QWidget* parent);

    /// Null if the project has no roster.
    const std::shared_ptr<const RosterReport>& report() const { return report_; }
    int month() const { return month_; }
    void showMonth(int index);
    void refresh();

    std::optional<int> chosen() const { return chosen_; }
    void choose(std::optional<int> roundTrip);

    /// Whether a crew could lawfully take the chosen round trip.
    bool couldTake(roster::CrewId crew) const { return couldTake_.has(crew) && couldTake_[crew]; }
    bool hasBreach(int roundTrip) const { return breached_.contains(roundTrip); }
    QString tooltipOf(int roundTrip) const;

    /// Gives the chosen round trip to a crew. Those of that crew which it overlaps come back in exchange.
    void give(roster::CrewId crew);
    void swapWith(int roundTrip);
    void toggleLock();
    void showMenu(QPoint globalPosition);
    void showDateMenu(int dayIndex, QPoint globalPosition);

    /// Whether the timetables are fit to make or repair a roster.
    bool canRoster() const;

    /// Each asks from when, and shows the changes before it makes them.
    void repair();
    void replan();
    void remove();

Q_SIGNALS:
    void changed();
    void choiceChanged();

private:
    void edit(const QString& name, const std::function<void(roster::Roster&)>& change);
    void reportSick(roster::CrewId crew, QDate from);
    void repairFrom(const QString& name, Project project, const RepairCall& call);
    std::optional<QDate> askFirstDay(const QString& title, WayChoice* way) const;
    void makeReport();
    void findTakers();
    QWidget* dialogParent() const;

    Desk& desk_;
    int month_ = -1;
    QList<roster::Roster> seen_; ///< The project's rosters when the report was made.
    std::shared_ptr<const RosterReport> report_;
    std::optional<int> chosen_;
    ById<roster::CrewId, bool> couldTake_;
    QSet<int> breached_;
    BoundKeeper bounds_;
};

} // namespace homeward::ui
