// Small helpers for text that users type. All text is UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nestwright {

// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);
// Only ASCII letters change, so each byte keeps its place. It is for the keywords of formats and protocols.
std::string lower_case(std::string_view text);
// What to compare when people have typed the names: it is the same for texts that differ only in letter case, in any
// script, or in whether accents are composed. Text that is not UTF-8 has only its ASCII letters folded.
std::string folded(std::string_view text);
// In Unicode's composed form (NFC), with the letter case kept. macOS stores file names decomposed.
std::string composed(std::string_view text);
// Without its accents, with the letter case kept.
std::string unaccented(std::string_view text);
// Like folded(), but also the same for texts that differ in the width of their letters, in the spaces between words,
// in invisible characters or in a full stop at the end. It is for free text that sorts things into groups.
std::string loosely_folded(std::string_view text);
// The pieces between the separators, empty ones included, so there is always at least one. They point into `text`.
std::vector<std::string_view> split(std::string_view text, char separator);
// The runs of letters in any script, folded. A capital after a small letter starts a new word, so "BendLines_2" gives
// "bend" and "lines".
std::vector<std::string> words_of(std::string_view text);
// Safe to show in one line of a message: control characters become spaces, and text of more than `longest` bytes is cut
// short between two letters.
std::string printable(std::string_view text, std::size_t longest = 120);
inline constexpr std::size_t kLongestPath = 1000;  // bytes of a path that a message shows
// "1 hole", "2 holes".
std::string counted(std::size_t count, std::string_view noun);

// A finite number with a decimal point or comma, and nothing else. "1,220" is refused, because its comma could also
// group thousands.
std::optional<double> parse_number(std::string_view text);

}  // namespace nestwright
