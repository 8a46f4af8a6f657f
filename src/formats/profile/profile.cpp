// The TOML is flattened into dotted keys. Those at the top make a base machine, and each row of the chart changes a
// copy.
#include "formats/profile/profile.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <set>

#include "formats/text/encoding.hpp"
#include "model/limits.hpp"
#include "model/machine_settings.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "nestwright/model/error.hpp"

namespace nestwright::formats {
namespace {

struct Entry {
  std::string key;
  SettingValue value;
  std::size_t line;
};

// The top of the file, or one row of its chart.
struct Section {
  std::size_t line = 1;
  std::vector<Entry> entries{};

  // Removes the entry with that key, if there is one, and returns it.
  std::optional<Entry> take(std::string_view key) {
    const auto found = std::ranges::find(entries, key, &Entry::key);
    if (found == entries.end()) return std::nullopt;
    Entry entry = *found;
    entries.erase(found);
    return entry;
  }
};

std::string line_text(std::size_t line) { return fmt::format("line {}", line); }

// Only the start and end blocks may be lists, which are of lines.
SettingValue value_of(const toml::node& node, const std::string& key) {
  if (node.is_boolean()) return node.value_or(false);
  if (node.is_number()) return node.value_or(std::numeric_limits<double>::quiet_NaN());
  if (node.is_string()) return node.value_or(std::string());
  if (const toml::array* lines = node.as_array(); lines != nullptr && key.ends_with("_block")) {
    std::string text;
    for (const toml::node& line : *lines) {
      if (!line.is_string()) throw Error(key + " must list lines of text");
      text += line.value_or(std::string()) + '\n';
    }
    return text;
  }
  throw Error(printable(key) + " must be a number, text in quotes, true or false");
}

// Adds a table's keys to the section, each after `prefix`. `rows` is null wherever a chart is not allowed.
void gather(const toml::table& table, const std::string& prefix, Section& section, std::vector<Section>* rows) {
  for (const auto& [name, node] : table) {
    const std::string key = prefix + key_form(name.str());
    const std::size_t line = name.source().begin.line;
    if (key == "chart" && rows != nullptr) {
      if (!node.is_array_of_tables()) throw Error(line_text(line) + ": begin each row of the chart with [[chart]]");
      for (const toml::node& row : *node.as_array()) {
        rows->push_back({row.source().begin.line});
        gather(*row.as_table(), "", rows->back(), nullptr);
      }
    } else if (const toml::table* inner = node.as_table()) {
      gather(*inner, key + '.', section, nullptr);
    } else {
      naming(line_text(line), [&, &given = node] {
        if (std::ranges::count(section.entries, key, &Entry::key) > 0) throw Error(printable(key) + " is given twice");
        if (section.entries.size() > 500) throw Error("there are more keys than any machine has");
        section.entries.push_back({key, value_of(given, key), line});
      });
    }
  }
}

// In the order of the lines, so that the first mistake in the file is the one reported.
void apply(Section section, double unit, Machine& machine) {
  std::ranges::stable_sort(section.entries, {}, &Entry::line);
  for (const Entry& entry : section.entries) {
    naming(line_text(entry.line), [&] { set(machine, entry.key, entry.value, unit); });
  }
}

// Where settings clash, the line is that of one which the message names.
void validate_row(const Machine& machine, const Section& top, const Section& row) {
  try {
    validate(machine);
  } catch (const Error& error) {
    const std::vector<std::string_view> words = split(error.what(), ' ');
    std::size_t line = row.line;
    for (const Section* section : {&top, &row}) {
      for (const Entry& entry : section->entries) line = std::ranges::count(words, entry.key) > 0 ? entry.line : line;
    }
    throw Error(fmt::format("line {}: {}", line, error.what()));
  }
}

// The parser recurses for each dot of a key.
void refuse_deep_keys(std::string_view text) {
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (std::ranges::count(line, '.') > 200) throw Error(line_text(number) + ": it has more than 200 dots");
  }
}

// Takes the text in any encoding and with any line ends that an editor may have saved it with.
toml::table parsed(std::string_view bytes) {
  if (bytes.size() > limits::kProfileBytes) {
    throw Error(fmt::format("it is larger than the limit of {} MB for a profile", limits::kProfileBytes >> 20U));
  }
  std::string text = decoded(bytes);
  if (text.find('\n') == std::string::npos) std::ranges::replace(text, '\r', '\n');
  refuse_deep_keys(text);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    const std::size_t line = error.source().begin.line;
    const std::string_view cause = error.description();
    throw Error(fmt::format("line {}: it is not valid TOML: {}{}", line, printable(cause, 200),
                            cause.find("','") != std::string_view::npos ? "; write decimals with a point" : ""));
  }
}

