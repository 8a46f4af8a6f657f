#include "platform/disk.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <memory>

namespace nestwright::platform {
namespace {

namespace fs = std::filesystem;

using Stream = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

std::error_code last_error() { return {errno, std::generic_category()}; }

fs::path or_current(const fs::path& folder) { return folder.empty() ? "." : folder; }

// Pipes, terminals and the folders of some network file systems cannot be flushed, and have no need of it.
std::error_code synchronise(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? std::error_code() : last_error();
}

}  // namespace

bool is_link(const fs::path& path) {
  std::error_code code;
  return fs::is_symlink(path, code);
}

std::vector<fs::path> names_in(const fs::path& folder) {
  std::vector<fs::path> names;
  std::error_code code;
  for (const fs::directory_entry& entry : fs::directory_iterator(or_current(folder), code)) {
    names.push_back(entry.path().filename());
  }
  return names;
}

fs::path whole_path(const fs::path& path) {
  std::error_code code;
  return fs::absolute(path, code);
}

fs::path real_path(const fs::path& path) {
  std::error_code code;
  return fs::weakly_canonical(whole_path(path), code);
}

fs::path system_path(const fs::path& path) { return path; }

const char* sqlite_vfs() { return nullptr; }

std::error_code read(const fs::path& file, std::size_t most, std::string& bytes) {
  const Stream stream(std::fopen(file.c_str(), "rb"), std::fclose);
  if (!stream) return last_error();
  std::string block(std::size_t{1} << 16U, 0);
  while (std::feof(stream.get()) == 0 && bytes.size() <= most) {
    bytes.append(block, 0, std::fread(block.data(), 1, block.size(), stream.get()));
    if (std::ferror(stream.get()) != 0) return last_error();
  }
  return {};
}

std::error_code write_and_flush(const fs::path& file, std::string_view bytes) {
  const Stream stream(std::fopen(file.c_str(), "wb"), std::fclose);
  if (!stream || std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) != bytes.size() ||
      std::fflush(stream.get()) != 0) {
    return last_error();
  }
  return synchronise(fileno(stream.get()));
}

std::error_code flush_to_disk(const fs::path& folder) {
  const int descriptor = open(or_current(folder).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // A drop folder may be written to and not read, and then cannot be opened.
  if (descriptor < 0) return errno == EACCES ? std::error_code() : last_error();
  const std::error_code code = synchronise(descriptor);
  close(descriptor);
  return code;
}

std::error_code rename(const fs::path& from, const fs::path& to) {
  std::error_code code;
  fs::rename(from, to, code);
  return code;
}

std::error_code remove(const fs::path& path) {
  std::error_code code;
  fs::remove(path, code);
  return code;
}

std::error_code make_folder(const fs::path& folder) {
  std::error_code code;
  fs::create_directory(folder, code);
  return code;
}

std::error_code make_private_folder(const fs::path& folder) {
  std::error_code code;
  if (fs::create_directories(folder, code)) fs::permissions(folder, fs::perms::owner_all, code);
  return code;
}

std::error_code change_folder(const fs::path& folder) {
  std::error_code code;
  fs::current_path(folder, code);
  return code;
}

std::error_code name_fault_in(const fs::path& /*path*/) { return {}; }

std::error_code write_access_to(const fs::path& folder) {
  return access(folder.c_str(), W_OK | X_OK) == 0 ? std::error_code() : last_error();
}

std::error_code replace_access_to(const fs::path& /*file*/) { return {}; }

}  // namespace nestwright::platform
