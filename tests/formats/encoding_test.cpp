// The expected texts are the compiler's own encodings of the same literals.
#include "formats/text/encoding.hpp"

#include <gtest/gtest.h>

namespace nestwright::formats {
namespace {

template <class Unit>
std::string bytes_of_units(const std::basic_string<Unit>& text, bool is_big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> (8 * (is_big_endian ? sizeof unit - 1 - i : i)));
    }
  }
  return bytes;
}

TEST(Encoding, ReadsEachFormOfUnicodeByItsMark) {
  for (const bool is_big_endian : {false, true}) {
    EXPECT_EQ(decoded(bytes_of_units<char16_t>(u"\uFEFFaß板𠮷", is_big_endian)), "aß板𠮷");
    EXPECT_EQ(decoded(bytes_of_units<char32_t>(U"\uFEFFaß板𠮷", is_big_endian)), "aß板𠮷");
    EXPECT_EQ(decoded(bytes_of_units<char16_t>(u"ab𠮷", is_big_endian)), "ab𠮷");
  }
  EXPECT_EQ(decoded("\uFEFFaß板𠮷"), "aß板𠮷");
  EXPECT_EQ(code_points("aß板𠮷"), U"aß板𠮷");
  EXPECT_EQ(to_utf8(U"aß板𠮷"), "aß板𠮷");
}

TEST(Encoding, PutsAStandInForWhatIsNoCharacter) {
  EXPECT_EQ(decoded(bytes_of_units<char16_t>({0xFEFF, 0xD842, 'a', 0xDFB7, 0xD842}, false)), "\uFFFDa\uFFFD\uFFFD");
  EXPECT_EQ(decoded(bytes_of_units<char16_t>(u"\uFEFFa", true) + 'b'), "a\uFFFD");
  EXPECT_EQ(to_utf8(std::u32string{0x110000, 0xD800, 0xFFFFFFFF}), "\uFFFD\uFFFD\uFFFD");
  EXPECT_EQ(code_points("a\xE6\x9D"), U"a\uFFFD\uFFFD");
}

TEST(Encoding, TakesWhatIsNotUtf8ForTheCodePage) {
  for (const char* bytes : {"\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xC3"}) EXPECT_FALSE(is_utf8(bytes));
  EXPECT_EQ(decoded("\x80 \xDF"), "€ ß");
  EXPECT_EQ(decoded("\x94\xC2", "shift-jis"), "板");
}

}  // namespace
}  // namespace nestwright::formats
