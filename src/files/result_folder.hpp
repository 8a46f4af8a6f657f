// A folder of results. A run may replace or remove only what an earlier manifest in the folder lists.
#pragma once

#include <filesystem>
#include <list>
#include <mutex>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "files/disk.hpp"
#include "nestwright/results.hpp"

namespace nestwright::files {

// The names of the files that the folder's manifest lists. They are an earlier run's.
std::set<std::string> results_in(const std::filesystem::path& folder);

// The names in the folder that a run could also use, and that no manifest there lists. They are the user's own files.
std::vector<std::string> own_files_in(const std::filesystem::path& folder);

// Throws the Error for such a file, when a run would write over it.
[[noreturn]] void refuse_to_replace(const std::filesystem::path& file);

// Throws an Error if a file of the last run cannot be replaced now. Those that are `spared` need not be.
void require_earlier_results_free(const std::filesystem::path& folder, std::span<const std::filesystem::path> spared);

// An earlier result that is an input of this run stays in the folder. This adds it to the new manifest, so that it is
// still known for a result.
void list_kept_inputs(const std::filesystem::path& folder, std::span<const std::filesystem::path> inputs,
                      std::vector<OutputFile>& results);

// A run's results on their way into a folder. Each goes to the disk at once under a temporary name, so that a long
// order need not fit in memory. Unless they are put in place, they are removed again, with the folders that were made
// for them.
class StagedResults {
 public:
  explicit StagedResults(std::filesystem::path folder) : folder_(std::move(folder)) {}
  StagedResults(const StagedResults&) = delete;
  StagedResults& operator=(const StagedResults&) = delete;
  ~StagedResults();

  // The name is relative to the folder. Several threads may add at once.
  void add(const std::string& name, std::string_view bytes);
  // In the order in which they were added, and by the rules of write_folder.
  void put_in_place(std::span<const std::filesystem::path> spared);

 private:
  bool is_replaced(const std::filesystem::path& earlier) const;

  std::filesystem::path folder_;
  std::mutex mutex_;
  std::set<std::filesystem::path> names_;
  std::set<std::filesystem::path, std::greater<>> new_folders_;  // each comes before the one that holds it
  std::list<StagedFile> staged_;
};

}  // namespace nestwright::files
