// What each dialect refuses. The rules of LinuxCNC were seen by running its interpreter. Those of GRBL 1.1 are from its
// source, and those of Mach and Fanuc controls were never tried on one.
#include "verify/program/block.hpp"

#include <fmt/format.h>

#include "model/leading_number.hpp"
#include "model/text.hpp"

namespace nestwright::verify {
namespace {

bool is_linuxcnc(Dialect dialect) { return dialect == Dialect::kLinuxCnc || dialect == Dialect::kQtPlasmaC; }

// The list is of words with spaces between them.
bool is_among(std::string_view word, std::string_view list) {
  return fmt::format(" {} ", list).find(fmt::format(" {} ", word)) != std::string::npos;
}

// Empty if the dialect takes this text between parentheses.
std::string_view comment_fault(std::string_view comment, Dialect dialect) {
  if (dialect != Dialect::kGrbl && comment.find('(') != std::string_view::npos) return "a comment is nested";
  if (dialect == Dialect::kFanuc &&
      comment.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,=_-") != std::string_view::npos) {
    return "a comment has a character that a Fanuc control may not take";
  }
  return "";
}

// LinuxCNC acts on a comment that starts with one of these.
bool is_command(std::string_view comment) {
  const std::string text = lower_case(trimmed(comment));
  return std::ranges::any_of(split("msg, debug, print, abort, py, probeopen probeclose logopen, logappend, logclose "
                                   "log, axis, preview, o=",
                                   ' '),
                             [&](std::string_view start) { return text.starts_with(start); });
}

// Fills in the block's code, and judges the comments that it takes out.
void strip(std::string_view line, Dialect dialect, Block& block) {
  for (std::size_t i = 0; i < line.size() && block.refusal.empty(); ++i) {
    const char c = line[i];
    if (c != '(' && c != ';') {
      if (c != ' ' && c != '\t' && c != '\r') block.code += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
      continue;
    }
    const std::size_t end = c == ';' ? line.size() : line.find(')', i);
    const std::string_view comment = line.substr(i + 1, end - i - 1);
    if (end == std::string_view::npos) {
      block.refusal = "a comment is not closed";
      return;
    }
    if (c == '(') block.refusal = comment_fault(comment, dialect);
    if (c == ';' && dialect == Dialect::kFanuc) block.refusal = "a Fanuc control has no comments after a semicolon";
    if (is_linuxcnc(dialect) && is_command(comment)) block.unknown = "a comment that acts as a command";
    i = end;
  }
}

// Splits the code into words. QtPlasmaC's feed from its own material table becomes the word '#'.
void read_words(Dialect dialect, Block& block) {
  constexpr std::string_view kOwnFeed = "F#<_HAL[PLASMAC.CUT-FEED-RATE]>";
  for (std::string_view rest = block.code; !rest.empty();) {
    if (dialect == Dialect::kQtPlasmaC && rest == kOwnFeed) {
      block.words.push_back({'#', 0});
      return;
    }
    const char letter = rest.front();
    std::string_view digits = rest.substr(1, rest.find_first_not_of("+-.0123456789", 1) - 1);
    rest.remove_prefix(1 + digits.size());
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double value = 0;
    const std::size_t size = leading_number(digits, value, fast_float::chars_format::fixed);
    const bool is_letter = (letter >= 'A' && letter <= 'Z') || (letter == '$' && is_linuxcnc(dialect));
    if (!is_letter || size == 0 || size != digits.size() || std::abs(value) > 1e9) {
      (dialect == Dialect::kGrbl ? block.refusal : block.unknown) = "something other than letters with plain numbers";
      block.words.clear();
      return;
    }
    if (letter != 'G' && letter != 'M' && block.find(letter)) {
      block.refusal = fmt::format("it has two {} words", letter);
    }
    if (dialect == Dialect::kFanuc && value != 0 && std::string_view("XYZIJR").find(letter) != std::string::npos &&
        digits.find('.') == std::string_view::npos) {
      block.refusal = fmt::format("{} has no decimal point, and may be taken for thousandths", letter);
    }
    block.words.push_back({letter, value});
  }
}

// What the controller lacks is refused. What it may have, but the check cannot follow, is noted as unknown.
void judge(const Word& word, Dialect dialect, Block& block) {
  constexpr std::string_view kFollowed =
      "G0 G1 G2 G3 G4 G17 G20 G21 G28 G30 G40 G49 G53 G54 G61 G64 G80 G90 G91 G91.1 G92 G92.1 G94 G97 G31 G38.2 "
      "M0 M1 M2 M3 M4 M5 M7 M8 M9 M30";
  constexpr std::string_view kGrbl =
      "G0 G1 G2 G3 G4 G10 G17 G18 G19 G20 G21 G28 G28.1 G30 G30.1 G38.2 G38.3 G38.4 G38.5 G40 G43.1 G49 G53 G54 G55 "
      "G56 G57 G58 G59 G61 G80 G90 G91 G91.1 G92 G92.1 G93 G94 M0 M1 M2 M3 M4 M5 M8 M9 M30 F I J K L N P R S T X Y Z";
  const bool is_code = word.letter == 'G' || word.letter == 'M';
  if (!is_code && std::string_view("XYZIJFSPRN#").find(word.letter) != std::string_view::npos) return;
  if (word.letter == 'G' && (word.value == 0 || word.value == 1 || word.value == 2 || word.value == 3)) return;
  const std::string name = is_code ? fmt::format("{}{:g}", word.letter, word.value) : std::string(1, word.letter);
  const bool lacks = dialect == Dialect::kGrbl   ? !is_among(name, kGrbl)
                     : is_linuxcnc(dialect)      ? name == "G31"
                     : dialect == Dialect::kMach ? name == "G38.2"
                                                 : is_among(name, "G38.2 G91.1 G92.1");
  const bool is_followed =
      is_among(name, kFollowed) || (is_linuxcnc(dialect) && is_among(name, "$ Q")) ||
      (dialect == Dialect::kFanuc && name == "O" && block.words.size() == 1) ||
      (dialect == Dialect::kQtPlasmaC &&
       (is_among(name, "M52 M66 M67 M68 M190 E L") || (is_among(name, "M62 M63 M64 M65") && block.has('P', 2))));
  if (lacks) block.refusal = "the controller has no " + name;
  if (!is_followed) block.unknown = name;
}

}  // namespace

bool Block::has(char letter, double value) const {
  return std::ranges::any_of(words, [&](const Word& word) { return word.letter == letter && word.value == value; });
}

std::optional<double> Block::find(char letter) const {
  const auto word = std::ranges::find(words, letter, &Word::letter);
  return word == words.end() ? std::nullopt : std::optional(word->value);
}

Block read_block(std::string_view line, Dialect dialect) {
  constexpr std::size_t kGrblLine = 79;       // characters, without spaces and comments
  constexpr std::size_t kLinuxCncLine = 252;  // characters in all
  Block block;
  if (line.size() > (is_linuxcnc(dialect) ? kLinuxCncLine : 1000)) {
    return {.code = "", .refusal = "the line is too long"};
  }
  strip(line, dialect, block);
  // GRBL takes its real-time commands out of the stream before it reads a line.
  if (dialect == Dialect::kGrbl) {
    if (std::ranges::any_of(
            line, [](unsigned char c) { return c > 0x7F || c == '?' || c == '!' || c == '~' || c == 0x18; })) {
      block.refusal = "GRBL acts at once on one of its characters, even in a comment";
    }
    if (line.starts_with("\xEF\xBB\xBF")) {
      block.refusal = "GRBL would act on its byte-order mark; save it as plain ASCII";
    }
    if (block.code.size() > kGrblLine) block.refusal = "the line is too long";
    if (block.code == "%") block.refusal = "GRBL has no % lines";
  } else if (std::ranges::any_of(block.code, [](unsigned char c) { return c > 0x7F; })) {
    block.refusal = "it has a character that is not ASCII, such as a byte-order mark";
  }
  if (!block.refusal.empty() || block.code == "%") return block;
  read_words(dialect, block);
  for (const Word& word : block.words) judge(word, dialect, block);
  const auto is_motion = [](const Word& word) { return word.letter == 'G' && word.value <= 3; };
  if (std::ranges::count_if(block.words, is_motion) > 1) block.refusal = "it has two kinds of move";
  return block;
}

// GRBL and LinuxCNC each allow a small fixed error, or else 0.1 % of the radius.
bool takes_arc(Dialect dialect, double start_radius, double end_radius) {
  const double error = std::abs(start_radius - end_radius);
  const bool is_slight = error <= 0.001 * start_radius;
  if (dialect == Dialect::kGrbl) return error <= 0.005 || (error <= 0.5 && is_slight);
  if (is_linuxcnc(dialect)) return start_radius > 0.00127 && (error <= 0.028 || is_slight);
  return error <= 0.002;  // Mach3's figure; Fanuc's is a parameter
}

}  // namespace nestwright::verify
