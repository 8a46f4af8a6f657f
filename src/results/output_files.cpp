#include "results/output_files.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checked/check.hpp"
#include "checked/cut.hpp"
#include "formats/svg/writer.hpp"
#include "model/diagnostics.hpp"
#include "model/file_name.hpp"
#include "model/text.hpp"
#include "model/uuid.hpp"
#include "nestwright/cut.hpp"
#include "results/file_maker.hpp"
#include "results/part_labels.hpp"
#include "results/sheet_drawing.hpp"

namespace nestwright {
namespace {

// `programs_of` gives the checked programs of the nest with this index.
template <class ProgramsOf>
Delivery delivery_of(std::span<const Nest> nests, const ProgramsOf& programs_of, const OutputOptions& options,
                     const results::Store& store) {
  formats::ManifestHead head{options.job_id.empty() ? new_uuid() : options.job_id, options.project_code,
                             fmt::format("{:%Y-%m-%dT%H:%M:%S}Z", fmt::gmtime(std::time(nullptr))),
                             with_plain_warnings(options.diagnostics, options.warnings)};
  Delivery delivery{.files = {}, .diagnostics = head.diagnostics};
  const std::vector<std::string> folders = results::group_folders(nests);
  std::vector<formats::GroupManifest> groups;
  for (std::size_t i = 0; i < nests.size(); ++i) {
    const std::vector<checked::Program> programs = programs_of(i);
    formats::ManifestHead own = head;
    append(own.diagnostics, cut_diagnostics(nests[i]));
    if (options.strict) require_strict(own.diagnostics);
    const std::string folder = folders[i].empty() ? "" : folders[i] + '/';
    const results::Store in_folder = [&](const std::string& name, std::string_view bytes) {
      store(folder + name, bytes);
    };
    for (OutputFile& file : results::files_of(nests[i], programs, options, store ? in_folder : nullptr, own)) {
      delivery.files.push_back({folder + file.name, std::move(file.bytes)});
    }
    groups.push_back({folders[i], delivery.files.back().bytes});
    append(delivery.diagnostics, std::span(own.diagnostics).subspan(head.diagnostics.size()));
  }
  if (nests.size() != 1) {
    head.files = results::names_of(delivery.files);
    delivery.files.push_back({std::string(formats::kManifestFile), formats::manifest_of_groups(groups, head)});
  }
  delivery.no_programs = checked::missing_programs(nests);
  return delivery;
}

}  // namespace

namespace results {

std::vector<std::string> group_folders(std::span<const Nest> nests) {
  constexpr std::size_t kLongestMaterial = 60;  // bytes
  if (nests.size() == 1) return {""};
  std::vector<std::string> folders;
  std::set<std::string> taken;  // folded, since many file systems disregard letter case
  for (const Nest& nest : nests) {
    const Job& job = nest.job;
    std::string name = printable(job.material.empty() ? "unspecified" : job.material, kLongestMaterial);
    std::ranges::replace_if(name, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0 && c != '-'; }, '_');
    if (job.thickness) name += fmt::format("_{:g}mm", *job.thickness);
    std::string& folder = folders.emplace_back(portable_name(name));
    for (int number = 2; !taken.insert(folded(folder)).second; ++number) folder = fmt::format("{}_{}", name, number);
  }
  return folders;
}

Delivery deliver_planned(std::span<Nest> nests, const OutputOptions& options, const Store& store) {
  return delivery_of(
      nests, [&](std::size_t i) { return checked::sound_programs_of(nests[i], options.threads); }, options, store);
}

Delivery delivery_without_files(std::span<const Nest> nests, const OutputOptions& options) {
  Delivery delivery{{}, checked::missing_programs(nests), with_plain_warnings(options.diagnostics, options.warnings)};
  for (const Nest& nest : nests) append(delivery.diagnostics, cut_diagnostics(nest));
  if (options.strict) require_strict(delivery.diagnostics);
  return delivery;
}

}  // namespace results

std::vector<OutputFile> output_files(std::span<const Nest> nests, const OutputOptions& options) {
  for (const Nest& nest : nests) checked::require_sound(nest, options.threads);
  return delivery_of(nests, [&](std::size_t i) { return checked::programs_of(nests[i], options.threads); }, options, {})
      .files;
}

std::string sheet_svg(const Nest& nest, std::size_t sheet) {
  validate(nest);
  require_sheet(nest, sheet);
  const Drawing drawing = results::sheet_drawing(nest.job, nest.sheets[sheet], results::part_labels(nest, 1).names);
  return formats::svg_text(results::for_paper(drawing), {{}, nest.sheets[sheet].size()});
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is released
Delivery deliver(std::span<Nest> nests, OutputOptions options) {
  for (Nest& nest : nests) {
    if (nest.job.machine) nest.plans.clear();
    checked::require_sound(nest, options.threads);
    if (nest.job.machine) checked::plan_what_can_be_cut(nest, options.threads);
  }
  return results::deliver_planned(nests, options);
}

}  // namespace nestwright
