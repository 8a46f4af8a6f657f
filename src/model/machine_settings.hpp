// A machine's settings by name. Profiles, nest files and the command line all go through this one list.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "nestwright/model/machine.hpp"

namespace nestwright {

using SettingValue = std::variant<bool, double, std::string>;

struct Setting {
  // Feeds and acceleration count as lengths, since they go by the unit of length.
  enum class Kind : std::uint8_t { kFlag, kLength, kNumber, kWholeNumber, kText, kChoice };

  std::string key;
  Kind kind;
  std::function<SettingValue()> get;
  std::function<void(const SettingValue&)> put;
  double least = 0;
  double most = 0;
  std::vector<std::string_view> choices{};

  // Reads text as people type it, and throws an Error for a value that cannot be. A bare length is in `unit`.
  SettingValue understood(const SettingValue& value, double unit = 1) const;
};

// Those that its process has. They refer to the machine.
std::vector<Setting> settings_of(Machine& machine);

// Throws an Error for an unknown key or an impossible value.
void set(Machine& machine, std::string_view key, const SettingValue& value, double unit = 1);

// In lower case, with underscores for spaces and hyphens.
std::string key_form(std::string_view text);

}  // namespace nestwright
