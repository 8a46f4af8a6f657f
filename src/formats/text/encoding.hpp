// Text comes in any encoding and is UTF-8 inside.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nestwright::formats {

bool is_utf8(std::string_view bytes);
// Whether the name is that of an encoding which can be read.
bool is_code_page(const std::string& name);

// The text, if a byte-order mark or a pattern of zero bytes shows it to be UTF-8, UTF-16 or UTF-32.
std::optional<std::string> from_marked_unicode(std::string_view bytes);

// `code_page` is named as iconv names it. Bytes that mean nothing in it become U+FFFD; an unknown name is taken for
// Windows-1252.
std::string from_code_page(std::string_view bytes, const std::string& code_page);

// From marked Unicode, from plain UTF-8, or else from the code page.
std::string decoded(std::string_view bytes, const std::string& code_page = "CP1252");

// Bytes that are not UTF-8 become U+FFFD.
std::u32string code_points(std::string_view utf8);
std::string to_utf8(std::u32string_view code_points);

}  // namespace nestwright::formats
