#include "cli/environment.hpp"

#include "formats/text/encoding.hpp"
#include "model/text.hpp"
#include "nestwright/results.hpp"
#include "platform/process.hpp"

namespace nestwright::cli {
namespace {

// A value runs to its closing quote, or else to a # that follows white space.
std::string_view unquoted(std::string_view value) {
  const bool is_quoted = value.starts_with('"') || value.starts_with('\'');
  return is_quoted ? value.substr(1, value.find(value.front(), 1) - 1)
                   : trimmed(value.substr(0, std::min(value.find(" #"), value.find("\t#"))));
}

}  // namespace

Environment::Environment() {
  constexpr std::string_view kExport = "export ";
  if (!Files().exists(".env") || Files().is_folder(".env")) return;
  std::string text = formats::decoded(read_file(".env"));
  std::ranges::replace(text, '\r', '\n');
  for (std::string_view line : split(text, '\n')) {
    line = trimmed(line);
    if (line.starts_with(kExport)) line.remove_prefix(kExport.size());
    const std::size_t sign = line.find('=');
    if (sign != std::string_view::npos) {
      from_file_[lower_case(trimmed(line.substr(0, sign)))] = unquoted(trimmed(line.substr(sign + 1)));
    }
  }
}

std::string Environment::operator[](const std::string& name) const {
  if (const auto value = platform::environment_variable(name)) return std::string(trimmed(*value));
  const auto found = from_file_.find(lower_case(name));
  return found != from_file_.end() ? found->second : "";
}

}  // namespace nestwright::cli
