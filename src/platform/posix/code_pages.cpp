#include "platform/code_pages.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace nestwright::platform {

std::optional<std::string> from_code_page(std::string_view bytes, const std::string& name) {
  iconv_t opened = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  std::array<char, 4096> buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  char* in = const_cast<char*>(bytes.data());
  std::size_t in_left = bytes.size();
  for (bool flushed = false; !flushed;) {
    flushed = in_left == 0;  // some code pages hold a letter back to see whether an accent follows
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    const bool stuck =
        iconv(opened, flushed ? nullptr : &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1) &&
        errno != E2BIG;
    text.append(buffer.data(), out);
    if (!stuck || in_left == 0) continue;
    text += "\xEF\xBF\xBD";
    ++in;
    --in_left;
  }
  return text;
}

}  // namespace nestwright::platform
