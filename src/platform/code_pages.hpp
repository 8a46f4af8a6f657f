// The encodings from before Unicode, whose tables the system has.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nestwright::platform {

// The text as UTF-8, or nothing if the system knows no such code page. The name is as iconv has it, such as "CP1251" or
// "shift-jis". Bytes that mean nothing in it become U+FFFD, or on Windows the code page's own stand-in.
std::optional<std::string> from_code_page(std::string_view bytes, const std::string& name);

}  // namespace nestwright::platform
