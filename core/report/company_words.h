#pragma once

#include "planning/company_plan.h"
#include "project/project.h"

namespace homeward {

/// "19 crews together, 23 apart".
QString sharingText(Sharing sharing);

/// Of the groups from likeNames(). Empty if there is none.
QString likeNamesText(const QList<QStringList>& groups);

/// Empty, or a sentence on the transfer to the line in view, if neither of its ends is a depot.
QString approachText(const Project& project, LineId line);

} // namespace homeward
