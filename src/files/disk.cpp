#include "files/disk.hpp"

#include <fmt/format.h>

#include <tuple>

#include "model/limits.hpp"
#include "model/text.hpp"
#include "model/uuid.hpp"
#include "nestwright/results.hpp"
#include "platform/disk.hpp"

namespace nestwright {
namespace {

namespace fs = std::filesystem;

// The name of a new folder is on the disk only once the folder above it is flushed.
void make_folder(const fs::path& folder) {
  if (folder.empty() || platform::is_folder(folder)) return;
  if (folder.has_relative_path()) make_folder(folder.parent_path());
  if (const std::error_code code = platform::make_folder(folder)) files::refuse(folder, "cannot make the folder", code);
  files::flush_folder(folder.parent_path());
}

}  // namespace

namespace files {

void refuse(const fs::path& path, std::string_view what, std::error_code cause) {
  const std::string reason =
      cause.category() == std::generic_category() ? lower_case(cause.message()) : cause.message();
  throw Error(fmt::format("{}: {}: {}", printable(path.string(), kLongestPath), what, reason));
}

void flush_folder(const fs::path& folder) {
  if (const std::error_code code = platform::flush_to_disk(folder)) refuse(folder, "cannot write there", code);
}

void require_free(const fs::path& file) {
  if (const std::error_code code = platform::replace_access_to(file)) refuse(file, "cannot replace it", code);
}

StagedFile::StagedFile(fs::path target, std::string_view bytes)
    : target_(std::move(target)), temporary_(target_.parent_path() / fmt::format(".nestwright-{}.tmp", new_uuid())) {
  make_folder(target_.parent_path());
  if (platform::is_folder(target_)) {
    refuse(target_, "cannot write it", std::make_error_code(std::errc::is_a_directory));
  }
  if (const std::error_code cause = platform::write_and_flush(temporary_, bytes)) {
    std::ignore = platform::remove(temporary_);
    refuse(target_, "cannot write it", cause);
  }
}

StagedFile::~StagedFile() { std::ignore = platform::remove(temporary_); }

void StagedFile::put_in_place() const {
  if (const std::error_code code = platform::rename(temporary_, target_)) refuse(target_, "cannot write it", code);
}

}  // namespace files

std::string read_file(const fs::path& file) {
  const auto refuse_size = [&](std::uintmax_t size) {
    if (size <= limits::kFileBytes) return;
    throw Error(fmt::format("{}: it is larger than the limit of {} MB", printable(file.string(), kLongestPath),
                            limits::kFileBytes >> 20U));
  };
  refuse_size(platform::size_of(file));
  std::string bytes;
  if (const std::error_code cause = platform::read(file, limits::kFileBytes, bytes)) {
    files::refuse(file, "cannot read it", cause);
  }
  refuse_size(bytes.size());  // a pipe has no size to ask for
  return bytes;
}

void write_file(const fs::path& file, std::string_view bytes) {
  if (const std::error_code cause = platform::name_fault_in(file)) files::refuse(file, "cannot write it", cause);
  // A device, a pipe or a link must be written through, not replaced.
  if (platform::exists(file) && !platform::is_folder(file) && (!platform::is_file(file) || platform::is_link(file))) {
    if (const std::error_code cause = platform::write_and_flush(file, bytes)) {
      files::refuse(file, "cannot write it", cause);
    }
    return;
  }
  files::StagedFile(file, bytes).put_in_place();
  files::flush_folder(file.parent_path());
}

void require_writable(const fs::path& folder) {
  if (const std::error_code cause = platform::name_fault_in(folder)) files::refuse(folder, "cannot write there", cause);
  fs::path existing = platform::whole_path(folder.empty() ? "." : folder);
  while (!platform::exists(existing) && existing.has_relative_path()) existing = existing.parent_path();
  const std::error_code cause = platform::is_folder(existing) ? platform::write_access_to(existing)
                                                              : std::make_error_code(std::errc::not_a_directory);
  if (cause) files::refuse(folder, "cannot write there", cause);
}

}  // namespace nestwright
