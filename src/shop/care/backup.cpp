#include "shop/care/backup.hpp"

#include <fmt/format.h>

#include <set>
#include <tuple>

#include "model/text.hpp"
#include "model/uuid.hpp"
#include "platform/disk.hpp"
#include "platform/program_folder.hpp"
#include "shop/records/ledger.hpp"

namespace nestwright::shop {
namespace {

// In the header of a SQLite file, it tells a backup from any other database. It spells "NWBK".
constexpr int kBackupId = 0x4E57424B;

std::string shown_path(const std::filesystem::path& path) { return printable(path.string(), kLongestPath); }

void require_done(const std::error_code& code, const std::filesystem::path& path) {
  if (code) throw Error(fmt::format("{}: {}", shown_path(path), code.message()));
}

// A SQLite file in a private folder of its own, both of which go when this does.
class Scratch {
 public:
  explicit Scratch(std::filesystem::path folder) : folder_(std::move(folder)) {
    if (folder_.empty()) throw Error("the temporary folder cannot be written to");
    require_done(platform::make_private_folder(folder_), folder_.parent_path());
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    for (const std::filesystem::path& name : platform::names_in(folder_)) {
      std::ignore = platform::remove(folder_ / name);
    }
    std::ignore = platform::remove(folder_);
  }

  std::filesystem::path file() const { return folder_ / "backup.sqlite"; }
  Connect connector() const {
    return [this] { return connect_to_sqlite(file()); };
  }

