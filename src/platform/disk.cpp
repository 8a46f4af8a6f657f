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

}  // namespace nestwright::platform
