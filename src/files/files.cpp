#include "nestwright/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "model/text.hpp"
#include "nestwright/results.hpp"
#include "platform/disk.hpp"

namespace nestwright {
namespace {

namespace fs = std::filesystem;

// By the names alone. The folder may end in a separator or a dot.
bool lies_under(const fs::path& path, const fs::path& folder) {
  const auto rest = std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first;
  return rest == folder.end() || rest->empty() || *rest == ".";
}

}  // namespace

Files Files::within(const std::vector<fs::path>& folders) {
  if (folders.empty()) throw Error("give at least one folder");
  Files files;
  for (const fs::path& folder : folders) {
    if (!Files().is_folder(folder)) throw Error(printable(folder.string(), kLongestPath) + ": it is not a folder");
    files.folders_.push_back(platform::real_path(folder));
  }
  return files;
}

Files Files::in_memory(const std::map<std::string, std::string>& bytes_by_name) {
  std::map<fs::path, std::string> all;
  for (const auto& [name, bytes] : bytes_by_name) all[fs::path(name).lexically_normal()] = bytes;
  Files files;
  files.memory_ = std::make_shared<decltype(all)>(std::move(all));
  return files;
}

bool Files::exists(const fs::path& path) const {
  return memory_ ? memory_->contains(identity(path)) || is_folder(path)
                 : is_within(path) && platform::exists(as_stored(path));
}

// In memory there are only files, so a folder is any path that some file lies under.
bool Files::is_folder(const fs::path& path) const {
  if (!memory_) return is_within(path) && platform::is_folder(as_stored(path));
  const auto next = memory_->upper_bound(identity(path));
  return next != memory_->end() && lies_under(next->first, identity(path));
}

// In order. The folder must be spelled as it is stored, and is not checked against the allowed ones.
std::vector<fs::path> Files::names_in(const fs::path& folder) const {
  std::set<fs::path> names;
  if (memory_) {
    const fs::path start = folder.lexically_normal();
    for (auto each = memory_->upper_bound(start); each != memory_->end() && lies_under(each->first, start); ++each) {
      names.insert(*std::mismatch(start.begin(), start.end(), each->first.begin(), each->first.end()).second);
    }
  } else {
    for (fs::path& name : platform::names_in(folder)) names.insert(std::move(name));
  }
  return {names.begin(), names.end()};
}

// Each step that does not exist as it is spelled is replaced by the same name in another normal form, if there is one.
fs::path Files::as_stored(const fs::path& path) const {
  const auto is_plain = [](const fs::path& text) {
    return std::ranges::all_of(text.string(), [](unsigned char c) { return c < 0x80; });
  };
  if (is_plain(path) || (memory_ ? memory_->contains(path.lexically_normal()) : platform::exists(path))) return path;
  fs::path stored;
  for (const fs::path& step : path) {
    const std::vector<fs::path> names = is_plain(step) ? std::vector<fs::path>{} : names_in(stored);
    auto same = std::ranges::find(names, step);
    if (same == names.end()) {
      same = std::ranges::find(names, composed(step.string()),
                               [](const fs::path& name) { return composed(name.string()); });
    }
    stored /= same != names.end() ? *same : step;
  }
  return stored;
}

std::vector<fs::path> Files::in_folder(const fs::path& folder) const {
  std::vector<fs::path> paths;
  if (!is_within(folder.empty() ? "." : folder)) return paths;
  for (const fs::path& name : names_in(as_stored(folder))) {
    if (!name.string().starts_with('.')) paths.push_back(folder / name);
  }
  return paths;
}

std::string Files::read(const fs::path& file) const {
  require_within(file);
  if (!memory_) return read_file(as_stored(file));
  const auto found = memory_->find(identity(file));
  if (found == memory_->end()) throw Error(printable(file.string(), kLongestPath) + ": no such file was sent");
  return found->second;
}

fs::path Files::identity(const fs::path& path) const {
  const fs::path stored = as_stored(path);
  return memory_ ? stored.lexically_normal() : platform::real_path(stored);
}

bool Files::is_within(const fs::path& path) const {
  if (folders_.empty()) return true;
  // What is left of a path past a missing folder is only tidied, and may then lead to a link.
  const auto is_allowed = [&](const fs::path& spelled) {
    const fs::path whole = platform::real_path(platform::real_path(spelled));
    return !platform::is_link(whole) &&
           std::ranges::any_of(folders_, [&](const fs::path& folder) { return lies_under(whole, folder); });
  };
  // A file is read as it is stored, and written as it is spelled.
  return is_allowed(path) && is_allowed(as_stored(path));
}

void Files::require_within(const fs::path& path) const {
  if (is_within(path)) return;
  std::vector<std::string> names;
  for (const fs::path& folder : folders_) names.push_back(folder.string());
  throw Error(fmt::format("{}: it lies outside {}", printable(path.string(), kLongestPath), fmt::join(names, " and ")));
}

}  // namespace nestwright
