// What the standard library does alike on every system, once it has the system's form of a path.
#include "platform/disk.hpp"

namespace nestwright::platform {

namespace fs = std::filesystem;

bool exists(const fs::path& path) {
  std::error_code code;
  return fs::exists(system_path(path), code);
}

bool is_file(const fs::path& path) {
  std::error_code code;
  return fs::is_regular_file(system_path(path), code);
}

bool is_folder(const fs::path& path) {
  std::error_code code;
  return fs::is_directory(system_path(path), code);
}

bool is_same_file(const fs::path& one, const fs::path& other) {
  std::error_code code;
  return fs::equivalent(system_path(one), system_path(other), code);
}

std::uintmax_t size_of(const fs::path& file) {
  std::error_code code;
  const std::uintmax_t size = fs::file_size(system_path(file), code);
  return code ? 0 : size;
}

void restrict_to_owner(const fs::path& file) {
  std::error_code ignored;
  fs::permissions(system_path(file), fs::perms::owner_read | fs::perms::owner_write, ignored);
}

}  // namespace nestwright::platform
