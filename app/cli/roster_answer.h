#pragma once

#include "cli/call.h"
#include "report/roster_report.h"

#include <QJsonArray>

// The output that `roster` and `repair` share.

namespace homeward::cli {

/// Null for a company, if the week has no trips one way, or if a stored roster must do without: it holds its
/// own times.
SolutionPtr planBeside(const Call& call, Project& project, DateRange dates, bool isStored);

struct ChangesTold {
    QStringList lines;
    QJsonArray json;
};

struct RosterAnswer {
    const RosterReport& report;
    SolutionPtr plan;
    bool isCurrent = true;
    bool isStored = true; ///< Otherwise the project is yet to get the roster.

    /// Of a repair: they are the text in place of the roster, and are added to its JSON. They are printed
    /// even beside --output.
    std::optional<ChangesTold> changes = {};
};

/// Gives the warnings, and writes the roster in the form that the call asks for.
void answerWith(const Call& call, Project project, const RosterAnswer& answer);

} // namespace homeward::cli
