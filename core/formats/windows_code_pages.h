#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace homeward {

/// Qt for Windows knows no code pages, so the system decodes them. The name is in lower case. Nothing if it
/// is unknown, and on any other system.
std::optional<std::wstring> decodeByWindows(std::string_view bytes, const std::string& encoding);

} // namespace homeward
