#pragma once

#include "project/planning.h"
#include "project/project.h"

namespace homeward::ui {

/// A made-up line or company that is built into the program.
struct Sample {
    QString title;
    QStringList files;
    Preset preset;
    QStringList depots = {}; ///< With these it is a company, whose files are its trips and its travel times.
    bool hasDuties = false;  ///< It is set up for them, as its trips suggest.

    Project project() const;

    /// With this month's roster, and the duties and the rota that it takes.
    Project finished(const Watch& watch) const;
};

QList<Sample> samples();

} // namespace homeward::ui
