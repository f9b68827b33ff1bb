#pragma once

#include "import/sheets/model/options.h"

namespace homeward {

/// The dates of each of some seasons, by their titles and by what the user has said. No two share a date. One
/// season may go without, and has all the other dates. Nothing if that is not enough to tell.
std::optional<QMap<QString, Calendar>> datesOfSeasons(const QStringList& titles,
                                                      const ImportOptions& options);

} // namespace homeward
