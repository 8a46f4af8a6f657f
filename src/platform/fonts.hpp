// Where the computer keeps its fonts.
#pragma once

#include <filesystem>
#include <vector>

namespace nestwright::platform {

// The system's folders and the user's. Some may not exist, and fonts may lie in folders within them.
std::vector<std::filesystem::path> font_folders();

}  // namespace nestwright::platform
