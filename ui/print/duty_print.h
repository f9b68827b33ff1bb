#pragma once

#include "report/duties/duty_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

/// The sheets of a day's duties to print.
struct DutySheets {
    bool hasList = true;
    bool hasCards = true;
    bool hasBoards = true;
    std::optional<int> onlyDuty = {}; ///< Its index in the schedule.
};

/// `days` says on which dates they hold, such as "Mon–Fri".
void printDuties(QPagedPaintDevice& device, const DutyReport& report, const DutySheets& sheets,
                 const QString& days = {});

QByteArray dutiesPdf(const DutyReport& report, const DutySheets& sheets, const QString& days = {});

} // namespace homeward::ui
