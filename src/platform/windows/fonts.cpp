// A font that is installed for one user alone goes into that user's application folder.
#include "platform/fonts.hpp"

#include "platform/process.hpp"

namespace nestwright::platform {

std::vector<std::filesystem::path> font_folders() {
  std::vector<std::filesystem::path> folders;
  if (const auto windows = environment_variable("WINDIR")) {
    folders.push_back(std::filesystem::path(*windows) / "Fonts");
  }
  if (const auto local = environment_variable("LOCALAPPDATA")) {
    folders.push_back(std::filesystem::path(*local) / "Microsoft" / "Windows" / "Fonts");
  }
  return folders;
}

}  // namespace nestwright::platform
