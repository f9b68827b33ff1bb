#pragma once

#include "report/duties/duty_report.h"

namespace homeward {

/// What one driver or one bus does, line by line.
struct Card {
    struct Line {
        QString time;
        QString text;
        bool isStressed = false;
        QString detail = {}; ///< Timing points and breaks on the way.
    };

    QString title;
    QString subtitle;
    QList<Line> lines;
};

/// By the duty's index in the schedule.
Card dutyCard(const DutyReport& report, int duty);

Card runningBoard(const DutyReport& report, int block);

} // namespace homeward
