// The folders of the XDG Base Directory Specification, and those of macOS.
#include "platform/fonts.hpp"

#include <string>

#include "model/text.hpp"
#include "platform/process.hpp"

namespace nestwright::platform {

std::vector<std::filesystem::path> font_folders() {
  const auto variable = [](const char* name, const std::string& otherwise) {
    const std::string value = environment_variable(name).value_or("");
    return value.empty() ? otherwise : value;
  };
  const std::string home = variable("HOME", "");
  const std::string shared = variable("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
  std::vector<std::filesystem::path> folders{variable("XDG_DATA_HOME", home + "/.local/share") + "/fonts",
                                             home + "/.fonts", home + "/Library/Fonts", "/Library/Fonts",
                                             "/System/Library/Fonts"};
  for (const std::string_view folder : split(shared, ':')) folders.emplace_back(std::string(folder) + "/fonts");
  return folders;
}

}  // namespace nestwright::platform
