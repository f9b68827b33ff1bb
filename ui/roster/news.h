#pragma once

#include "dispatch/repair.h"
#include "project/project.h"

namespace homeward::ui {

/// Something that leaves work to cover.
struct News {
    QString title;
    QString undoName;
    Project project; ///< With the news, which its rosters are yet to follow.
    RepairCall call;
};

} // namespace homeward::ui
