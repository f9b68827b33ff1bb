#pragma once

#include <QString>

namespace homeward {

/// Fences off each run of right-to-left words, so that the times beside it keep their order. Other text comes
/// back as it is.
QString leftToRight(const QString& text);

} // namespace homeward
