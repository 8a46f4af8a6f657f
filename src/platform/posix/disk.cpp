#include "platform/disk.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

namespace nestwright::platform {
namespace {

// Pipes, terminals and the folders of some network file systems cannot be flushed, and have no need of it.
std::error_code synchronise(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? std::error_code() : last_error();
}

}  // namespace

std::error_code last_error() { return {errno, std::generic_category()}; }

std::error_code flush_to_disk(std::FILE* stream) {
  return std::fflush(stream) == 0 ? synchronise(fileno(stream)) : last_error();
}

std::error_code flush_to_disk(const std::filesystem::path& folder) {
  const int descriptor = open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // A drop folder may be written to and not read, and then cannot be opened.
  if (descriptor < 0) return errno == EACCES ? std::error_code() : last_error();
  const std::error_code code = synchronise(descriptor);
  close(descriptor);
  return code;
}

std::error_code write_access_to(const std::filesystem::path& folder) {
  return access(folder.c_str(), W_OK | X_OK) == 0 ? std::error_code() : last_error();
}

}  // namespace nestwright::platform
