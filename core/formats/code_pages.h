#pragma once

#include <QString>

#include <optional>

namespace homeward {

/// Nothing if the encoding is unknown, or the bytes are not in it.
std::optional<QString> decodeAs(const QByteArray& bytes, const QString& encoding);

} // namespace homeward
