// Files and folders. All that touches the disk goes through here, because Windows needs each path in a form of its own.
// A function that can fail returns the system's error, or none. An empty path of a folder means the current one.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace nestwright::platform {

// These follow links. What cannot be looked at does not exist.
bool exists(const std::filesystem::path& path);
bool is_file(const std::filesystem::path& path);  // and no device or pipe
bool is_folder(const std::filesystem::path& path);
bool is_same_file(const std::filesystem::path& one, const std::filesystem::path& other);
// In bytes. It is 0 for anything but a file.
std::uintmax_t size_of(const std::filesystem::path& file);
// A symbolic link, or a junction of Windows, even if it leads nowhere.
bool is_link(const std::filesystem::path& path);
// In no order.
std::vector<std::filesystem::path> names_in(const std::filesystem::path& folder);

// From the root.
std::filesystem::path whole_path(const std::filesystem::path& path);
// From the root, with the links followed as far as the path exists, and the rest tidied. Empty if that fails.
std::filesystem::path real_path(const std::filesystem::path& path);
// What to give a library that opens the file itself. On Windows it is the form that has no limit of 260 characters.
std::filesystem::path system_path(const std::filesystem::path& path);
// The name of SQLite's VFS that takes such paths, or null for its usual one.
const char* sqlite_vfs();

// Appends the file to `bytes`. It stops early, without an error, once they are more than `most`.
std::error_code read(const std::filesystem::path& file, std::size_t most, std::string& bytes);
// Returns once the bytes would survive a power cut.
std::error_code write_and_flush(const std::filesystem::path& file, std::string_view bytes);
// The same for the names in a folder, after files were made, renamed or removed in it.
std::error_code flush_to_disk(const std::filesystem::path& folder);
// In one step, over any file of that name.
std::error_code rename(const std::filesystem::path& from, const std::filesystem::path& to);
// A file or an empty folder. It is no error if there is none.
std::error_code remove(const std::filesystem::path& path);
// The folder above it must exist. It is no error if the folder does.
std::error_code make_folder(const std::filesystem::path& folder);
// With those above it. If it is new, it is for its owner alone; on Windows it has the rights of the one above.
std::error_code make_private_folder(const std::filesystem::path& folder);
std::error_code change_folder(const std::filesystem::path& folder);
// It does nothing where the file system has no such rights. On Windows the file keeps those of its folder.
void restrict_to_owner(const std::filesystem::path& file);

// Whether the system allows each name in the path. Windows does not allow CON, say, or a dot at the end.
std::error_code name_fault_in(const std::filesystem::path& path);
// Whether this user may make files in the folder.
std::error_code write_access_to(const std::filesystem::path& folder);
// Whether the file, if there is one, can be replaced or removed now. On Windows it cannot while a program has it open.
std::error_code replace_access_to(const std::filesystem::path& file);

}  // namespace nestwright::platform
