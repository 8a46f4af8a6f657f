// Windows takes and gives text as UTF-16.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace nestwright::platform {

// In both directions, what is no character becomes a stand-in.
std::wstring wide(std::string_view bytes, UINT code_page = CP_UTF8);
std::string narrow(std::wstring_view text);

// From a call that takes a buffer and its size, and returns the length of the text, or the size that it needs.
template <class Call>
std::wstring text_from(const Call& call) {
  for (std::wstring text(MAX_PATH, 0);;) {
    const DWORD length = call(text.data(), static_cast<DWORD>(text.size()));
    if (length < text.size()) return text.substr(0, length);
    text.resize(length + 1);
  }
}

}  // namespace nestwright::platform
