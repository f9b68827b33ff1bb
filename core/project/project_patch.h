#pragma once

#include "project/project.h"

#include <memory>

namespace homeward {

/// One project, kept as what it takes to make it from another. A step of undo is one of these, and costs
/// about as much memory as the edit changed, however large the rosters are.
class ProjectPatch {
public:
    ProjectPatch(const Project& from, Project to);

    /// Gives `to` again. `from` must have the rosters and the crews that it had.
    Project appliedTo(const Project& from) const;

private:
    struct Differences;

    std::shared_ptr<const Differences> differences_;
};

} // namespace homeward