// The mm in one of the profile's units.
double unit_in(Section& top) {
  const std::optional<Entry> units = top.take("units");
  if (!units) return 1;
  const auto* text = std::get_if<std::string>(&units->value);
  const double unit = text != nullptr ? parse_unit(*text).value_or(0) : 0;
  if (unit != 1 && unit != kMmPerInch) throw Error(line_text(units->line) + R"(: units must be "mm" or "in")");
  return unit;
}

// The value of `up_to` in mm. It cannot be below the row's own thickness.
double thickest_served(const Entry& up_to, double unit, const Machine& row) {
  const std::vector<Setting> keys = profile_keys();
  Setting rule = *std::ranges::find(keys, up_to.key, &Setting::key);
  rule.least = row.thickness;
  return std::get<double>(naming(line_text(up_to.line), [&] { return rule.understood(up_to.value, unit); }));
}

}  // namespace

Chart read_profile(std::string_view bytes, const std::string& name) {
  Section top;
  std::vector<Section> rows;
  gather(parsed(bytes), "", top, &rows);
  if (rows.size() > limits::kChartRows) {
    throw Error(fmt::format("its chart has more than the limit of {} rows", limits::kChartRows));
  }
  if (const auto version = top.take("format_version");
      version && version->value != SettingValue(1.0 * kProfileFormatVersion) &&
      version->value != SettingValue(std::to_string(kProfileFormatVersion))) {
    throw Error(fmt::format("line {}: this nestwright reads profiles of format_version {}; upgrade it", version->line,
                            kProfileFormatVersion));
  }
  const double unit = unit_in(top);
  Machine base{.name = name, .program_units = unit == 1 ? ProgramUnits::kMm : ProgramUnits::kInches};
  // These two come first, since the process decides which other keys there are.
  for (const std::string_view key : {"process", "dialect"}) {
    const std::optional<Entry> entry = top.take(key);
    if (!entry) {
      throw Error(fmt::format("it has no {}; `nestwright machines NAME` prints a profile to start from", key));
    }
    apply({1, {*entry}}, unit, base);
  }
  if (base.is_router() && std::ranges::count(top.entries, "z_zero", &Entry::key) == 0) {
    throw Error(R"(it has no z_zero at the top; a router's profile must say "bed" or "top")");
  }
  base.tabs = default_machine(base.process).tabs;
  if (rows.empty()) rows.emplace_back();
  const std::optional<Entry> all_up_to = top.take("up_to");
  apply(top, unit, base);
  Chart chart;
  for (Section& row : rows) {
    ChartRow& added = chart.emplace_back(ChartRow{base});
    if (const std::optional<Entry> process = row.take("process")) {
      throw Error(line_text(process->line) + ": the process belongs at the top, before the chart");
    }
    const std::optional<Entry> own_up_to = row.take("up_to");
    apply(row, unit, added.machine);
    validate_row(added.machine, top, row);
    if (const std::optional<Entry>& up_to = own_up_to ? own_up_to : all_up_to) {
      added.up_to = thickest_served(*up_to, unit, added.machine);
    }
  }
  return chart;
}

}  // namespace nestwright::formats
