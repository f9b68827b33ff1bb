#pragma once

#include "project/project.h"

namespace homeward::ui {

/// A made-up line that is built into the program.
struct Sample {
    QString title;
    QStringList files;
    Preset preset;

    Project project() const;
};

QList<Sample> samples();

} // namespace homeward::ui
