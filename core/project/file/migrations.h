#pragma once

#include "project/project.h"

namespace homeward {

/// Supplies what a project lacks because its file is of an older format. An empty zone is a missing one.
void migrate(Project& project, int format);

} // namespace homeward
