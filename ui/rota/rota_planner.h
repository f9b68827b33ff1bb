#pragma once

#include "planning/rota_plans.h"
#include "report/rota/rota_report.h"
#include "ui/document/desk.h"

namespace homeward::ui {

using RotaReportPtr = std::shared_ptr<const RotaReport>;

/// Keeps one of the project's rotas in step with its duties and its crews, for as long as it is in view. It
/// makes the rota of a depot that has none, and changes no cell of any other unasked.
class RotaPlanner : public QObject {
    Q_OBJECT

public:
    RotaPlanner(Desk& desk, QObject* parent);

    Desk& desk() const { return desk_; }
    void setInView(bool isInView);

    /// Null while there is none.
    const RotaReportPtr& report() const { return report_; }
    /// What Homeward would make of the same duties. Null unless the rota is the dispatcher's own work.
    const RotaReportPtr& rival() const { return rival_; }
    const QStringList& obstacles() const { return obstacles_; }
    const UsualWeeks& weeks() const { return weeks_; }
    Job& job() { return job_; }
    bool isBusy() const { return job_.isRunning() || rivalJob_.isRunning(); }

    /// Among the project's rotas.
    int index() const { return index_; }
    void showRota(int index);
    /// The Monday of the week whose crews are shown.
    Date monday() const { return monday_.value_or(Date()); }
    void showWeek(Date date);

    /// The project's rotas with the one in view made again, as `kind`. It is work for a worker thread.
    std::function<std::vector<rota::Rota>(const Watch&)> remaking(rota::Kind kind) const;
    std::function<std::vector<rota::Rota>(const Watch&)> mending() const;

Q_SIGNALS:
    void changed();

private:
    void follow();
    void plan(const Project& project);
    void makeReport();
    void seekRival();

    Desk& desk_;
    bool isInView_ = false;
    std::optional<Project> followed_; ///< Only what the weeks depend on.
    UsualWeeks weeks_;
    int index_ = 0;
    std::optional<Date> monday_;
    RotaReportPtr report_;
    RotaReportPtr rival_;
    QStringList obstacles_;
    Job job_;
    Job rivalJob_;
};

} // namespace homeward::ui
