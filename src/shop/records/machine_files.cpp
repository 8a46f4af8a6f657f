#include "shop/records/machine_files.hpp"

#include <fmt/format.h>

#include <map>

#include "formats/gcode/post.hpp"
#include "formats/profile/profile.hpp"
#include "model/file_name.hpp"
#include "model/text.hpp"

namespace nestwright::shop {
namespace {

constexpr std::string_view kToml = ".toml";
constexpr std::size_t kLongestFileName = 100;

// As it is stored: folded, and with its extension.
std::string machine_file_name(const std::string& given) {
  const std::string name = folded(trimmed(given));
  return name.ends_with(kToml) ? name : name + std::string(kToml);
}

// The posts that the text names, by its own spellings. A name follows a quote, an equals sign, a slash or a space.
Json posts_named_in(const std::string& text, const std::map<std::string, Json>& posts) {
  constexpr std::size_t kLongestSpelling = 3 * kLongestFileName;  // folding may shorten a name
  const std::string lowered = lower_case(text);
  Json named = Json::object();
  for (std::size_t at = 0, last = 0; (at = lowered.find(kToml, last)) != std::string::npos; last = at + 1) {
    for (std::size_t start = at; start > last && at - start < kLongestSpelling && text[start] != '"'; --start) {
      if (std::string_view("\"'=/ ").find(text[start - 1]) == std::string_view::npos) continue;
      const std::string name = text.substr(start, at + kToml.size() - start);
      if (const auto post = posts.find(folded(name)); post != posts.end()) named[name] = post->second;
    }
  }
  return named;
}

// A post may be meant for just one process.
void require_post(const std::string& text, const std::string& name) {
  std::exception_ptr fault;
  for (const Process process :
       {Process::kLaser, Process::kPlasma, Process::kRouter, Process::kWaterjet, Process::kOxyFuel}) {
    try {
      formats::read_post(text, name, process);
      return;
    } catch (const Error&) {
      if (!fault) fault = std::current_exception();
    }
  }
  std::rethrow_exception(fault);
}

}  // namespace

Json machine_files(Sql& sql) { return sql.rows("SELECT * FROM machine_files ORDER BY kind, name"); }

Json store_machine_file(Sql& sql, const Json& file) {
  constexpr int kMostFiles = 200;
  const std::string name = machine_file_name(file["name"]);
  const std::string stem = name.substr(0, name.size() - kToml.size());
  const std::string text = file["text"];
  if (stem.empty() || name.starts_with('.') || name.size() > kLongestFileName || name.find('#') != std::string::npos ||
      portable_name(name) != name) {
    throw Error(fmt::format("{} cannot be the name of a file", printable(name)));
  }
  if (file["kind"] == "post") {
    naming(name, [&] { require_post(text, stem); });
  } else {
    if (formats::shipped_profile(stem) != nullptr) {
      throw Error(fmt::format("a shipped machine is named {}; give yours another name", stem));
    }
    naming(name, [&] { formats::read_profile(text, stem); });
  }
  if (sql.row("SELECT COUNT(*) AS files FROM machine_files WHERE name <> $1", name)["files"] >= kMostFiles) {
    throw StateConflict(fmt::format("the shop has {} machines and posts, which is the limit", kMostFiles));
  }
  sql.rows("INSERT INTO machine_files VALUES ($1, $2, $3) ON CONFLICT (name) DO UPDATE SET kind = $2, text = $3", name,
           file["kind"], text);
  return {{"name", name}, {"kind", file["kind"]}, {"text", text}};
}

void remove_machine_file(Sql& sql, const std::string& name) {
  found(sql.row("DELETE FROM machine_files WHERE name = $1 RETURNING name", machine_file_name(name)),
        "machine or post");
}

Json with_machine_files(Sql& sql, Json request) {
  const Json options = value_or(request, "options", Json::object());
  const std::string machine = value_or(options, "machine", std::string());
  if (machine.empty()) return request;
  Json attachments = value_or(request, "attachments", Json::object());
  if (!attachments.contains(machine)) {
    const Json own =
        sql.row("SELECT * FROM machine_files WHERE name = $1 AND kind = 'machine'", machine_file_name(machine));
    if (!own.is_null()) {
      request["options"]["machine"] = own["name"];
      attachments[own["name"].get<std::string>()] = own["text"];
    }
  }
  // A post is named by a setting or by a profile.
  std::map<std::string, Json> posts;
  for (const Json& post : sql.rows("SELECT * FROM machine_files WHERE kind = 'post'")) {
    posts[post["name"]] = post["text"];
  }
  Json named = posts_named_in(formats::compact(options) + formats::compact(attachments), posts);
  named.update(attachments);
  request["attachments"] = named;
  return request;
}

}  // namespace nestwright::shop
