#include "platform/windows/wide.hpp"

namespace nestwright::platform {

std::wstring wide(std::string_view bytes, UINT code_page) {
  const int size = static_cast<int>(bytes.size());
  std::wstring text(MultiByteToWideChar(code_page, 0, bytes.data(), size, nullptr, 0), 0);
  MultiByteToWideChar(code_page, 0, bytes.data(), size, text.data(), static_cast<int>(text.size()));
  return text;
}

std::string narrow(std::wstring_view text) {
  const int size = static_cast<int>(text.size());
  std::string bytes(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, nullptr, 0, nullptr, nullptr), 0);
  WideCharToMultiByte(CP_UTF8, 0, text.data(), size, bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr);
  return bytes;
}

}  // namespace nestwright::platform
