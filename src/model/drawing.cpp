#include "nestwright/model/drawing.hpp"

#include <fmt/format.h>

#include <array>

#include "model/text.hpp"
#include "model/units.hpp"

namespace nestwright {
namespace {

constexpr std::array<std::string_view, 5> kRoleNames{"cut", "engrave", "bend", "pocket", "ignore"};

}  // namespace

std::string to_text(const Treatment& treatment) {
  const std::string_view name = kRoleNames.at(static_cast<std::size_t>(treatment.role));
  return treatment.depth > 0 ? fmt::format("{}:{}", name, treatment.depth) : std::string(name);
}

std::optional<Treatment> parse_treatment(std::string_view text) {
  const std::size_t colon = text.find(':');
  const auto name = std::ranges::find(kRoleNames, lower_case(trimmed(text.substr(0, colon))));
  if (name == kRoleNames.end()) return std::nullopt;
  const auto role = static_cast<Role>(name - kRoleNames.begin());
  if (colon == std::string_view::npos) return Treatment{role};
  const std::optional<double> depth = parse_length(text.substr(colon + 1));
  if (role != Role::kPocket || !depth || *depth <= 0) return std::nullopt;
  return Treatment{role, *depth};
}

}  // namespace nestwright
