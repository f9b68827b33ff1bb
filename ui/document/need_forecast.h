#pragma once

#include "project/project.h"
#include "ui/document/job.h"

namespace homeward::ui {

/// Works out what each of some changes to a project would do to the crews that its depots need, and hands
/// over a text for each. It does nothing for a project so large that this would take minutes.
void forecastNeeds(Job& job, const Project& now, std::vector<std::function<void(Project&)>> changes,
                   const std::function<void(QStringList)>& done);

} // namespace homeward::ui
