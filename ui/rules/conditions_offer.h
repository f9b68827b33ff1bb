#pragma once

#include "project/project.h"
#include "ui/document/job.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace homeward::ui {

/// The first day of the month after the last roster or, with none, after today.
QDate nextRosterStart(const Project& project);

bool hasConditions(const labour::RuleSet& rules);

/// Suggests conditions to a project that has none, and says what they would cost in crews. That takes two
/// rosters, so it is worked out only while the offer is in sight.
class ConditionsOffer : public QFrame {
public:
    explicit ConditionsOffer(const std::function<void()>& onAccept);

    /// Shows the offer if the project has no condition, and hides it otherwise.
    void follow(Project project);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void workOutCost();

    Project project_;
    bool hasCost_ = false;
    QLabel* cost_;
    QPushButton* ask_;
    Job* job_;
};

} // namespace homeward::ui
