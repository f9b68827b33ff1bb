#pragma once

#include "report/roster_report.h"
#include "roster/handover.h"
#include "ui/document/desk.h"
#include "ui/roster/bound_keeper.h"
#include "ui/roster/news.h"

#include <QSet>

#include <memory>

namespace homeward::ui {

/// The roster on show, the work that is chosen in it, and the changes that can be made by hand. The Month and
/// the Day share one.
class RosterEditor : public QObject {
    Q_OBJECT

public:
    RosterEditor(Desk& desk, QWidget* parent);

    Desk& desk() const { return desk_; }
    QWidget* dialogParent() const;

    /// Null if the project has no roster.
    const std::shared_ptr<const RosterReport>& report() const { return report_; }
    /// Of the report's roster, which there must be.
    const roster::Checker& checker() const;
    int month() const { return month_; }
    void showMonth(int index);
    /// The roster that holds the date, or else the nearest.
    void showDate(Date date);
    bool hasRosterOn(Date date) const;

    /// Round trips of one crew.
    const roster::Work& chosen() const { return chosen_; }
    void choose(const roster::Work& work);
    /// The time at which the chosen work was clicked, if it was.
    std::optional<Moment> pointedAt() const { return pointedAt_; }
    void pointAt(Moment moment) { pointedAt_ = moment; }

    /// The trip that was chosen on another page, if no work is chosen here.
    std::optional<TripId> markedTrip() const;
    bool isLocked() const;

    /// What giving it the chosen work would mean. Null if there is none, or it is the crew's own.
    const roster::Handover* offerTo(roster::CrewId crew) const;
    /// "✓" if it may take that work, "⇄" if it may swap, "✗" if not, or else nothing.
    QString markOf(roster::CrewId crew) const;
    bool hasBreach(int roundTrip) const { return breached_.contains(roundTrip); }
    QStringList breachLines(const roster::Work& work) const;

    /// Each asks before it breaks a rule.
    void give(roster::CrewId crew);
    void swapWith(roster::CrewId crew);
    void toggleLock();
    void putOnStandby(roster::CrewId crew, Date date);
    void endStandby(roster::CrewId crew, Date date);

Q_SIGNALS:
    void changed();
    void choiceChanged();
    void coverNeeded(const homeward::ui::News& news);
    void illnessReported(homeward::roster::CrewId crew, homeward::Date date);

private:
    void refresh();
    void makeReport();
    void handOver(const roster::Handover& handover);
    void edit(const QString& name, const std::function<void(roster::Roster&)>& change);
    QString chosenName() const;

    Desk& desk_;
    int month_ = -1;
    roster::Timeline seen_; ///< The project's rosters when the report was made.
    std::shared_ptr<const RosterReport> report_;
    roster::Work chosen_;
    bool isChoosing_ = false;
    std::optional<Moment> pointedAt_;
    QSet<int> breached_;
    BoundKeeper bounds_;
    // Worked out when first asked for.
    mutable std::optional<roster::Checker> checker_;
    mutable std::map<roster::CrewId, roster::Handover> offers_;
};

} // namespace homeward::ui
