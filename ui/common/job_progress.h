#pragma once

#include "ui/document/job.h"

#include <QWidget>

namespace homeward::ui {

/// A bar and a Cancel link, which appear only once a job has run long enough to be noticed.
class JobProgress : public QWidget {
public:
    /// `onCancel` replaces cancelling the job itself.
    JobProgress(Job& job, const QString& doing, const std::function<void()>& onCancel = {});
};

} // namespace homeward::ui
