// The rules for names and paths are those of Microsoft's "Naming Files, Paths, and Namespaces".
#include "platform/disk.hpp"

#include <algorithm>
#include <memory>

#include "model/file_name.hpp"
#include "platform/windows/errors.hpp"
#include "platform/windows/wide.hpp"

namespace nestwright::platform {
namespace {

namespace fs = std::filesystem;

// A path that starts so is passed on as it is, and may have 32,767 characters.
constexpr std::wstring_view kVerbatim = LR"(\\?\)";
constexpr std::wstring_view kVerbatimShare = LR"(\\?\UNC\)";
constexpr std::wstring_view kDevice = LR"(\\.\)";
constexpr std::wstring_view kShare = LR"(\\)";
constexpr DWORD kSharedWithAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr DWORD kFolderToo = FILE_FLAG_BACKUP_SEMANTICS;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

// Null if it fails.
Handle opened(const fs::path& path, DWORD access, DWORD flags, DWORD sharing = kSharedWithAll,
              DWORD making = OPEN_EXISTING) {
  HANDLE handle = CreateFileW(system_path(path).c_str(), access, sharing, nullptr, making, flags, nullptr);
  return {handle != INVALID_HANDLE_VALUE ? handle : nullptr, CloseHandle};
}

// As people write it.
fs::path without_prefix(const std::wstring& path) {
  if (path.starts_with(kVerbatimShare)) return std::wstring(kShare) + path.substr(kVerbatimShare.size());
  const bool has_drive = path.starts_with(kVerbatim) && path.find(L':') == kVerbatim.size() + 1;
  return has_drive ? path.substr(kVerbatim.size()) : path;
}

// Virus scanners and the search index hold a new file for a moment, so a step on a busy one is tried for a second.
template <class Step>
std::error_code patiently(const Step& step) {
  for (int tries = 1; !step(); ++tries) {
    const DWORD cause = GetLastError();
    if (tries == 20 || (cause != ERROR_SHARING_VIOLATION && cause != ERROR_ACCESS_DENIED)) return error_of(cause);
    Sleep(50);
  }
  return {};
}

}  // namespace

// Files that OneDrive keeps are reparse points too, but do not stand for another name.
bool is_link(const fs::path& path) {
  const Handle handle = opened(path, FILE_READ_ATTRIBUTES, kFolderToo | FILE_FLAG_OPEN_REPARSE_POINT);
  FILE_ATTRIBUTE_TAG_INFO found{};
  return handle && GetFileInformationByHandleEx(handle.get(), FileAttributeTagInfo, &found, sizeof found) != 0 &&
         (found.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 && IsReparseTagNameSurrogate(found.ReparseTag) != 0;
}

std::vector<fs::path> names_in(const fs::path& folder) {
  std::vector<fs::path> names;
  std::error_code code;
  for (const fs::directory_entry& entry : fs::directory_iterator(system_path(folder.empty() ? "." : folder), code)) {
    // A name may hold half of a surrogate pair, at which path::string() would throw.
    names.emplace_back(narrow(entry.path().filename().native()));
  }
  return names;
}

fs::path whole_path(const fs::path& path) {
  return without_prefix(
      text_from([&](wchar_t* buffer, DWORD size) { return GetFullPathNameW(path.c_str(), size, buffer, nullptr); }));
}

fs::path real_path(const fs::path& path) {
  const fs::path whole = whole_path(path);
  if (const Handle handle = opened(whole, FILE_READ_ATTRIBUTES, kFolderToo)) {
    const std::wstring real = text_from(
        [&](wchar_t* buffer, DWORD size) { return GetFinalPathNameByHandleW(handle.get(), buffer, size, 0); });
    return real.empty() ? whole : without_prefix(real);  // some RAM disks and cloud drives cannot tell
  }
  return whole.has_relative_path() ? real_path(whole.parent_path()) / whole.filename() : whole;
}

fs::path system_path(const fs::path& path) {
  std::wstring whole = whole_path(path).native();
  if (whole.empty() || whole.starts_with(kVerbatim) || whole.starts_with(kDevice)) return whole;
  return whole.starts_with(kShare) ? std::wstring(kVerbatimShare) + whole.substr(kShare.size())
                                   : std::wstring(kVerbatim) + whole;
}

const char* sqlite_vfs() { return "win32-longpath"; }

std::error_code read(const fs::path& file, std::size_t most, std::string& bytes) {
  // Reading con.dxf would wait for the keyboard.
  if (is_device_name(file.filename().string()) && !is_file(file)) return error_of(ERROR_INVALID_NAME);
  if (is_folder(file)) return std::make_error_code(std::errc::is_a_directory);
  const Handle handle = opened(file, GENERIC_READ, FILE_FLAG_SEQUENTIAL_SCAN);
  if (!handle) return error_of(GetLastError());
  std::string block(std::size_t{1} << 16U, 0);
  for (DWORD size = 1; size > 0 && bytes.size() <= most; bytes.append(block, 0, size)) {
    if (ReadFile(handle.get(), block.data(), static_cast<DWORD>(block.size()), &size, nullptr) == 0) {
      return error_unless(GetLastError() == ERROR_BROKEN_PIPE);  // which is how a pipe ends
    }
  }
  return {};
}

std::error_code write_and_flush(const fs::path& file, std::string_view bytes) {
  constexpr std::size_t kMostAtOnce = std::size_t{1} << 24U;
  const Handle handle = opened(file, GENERIC_WRITE, FILE_ATTRIBUTE_NORMAL, FILE_SHARE_READ, CREATE_ALWAYS);
  if (!handle) return error_of(GetLastError());
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce));
    if (WriteFile(handle.get(), bytes.data(), size, &written, nullptr) == 0) return error_of(GetLastError());
  }
  return error_unless(GetFileType(handle.get()) != FILE_TYPE_DISK || FlushFileBuffers(handle.get()) != 0);
}

