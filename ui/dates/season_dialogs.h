#pragma once

#include "project/project.h"

#include <QWidget>

namespace homeward::ui {

/// The project with the trips given a named set of dates, or none. Nothing if it is cancelled.
std::optional<Project> askNamedDates(QWidget* parent, const Project& project, const std::set<TripId>& trips);

struct ValidFrom {
    std::optional<Date> date; ///< Without one, the new trips replace the old on all dates.
};

/// For an import that replaces trips. Nothing if it is cancelled.
std::optional<ValidFrom> askValidFrom(QWidget* parent, const Project& project);

} // namespace homeward::ui
