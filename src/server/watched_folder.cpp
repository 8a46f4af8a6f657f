#include "server/watched_folder.hpp"

#include <fmt/format.h>

#include "formats/text/encoding.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "platform/disk.hpp"
#include "runner/zip.hpp"
#include "server/schema.hpp"
#include "shop/clock.hpp"
#include "shop/log.hpp"
#include "shop/records/jobs.hpp"
#include "shop/records/projects.hpp"
#include "shop/secrets.hpp"

namespace nestwright::server {
namespace {

constexpr const char* kWatchSettings = "settings.json";
constexpr const char* kDoneFolder = "done";
constexpr const char* kFailedFolder = "failed";

// Not ours, not the system's, and not something that is yet to be filled.
bool may_be_order(const std::filesystem::path& path) {
  const std::string name = lower_case(path.filename().string());
  const std::string extension = std::filesystem::path(name).extension().string();
  const auto is_among = [](const std::string& text, std::initializer_list<std::string_view> all) {
    return std::ranges::count(all, text) > 0;
  };
  return !name.starts_with('.') && !name.starts_with('~') &&
         !is_among(name, {kWatchSettings, kDoneFolder, kFailedFolder, "thumbs.db", "desktop.ini"}) &&
         !is_among(extension, {".tmp", ".part", ".crdownload"}) &&
         (platform::size_of(path) > 0 || !platform::names_in(path).empty());
}

// Whoever can drop a link must not get the server's own files nested by it.
void require_no_link(const std::filesystem::path& path) {
  if (platform::is_link(path)) throw Error(printable(path.filename().string()) + " is a link; drop the file itself");
}

// A folder as a ZIP file, which is how an upload takes one. `digest` changes whenever its content does.
OutputFile zipped_folder(const std::filesystem::path& root, std::string& digest) {
  std::vector<OutputFile> files;
  std::size_t bytes = 0;
  std::vector<std::filesystem::path> paths = Files().in_folder(root);
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::filesystem::path path = paths[i];
    require_no_link(path);
    if (platform::is_folder(path)) {
      std::ranges::move(Files().in_folder(path), std::back_inserter(paths));
    } else {
      files.push_back({path.lexically_relative(root).generic_string(), read_file(path)});
      bytes += files.back().bytes.size();
      digest = shop::digest(files.back().bytes, shop::digest(digest.append(files.back().name)));
    }
    if (paths.size() > limits::kOrderFiles || bytes > limits::kFileBytes) {
      throw Error(
          fmt::format("the folder has more than {} files or {} MB", limits::kOrderFiles, limits::kFileBytes >> 20U));
    }
  }
  return {root.filename().string() + ".zip", runner::zipped(files)};
}

struct Dropped {
  OutputFile file{};
  std::string digest{};  // of its name and of as much as could be read
  std::string fault{};   // why it cannot be read, if so
};

Dropped read_dropped(const std::filesystem::path& path) {
  Dropped dropped{.digest = path.filename().string()};
  try {
    require_no_link(path);
    if (platform::is_folder(path)) {
      dropped.file = zipped_folder(path, dropped.digest);
    } else {
      dropped.file = {path.filename().string(), read_file(path)};
      dropped.digest = shop::digest(dropped.digest + dropped.file.bytes);
    }
  } catch (const Error& error) {
    dropped.fault = error.what();
  }
  return dropped;
}

// The project that a server began for this order before it was killed, or else a new one.
Json project_for(shop::Sql& sql, const Dropped& dropped, const Json& settings) {
  constexpr int kUsualDays = 7;
  const Json begun = sql.row("SELECT id FROM projects WHERE source = $1", dropped.digest);
  if (!begun.is_null()) return shop::project(sql, begun["id"]);
  const std::string stem = printable(formats::decoded(std::filesystem::path(dropped.file.name).stem().string()), 90);
  std::string code(trimmed(stem));
  for (int n = 2; !sql.rows("SELECT 1 FROM projects WHERE project_code = $1", code).empty(); ++n) {
    code = fmt::format("{} ({})", stem, n);
  }
  return shop::add_project(sql, {{"project_code", code},
                                 {"customer", value_or(settings, "customer", std::string())},
                                 {"due_date", shop::date_in(value_or(settings, "due_in_days", kUsualDays))},
                                 {"source", dropped.digest}});
}

// Returns its notes. If it throws an Error, nothing of the order is left.
std::string take_order(shop::Shop& shop, const Dropped& dropped, const Json& settings) {
  if (!dropped.fault.empty()) throw Error(dropped.fault);
  shop::Sql sql(shop.database);
  const Json project = project_for(sql, dropped, settings);
  std::string notes = fmt::format("This is now the order {}.\n", project["project_code"].get<std::string>());
  if (project["parts_count"] == 0) {
    try {
      Json fields{{"names", "true"}};
      fields.update(value_or(settings, "upload", Json::object()));
      const Json added = shop::add_parts(shop, project["id"], {{dropped.file.name, dropped.file.bytes}}, fields);
      for (const Json& warning : added["warnings"]) notes += "Warning: " + warning.get<std::string>() + '\n';
    } catch (const Error&) {
      shop::remove_project(shop, project["id"], "");
      throw;
    }
  }
  // A job that reserves takes only what is missing, so nothing is nested twice after a crash.
  for (const Json& group : shop::groups_of(sql, project["id"])) {
    Json request = value_or(settings, "nest", Json::object());
    request.update({{"material", group["material"]}, {"thickness", group["thickness"]}, {"reserve", true}});
    notes += fmt::format("{}, {:g} mm: ", group["material"].get<std::string>(), group["thickness"].get<double>());
    try {
      shop::add_job(shop, project["id"], request);
      notes += "its job is in the queue.\n";
    } catch (const Error& error) {
      notes += fmt::format("no job was queued, since {}.\n", error.what());
    }
  }
  return notes;
}

}  // namespace

