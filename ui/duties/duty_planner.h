#pragma once

#include "project/duties/service_days.h"
#include "report/duties/duty_report.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

namespace homeward::ui {

using DutyReportPtr = std::shared_ptr<const DutyReport>;

/// Keeps the duties of one kind of day in step with the project, for as long as they are in view.
class DutyPlanner : public QObject {
    Q_OBJECT

public:
    DutyPlanner(Document& document, QObject* parent);

    Document& document() const { return document_; }
    void setInView(bool isInView);

    const std::vector<KindOfDay>& kinds() const { return kinds_; }
    int kind() const { return kind_; }
    void showKind(int kind);

    /// "Mon–Fri", or a date.
    QString kindTitle(int kind) const;

    /// The best so far. Null while there is none.
    const DutyReportPtr& report() const { return report_; }

    /// Why there can be none.
    const QStringList& obstacles() const { return obstacles_; }

    Job& searchJob() { return search_; }
    bool isSearching() const { return search_.isRunning(); }
    bool isMeasuring() const { return measure_.isRunning(); }
    bool mayEdit() const { return report_ && !isSearching(); }

    /// Keeps the best that the search has found.
    void stop();

    /// All but the locked duties.
    void makeAgain();

    /// `name` completes "Undo …".
    void edit(const QString& name, duties::DayPlan plan);

Q_SIGNALS:
    void changed();

private:
    void follow();
    void start(bool isAgain);
    void show(const JudgedPtr& judged);
    void finish(const JudgedPtr& judged);

    Document& document_;
    bool isInView_ = false;
    std::optional<Project> followed_; ///< Without what duties do not depend on.
    std::vector<KindOfDay> kinds_;
    int kind_ = 0;
    DutyReportPtr report_;
    QStringList obstacles_;
    int searches_ = 0; ///< Tells the plans of the present search from those of an earlier one.
    bool hasInterim_ = false;
    bool isAgain_ = false;
    Job search_;
    Job measure_;
};

} // namespace homeward::ui