 private:
  std::filesystem::path folder_;
};

// Those that are copied row by row.
std::vector<Table> record_tables(std::size_t version) {
  std::vector<Table> tables = tables_of(version);
  std::erase_if(tables, [](const Table& table) { return table.name == "files" || table.name == "settings"; });
  return tables;
}

std::set<std::string> files_in_use(Sql& sql) {
  std::set<std::string> paths;
  for (const Json& row : sql.rows("SELECT dxf_path FROM items UNION SELECT dxf_path FROM nest_job_items")) {
    paths.insert(row["dxf_path"].get<std::string>());
  }
  for (const Json& job : sql.rows("SELECT folder, files FROM nest_jobs")) {
    for (const Json& name : job["files"]) paths.insert(job["folder"].get<std::string>() + name.get<std::string>());
  }
  return paths;
}

// A few rows at a time, so that the memory does not grow with the shop.
std::size_t copy_table(const Table& table, Sql& from, Sql& to) {
  const std::string order = fmt::format("ORDER BY {} LIMIT 200", table.key);
  const std::string next = fmt::format("SELECT * FROM {} WHERE {} > $1 {}", table.name, table.key, order);
  std::size_t count = 0;
  for (Json rows = from.rows(fmt::format("SELECT * FROM {} {}", table.name, order)); !rows.empty();
       rows = from.rows(next, rows.back()[table.key])) {
    for (const Json& row : rows) to.insert(table.name, row);
    count += rows.size();
  }
  return count;
}

Copied copy_shop(std::size_t version, Sql& from, Store& from_store, Sql& to, Store& to_store) {
  Copied copied;
  // Where the files are kept is a matter for each shop.
  for (const Json& row : from.rows("SELECT * FROM settings WHERE name <> 'store'")) {
    to.rows("INSERT INTO settings VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2", row["name"],
            row["value"]);
  }
  for (const Table& table : record_tables(version)) copied.rows += copy_table(table, from, to);
  for (const std::string& path : files_in_use(from)) {
    // A backup may come from anywhere, and must not write outside the store.
    if (!path.starts_with(kBucket) || path.find("/..") != std::string::npos || path.find('\\') != std::string::npos) {
      throw Error(fmt::format("the tables name a file outside the shop, {}", printable(path)));
    }
    try {
      to_store.put(to, path, from_store.get(from, path));
      ++copied.files;
    } catch (const NotFound&) {
      copied.missing.push_back(path);
    }
  }
  return copied;
}

bool is_backup(const std::filesystem::path& file) {
  try {
    return connect_to_read_sqlite(file)->run("PRAGMA application_id", {}).at(0).front() == kBackupId;
  } catch (const Unavailable&) {
    return false;
  }
}

Copied write_backup(Shop& shop, const Scratch& scratch) {
  Copied copied;
  Sql from(shop.database);
  from.in_snapshot([&] {
    const std::size_t version = from.rows("SELECT version FROM schema_migrations").size();
    if (version > latest_version()) throw Error("the database is from a later nestwright; back it up with that one");
    Database backup(scratch.connector(), version);
    Sql to(backup);
    to.atomically([&] { copied = copy_shop(version, from, *shop.store, to, *database_store()); });
    to.rows(fmt::format("PRAGMA application_id = {}", kBackupId));
    to.rows("PRAGMA journal_mode = DELETE");  // so that the one file holds it all
  });
  return copied;
}

void unpack_backup(const std::filesystem::path& file, const Scratch& scratch) {
  if (!platform::is_file(file)) throw Error(fmt::format("there is no file {}", shown_path(file)));
  if (!is_backup(file)) throw Error(fmt::format("{} is no backup of nestwright's, or is damaged", shown_path(file)));
  try {
    connect_to_read_sqlite(file)->run("VACUUM INTO $1",
                                      std::array{Json(platform::system_path(scratch.file()).string())});
  } catch (const Unavailable& error) {
    throw Error(fmt::format("{} cannot be read: {}", shown_path(file), error.what()));
  }
}

}  // namespace

Copied back_up(Shop& shop, const std::filesystem::path& file) {
  constexpr int kTries = 3;
  if (platform::exists(file) && !is_backup(file)) {
    throw Error(fmt::format("{} is there already, and is no backup; give another name", shown_path(file)));
  }
  const std::filesystem::path folder = platform::whole_path(file).parent_path();
  for (int tries = 1;; ++tries) {
    const Scratch scratch(folder / (".nestwright-" + new_uuid()));
    Copied copied = write_backup(shop, scratch);
    // A file outside the database is missing if its job was deleted meanwhile. The next try will not name it.
    if (!copied.missing.empty() && tries < kTries) continue;
    platform::restrict_to_owner(scratch.file());
    require_done(platform::rename(scratch.file(), file), file);
    require_done(platform::flush_to_disk(folder), folder);
    return copied;
  }
}

Copied restore(Shop& shop, const std::filesystem::path& file, bool replace) {
  // The backup itself is never changed. A copy of it is brought up to date.
  const Scratch scratch(platform::make_temporary_folder());
  unpack_backup(file, scratch);
  Database backup(scratch.connector());
  Sql from(backup);
  Sql to(shop.database);
  Copied copied;
  std::set<std::string> old_files;
  to.atomically([&] {
    lock_rack(to);
    old_files = files_in_use(to);
    const std::int64_t old_entry = next_entry(to);
    std::vector<Table> tables = record_tables(latest_version());
    std::ranges::reverse(tables);
    to.rows("SELECT 1 FROM work_queue FOR UPDATE");  // before their jobs, as workers lock them
    for (const Table& table : tables) {
      if (!replace && !to.rows("SELECT 1 FROM " + table.name + " LIMIT 1").empty()) {
        throw Error("this shop has records of its own; give --replace to lose them, or another --data");
      }
      to.rows("DELETE FROM " + table.name);
    }
    copied = copy_shop(latest_version(), from, *database_store(), to, *shop.store);
    skip_entries_before(to, old_entry);
    // A job that was running starts again.
    to.rows(
        "UPDATE work_queue SET status = 'pending', lease = NULL, attempts = attempts - 1 WHERE status = 'processing'");
    to.rows("UPDATE nest_jobs SET status = 'pending' WHERE status = 'processing'");
  });
  for (const Table& table : tables_of(latest_version())) shop.database.borrow()->analyse(table.name);
  for (const std::string& path : files_in_use(to)) old_files.erase(path);
  shop.store->remove(to, {old_files.begin(), old_files.end()});
  return copied;
}

}  // namespace nestwright::shop
