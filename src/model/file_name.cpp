// The rules are those of Microsoft's "Naming Files, Paths, and Namespaces", which are the strictest.
#include "model/file_name.hpp"

#include <algorithm>
#include <array>

#include "model/text.hpp"

namespace nestwright {

bool is_device_name(std::string_view name) {
  constexpr std::array kDevices{"aux", "con", "conin$", "conout$", "nul", "prn"};
  constexpr std::array kPortNumbers{"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "¹", "²", "³"};
  std::string stem = lower_case(name.substr(0, name.find('.')));
  stem.erase(stem.find_last_not_of(' ') + 1);
  const bool is_port = stem.starts_with("com") || stem.starts_with("lpt");
  return (is_port ? std::ranges::count(kPortNumbers, stem.substr(3)) : std::ranges::count(kDevices, stem)) > 0;
}

std::string portable_name(std::string name) {
  constexpr std::string_view kForbidden = R"(<>:"/\|?*)";
  std::ranges::replace_if(
      name, [&](char c) { return static_cast<unsigned char>(c) < ' ' || kForbidden.find(c) != std::string_view::npos; },
      '_');
  if (name.ends_with('.') || name.ends_with(' ')) name.back() = '_';
  if (is_device_name(name)) name.insert(std::min(name.find('.'), name.size()), "_");
  return name;
}

}  // namespace nestwright
