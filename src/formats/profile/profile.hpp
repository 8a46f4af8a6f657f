// A machine profile in TOML. docs/machines.md gives the keys.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "nestwright/model/chart.hpp"

namespace nestwright::formats {

inline constexpr int kProfileFormatVersion = 1;

// `name` serves if the profile gives none. An Error names the line.
Chart read_profile(std::string_view bytes, const std::string& name);

struct ShippedProfile {
  std::string_view name;
  std::string_view text;
};

// The files of machines/, which the build puts into the library.
std::span<const ShippedProfile> shipped_profiles();

}  // namespace nestwright::formats
