#pragma once

#include "cli/call.h"
#include "import/sheets/model/layout.h"

namespace homeward::cli {

/// The flags that settle doubts about a sheet. Throws Refusal at a bad one.
ImportOptions importOptionsOf(const Call& call);

std::optional<DateOrder> dateOrderOf(const Call& call);

} // namespace homeward::cli
