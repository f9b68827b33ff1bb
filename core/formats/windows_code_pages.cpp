#include "formats/windows_code_pages.h"

#ifdef _WIN32
#include <windows.h>

#include <map>
#endif

namespace homeward {

std::optional<std::wstring> decodeByWindows([[maybe_unused]] std::string_view bytes,
                                            [[maybe_unused]] const std::string& encoding) {
#ifdef _WIN32
    std::map<std::string, UINT> pages{{"koi8-r", 20866},     {"koi8-u", 21866},     {"ibm866", 866},
                                      {"iso-8859-2", 28592}, {"iso-8859-5", 28595}, {"iso-8859-15", 28605}};
    for (UINT page = 1250; page <= 1258; ++page) {
        pages["windows-" + std::to_string(page)] = pages["cp" + std::to_string(page)] = page;
    }
    if (const auto page = pages.find(encoding); page != pages.end()) {
        // Each of these has one byte to a letter.
        std::wstring text(bytes.size(), L' ');
        const int size = static_cast<int>(bytes.size());
        text.resize(MultiByteToWideChar(page->second, 0, bytes.data(), size, text.data(), size));
        return text;
    }
#endif
    return std::nullopt;
}

} // namespace homeward