WatchedFolder::WatchedFolder(shop::Shop& shop, std::filesystem::path folder) : shop_(shop), folder_(std::move(folder)) {
  if (!platform::is_folder(folder_)) throw Error("there is no folder " + printable(folder_.string(), kLongestPath));
  require_writable(folder_);
  settings();
}

Json WatchedFolder::settings() const {
  if (!platform::exists(folder_ / kWatchSettings)) return Json::object();
  return naming(kWatchSettings, [&] {
    Json given = formats::parse_json(read_file(folder_ / kWatchSettings));
    conform(given, "WatchSettings");
    return given;
  });
}

void WatchedFolder::look() {
  std::map<std::string, std::string> before = std::exchange(digests_, {});
  std::exception_ptr failure;
  for (const std::filesystem::path& entry : platform::names_in(folder_)) {
    try {
      if (may_be_order(folder_ / entry)) look_at(entry.string(), before[entry.string()]);
    } catch (const Error&) {  // one that is stuck must not hold up the others
      failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

void WatchedFolder::look_at(const std::string& name, const std::string& last_digest) {
  const Dropped dropped = read_dropped(folder_ / name);
  digests_[name] = dropped.digest;
  if (dropped.digest != last_digest) return;
  const Json wanted = settings();
  std::string notes;
  const char* subfolder = kDoneFolder;
  try {
    notes = take_order(shop_, dropped, wanted);
  } catch (const Error& error) {
    notes = fmt::format("This was not taken in: {}\n", error.what());
    subfolder = kFailedFolder;
  }
  put_away(name, subfolder, notes);
  // Until now the order could be found again, and so could not be taken in twice.
  shop::Sql(shop_.database).rows("UPDATE projects SET source = NULL WHERE source = $1", dropped.digest);
  shop::log(shop::Level::kInfo, fmt::format("{}: {}", printable(name), split(notes, '\n').front()));
}

void WatchedFolder::put_away(const std::string& name, const char* subfolder, const std::string& notes) const {
  std::filesystem::path place = folder_ / subfolder / name;
  require_no_link(place.parent_path());
  for (int n = 2; platform::exists(place); ++n) place.replace_filename(fmt::format("({}) {}", n, name));
  write_file(place.string() + ".txt", notes);
  if (const std::error_code code = platform::rename(folder_ / name, place)) {
    throw Error(fmt::format("{} cannot be moved into {}: {}", printable(name), subfolder, code.message()));
  }
}

}  // namespace nestwright::server