// Windows has no such call for a folder. Each rename is written through instead.
std::error_code flush_to_disk(const fs::path& /*folder*/) { return {}; }

std::error_code rename(const fs::path& from, const fs::path& to) {
  const std::error_code code = patiently([source = system_path(from), target = system_path(to)] {
    return MoveFileExW(source.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0;
  });
  // All that it says of an open target is that access is denied.
  const std::error_code reason = code ? replace_access_to(to) : code;
  return reason ? reason : code;
}

std::error_code remove(const fs::path& path) {
  const fs::path whole = system_path(path);
  const auto erase = is_folder(path) ? RemoveDirectoryW : DeleteFileW;
  const std::error_code code = patiently([&] { return erase(whole.c_str()) != 0; });
  return code == std::errc::no_such_file_or_directory ? std::error_code() : code;
}

std::error_code make_folder(const fs::path& folder) {
  const std::error_code code = error_unless(CreateDirectoryW(system_path(folder).c_str(), nullptr) != 0);
  return is_folder(folder) ? std::error_code() : code;
}

std::error_code make_private_folder(const fs::path& folder) {
  const fs::path whole = whole_path(folder);
  if (whole.has_relative_path() && !is_folder(whole.parent_path())) {
    if (const std::error_code code = make_private_folder(whole.parent_path())) return code;
  }
  return make_folder(whole);
}

std::error_code change_folder(const fs::path& folder) {
  return error_unless(SetCurrentDirectoryW(whole_path(folder).c_str()) != 0);
}

std::error_code name_fault_in(const fs::path& path) {
  const auto is_allowed = [](const fs::path& step) {
    return step.empty() || step == "." || step == ".." || portable_name(step.string()) == step.string();
  };
  return std::ranges::all_of(without_prefix(path.native()).relative_path(), is_allowed) ? std::error_code()
                                                                                        : error_of(ERROR_INVALID_NAME);
}

std::error_code write_access_to(const fs::path& folder) {
  // A folder may allow only one of the two, as the root of the system's drive does.
  return error_unless(opened(folder, FILE_ADD_FILE, kFolderToo) || opened(folder, FILE_ADD_SUBDIRECTORY, kFolderToo));
}

// A file cannot be opened unshared while any program has it open.
std::error_code replace_access_to(const fs::path& file) {
  const DWORD attributes = GetFileAttributesW(system_path(file).c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) return {};
  if ((attributes & FILE_ATTRIBUTE_READONLY) != 0) return std::make_error_code(std::errc::permission_denied);
  return patiently([&] { return opened(file, DELETE, FILE_FLAG_OPEN_REPARSE_POINT, 0) != nullptr; });
}

}  // namespace nestwright::platform
