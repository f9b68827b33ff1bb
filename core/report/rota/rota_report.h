#pragma once

#include "report/duties/duty_report.h"
#include "rota/checker.h"
#include "rota/figures.h"

namespace homeward {

/// One rota in words, for the window, the command line and the paper.
class RotaReport {
public:
    /// `rota` need not be the project's own. Crews are shown on their rows in the week of `date`.
    RotaReport(const Project& project, const rota::Rota& rota, rota::Week week, Date date);

    const rota::Rota& rota() const { return rota_; }
    const rota::Week& week() const { return week_; }
    const rota::Figures& figures() const { return figures_; }
    const std::vector<rota::Breach>& breaches() const { return breaches_; }
    /// The rows of all its depot's rotas, and the fewest that could have the duties.
    int depotRows() const { return depotRows_; }

    bool isFewest() const { return depotRows_ == leastRows_ && !needsMending(); }
    /// It lacks a duty, has one that is gone, or breaks a rule.
    bool needsMending() const {
        return !unplaced_.empty() || !breaches_.empty() || rota::hasUnknownDuty(rota_, week_);
    }

    /// "Garage", or "Garage · Earlies".
    const QString& name() const { return name_; }
    /// "Garage, from Monday 1 February 2027".
    QString title() const;
    const QString& company() const { return company_; }
    QString crewOf(int row) const;
    /// Null for a cell without one.
    const DatedRoundTrip* dutyIn(int row, int day) const { return week_.dutyIn(rota_.rows[row], day); }
    /// Its duty, "spare", "off", or an arrow while the crew is still away.
    QString cellText(int row, int day) const;
    /// "05:50–11:56", from sign-on to sign-off.
    QString timesOf(const DatedRoundTrip& duty) const;
    DutyKind kindOf(const DatedRoundTrip& duty) const {
        return dutyKindOf(duty, week_.rules(), week_.zone());
    }

    /// "28 h 20 to 32 h 38".
    QString paidText() const;
    QString boundText() const;
    QStringList summary() const;
    QString breachText(const rota::Breach& breach) const;
    /// Breaches, duties in no row, rows without a crew and terms that no work meets.
    QStringList faultLines() const;
    /// A sentence on the crews that have no row, if there are any.
    QString rowlessText() const;

private:
    void judgeCrews(const Project& project, const std::vector<rota::Rota>& rotas, Date date);

    rota::Rota rota_;
    rota::Week week_;
    rota::Figures figures_;
    std::vector<rota::Breach> breaches_;
    std::vector<int> unplaced_; ///< The duties that no rota of the depot has.
    int depotRows_ = 0;
    int leastRows_ = 0;
    QString name_;
    QString company_;
    QStringList crewFaults_;
    QStringList rowless_;
};

QString rotaKindTitle(rota::Kind kind);
QString rotaName(const Project& project, const rota::Rota& rota);

/// For each of the project's rotas whose depot has duties.
std::vector<RotaReport> rotaReports(const Project& project, const std::map<DepotId, rota::Week>& weeks,
                                    Date date);

} // namespace homeward
