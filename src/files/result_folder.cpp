#include "files/result_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <functional>
#include <set>
#include <tuple>

#include "files/disk.hpp"
#include "formats/reports/manifest.hpp"
#include "model/text.hpp"
#include "nestwright/results.hpp"
#include "platform/disk.hpp"

namespace nestwright {
namespace {

namespace fs = std::filesystem;

formats::ListedFiles listed_in(const fs::path& folder) {
  const fs::path manifest = folder / formats::kManifestFile;
  if (!platform::is_file(manifest)) return {};
  formats::ListedFiles listed = formats::files_listed_in(read_file(manifest));
  for (const std::string& name : listed.unsure) {
    if (platform::is_file(folder / name) && formats::is_own_paperwork(read_file(folder / name))) {
      listed.files.insert(name);
    }
  }
  return listed;
}

bool is_taken(const fs::path& name) { return platform::exists(name) || platform::is_link(name); }

bool is_among(const fs::path& file, std::span<const fs::path> others) {
  return std::ranges::any_of(others, [&](const fs::path& other) { return platform::is_same_file(file, other); });
}

// What the last run wrote into the folder and into those of its groups, relative to the folder.
std::set<fs::path> earlier_results(const fs::path& folder) {
  const formats::ListedFiles listed = listed_in(folder);
  std::set<fs::path> results(listed.files.begin(), listed.files.end());
  for (const fs::path group : listed.group_folders) {
    if (platform::is_link(folder / group)) continue;  // nothing is ever deleted outside the folder
    for (const std::string& name : listed_in(folder / group).files) results.insert(group / name);
  }
  return results;
}

// Files that come without a manifest are no run's results, and go where the caller says, as with write_file.
void require_replaceable(const fs::path& folder, const std::set<fs::path>& names) {
  for (const fs::path& manifest : names) {
    if (manifest.filename() != formats::kManifestFile) continue;
    const fs::path group = manifest.parent_path();
    for (const std::string& own : files::own_files_in(folder / group)) {
      if (names.contains(group / own)) files::refuse_to_replace(folder / group / own);
    }
  }
}

}  // namespace

namespace files {

std::set<std::string> results_in(const fs::path& folder) { return listed_in(folder).files; }

std::vector<std::string> own_files_in(const fs::path& folder) {
  const std::set<std::string> listed = results_in(folder);
  std::set<std::string> own;
  for (const fs::path& entry : platform::names_in(folder)) {
    // Where the file system disregards letter case, Sheet_01.DXF is in the way of sheet_01.dxf.
    const std::string name = lower_case(entry.string());
    if (!formats::is_result_name(name) || !is_taken(folder / name)) continue;
    if (!listed.contains(name)) own.insert(name);
  }
  return {own.begin(), own.end()};
}

void refuse_to_replace(const fs::path& file) {
  throw Error(fmt::format(
      "{}: the results could replace this file, and {}; move it away, or write the results to another folder",
      printable(file.lexically_normal().string(), kLongestPath),
      file.filename() == formats::kManifestFile ? "it cannot be read as the manifest of an earlier run"
                                                : "no manifest.json beside it says that an earlier run wrote it"));
}

void require_earlier_results_free(const fs::path& folder, std::span<const fs::path> spared) {
  for (const fs::path& name : earlier_results(folder)) {
    if (!is_among(folder / name, spared)) require_free(folder / name);
  }
}

void list_kept_inputs(const fs::path& folder, std::span<const fs::path> inputs, std::vector<OutputFile>& results) {
  assert(!results.empty() && results.back().name == formats::kManifestFile);
  std::vector<std::string> kept;
  for (const std::string& name : results_in(folder)) {
    if (is_among(folder / name, inputs) && std::ranges::count(results, name, &OutputFile::name) == 0) {
      kept.push_back(name);
    }
  }
  if (!kept.empty()) results.back().bytes = formats::with_more_files(results.back().bytes, kept);
}

StagedResults::~StagedResults() {
  staged_.clear();
  for (const fs::path& made : new_folders_) std::ignore = platform::remove(made);  // only if it is empty
}

void StagedResults::add(const std::string& name, std::string_view bytes) {
  const fs::path target = folder_ / name;
  {
    const std::scoped_lock lock(mutex_);
    names_.insert(name);
    for (fs::path above = target.parent_path(); above.has_relative_path() && !is_taken(above);
         above = above.parent_path()) {
      new_folders_.insert(above);
    }
  }
  std::list<StagedFile> one;
  one.emplace_back(target, bytes);
  const std::scoped_lock lock(mutex_);
  staged_.splice(staged_.end(), one);
}

// Where the file system disregards letter case, oak/nest.json replaces Oak/nest.json.
bool StagedResults::is_replaced(const fs::path& earlier) const {
  return names_.contains(earlier) || std::ranges::any_of(names_, [&](const fs::path& name) {
           return name.filename() == earlier.filename() &&
                  folded(name.generic_string()) == folded(earlier.generic_string()) &&
                  platform::is_same_file((folder_ / name).parent_path(), (folder_ / earlier).parent_path());
         });
}

void StagedResults::put_in_place(std::span<const fs::path> spared) {
  for (const fs::path& name : names_) {
    // An earlier nest file or remnant that is an input is meant to be replaced by the next one. A parts list is not.
    if (name.string().ends_with(formats::kPartsTableFile) && is_among(folder_ / name, spared)) {
      throw Error(fmt::format("{} is an input, and the results would replace it; rename it, or give another folder",
                              name.string()));
    }
  }
  require_replaceable(folder_, names_);
  std::set<fs::path> stale = earlier_results(folder_);
  std::erase_if(stale, [&](const fs::path& name) { return is_replaced(name) || is_among(folder_ / name, spared); });
  // One file that cannot be replaced must not leave the folder half old and half new.
  for (const fs::path& name : names_) require_free(folder_ / name);
  for (const fs::path& name : stale) require_free(folder_ / name);
  for (const StagedFile& file : staged_) file.put_in_place();
  new_folders_.clear();

  // The folder itself comes last, after any group's folder that has become empty is gone.
  std::set<fs::path, std::greater<>> changed;
  for (const fs::path& name : names_) changed.insert(name.parent_path());
  for (const fs::path& name : stale) {
    if (const std::error_code code = platform::remove(folder_ / name)) {
      refuse(folder_ / name, "cannot remove this file of an earlier run", code);
    }
    changed.insert(name.parent_path());
  }
  for (const fs::path& group : changed) {
    const fs::path path = folder_ / group;
    if (group.empty() || !platform::names_in(path).empty()) {
      flush_folder(path);
    } else {
      std::ignore = platform::remove(path);
    }
  }
}

}  // namespace files

void write_folder(const fs::path& folder, std::span<const OutputFile> files, std::span<const fs::path> spared) {
  files::StagedResults staged(folder);
  for (const OutputFile& file : files) staged.add(file.name, file.bytes);
  staged.put_in_place(spared);
}

}  // namespace nestwright
