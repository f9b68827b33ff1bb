#pragma once

#include "cli/call.h"
#include "formats/table.h"
#include "project/project.h"

namespace homeward::cli {

/// Lets `read` take the file that `flag` names, and warns of the remarks that it gives. Throws Refusal, with
/// the flags that have been tried and get further. `read` may so be called many times.
void readTable(const Call& call, Project& project, const QString& flag, const QString& path,
               const std::function<Problems(const Workbook&, const Answers&)>& read);

} // namespace homeward::cli
