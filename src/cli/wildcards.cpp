#include "cli/wildcards.hpp"

#include <algorithm>

#include "formats/text/encoding.hpp"
#include "model/text.hpp"
#include "nestwright/files.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kNoSign = std::string::npos;

// After a mismatch only the last star needs to take more, so no pattern is slow.
bool matches(std::u32string_view pattern, std::u32string_view name) {
  std::size_t at = 0;
  std::size_t after_star = kNoSign;
  std::size_t star_end = 0;
  for (std::size_t i = 0; i < name.size();) {
    if (at < pattern.size() && pattern[at] == '*') {
      after_star = ++at;
      star_end = i;
    } else if (at < pattern.size() && (pattern[at] == '?' || pattern[at] == name[i])) {
      ++at;
      ++i;
    } else if (after_star != kNoSign) {
      at = after_star;
      i = ++star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', at) == kNoSign;
}

std::vector<fs::path> paths_matching(const fs::path& pattern) {
  const auto letters = [](const fs::path& name) { return formats::code_points(folded(name.string())); };
  std::vector<fs::path> paths{pattern.root_path()};
  for (const fs::path& step : pattern.relative_path()) {
    std::vector<fs::path> next;
    for (const fs::path& folder : paths) {
      if (step.string().find_first_of("*?") == kNoSign) {
        next.push_back(folder / step);
        continue;
      }
      for (const fs::path& entry : Files().in_folder(folder)) {
        if (matches(letters(step), letters(entry.filename()))) next.push_back(entry);
      }
    }
    paths = std::move(next);
  }
  std::erase_if(paths, [](const fs::path& path) { return !Files().exists(path); });
  return paths;
}

// How much of the argument is a pattern, without a #NUMBER and fields after it. It is 0 if it has none.
std::size_t pattern_size(const std::string& argument) {
  const std::size_t wildcard = argument.find_first_of("*?", fs::path(argument).root_name().string().size());
  if (wildcard == kNoSign) return 0;
  for (std::size_t end = argument.size(); end != kNoSign && end > 0; end = argument.find_last_of(":#", end - 1)) {
    // Before the wildcard, only a field's colon can end the name: "plate.dxf:rotations=?" is no pattern.
    const bool may_end = end > wildcard || (argument[end] == ':' && argument.find_first_of("/\\", end) == kNoSign);
    if (may_end && Files().exists(argument.substr(0, end))) return 0;
  }
  const std::string name = argument.substr(0, argument.find(':', wildcard));
  const std::size_t last_sign = name.find_last_of("#./\\*?");
  return name[last_sign] == '#' ? last_sign : name.size();
}

}  // namespace

std::vector<std::string> expanded(const std::vector<std::string>& arguments) {
  std::vector<std::string> all;
  for (const std::string& argument : arguments) {
    const std::string pattern = argument.substr(0, pattern_size(argument));
    if (pattern.empty()) {
      all.push_back(argument);
      continue;
    }
    const std::vector<fs::path> paths = paths_matching(pattern);
    if (paths.empty()) throw Error(printable(pattern, kLongestPath) + ": no file matches this pattern");
    for (const fs::path& path : paths) all.push_back(path.string() + argument.substr(pattern.size()));
  }
  return all;
}

}  // namespace nestwright::cli
