// Writing files so that a failure or a power cut never harms what was there.
#pragma once

#include <filesystem>
#include <string_view>
#include <system_error>

namespace nestwright::files {

// Throws an Error that names the path, what could not be done, and the system's reason.
[[noreturn]] void refuse(const std::filesystem::path& path, std::string_view what, std::error_code cause);

// Makes the last changes to the names in a folder survive a power cut.
void flush_folder(const std::filesystem::path& folder);

// Throws an Error if the file is there and cannot be replaced now, as on Windows while a program has it open.
void require_free(const std::filesystem::path& file);

// A file that is whole on the disk under a temporary name beside its target. It is removed unless it is put in place.
class StagedFile {
 public:
  // Makes the target's folder if need be.
  StagedFile(std::filesystem::path target, std::string_view bytes);
  StagedFile(const StagedFile&) = delete;
  StagedFile& operator=(const StagedFile&) = delete;
  ~StagedFile();

  // Replaces the target in one step. The caller flushes the folder afterwards.
  void put_in_place() const;

 private:
  std::filesystem::path target_;
  std::filesystem::path temporary_;
};

}  // namespace nestwright::files
