#include "nestwright/results.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <future>
#include <random>
#include <set>

#include "nestwright/formats/dxf/writer.hpp"
#include "nestwright/formats/nest_file/nest_file.hpp"
#include "nestwright/formats/reports/manifest.hpp"
#include "nestwright/formats/svg/writer.hpp"
#include "nestwright/model/text.hpp"
#include "nestwright/nest.hpp"
#include "nestwright/pipeline/sheet_drawing.hpp"

namespace nestwright {
namespace {

std::string new_uuid() {
  std::random_device random;
  return fmt::format("{:08x}-{:04x}-4{:03x}-{:04x}-{:04x}{:08x}", random(), random() & 0xFFFFU, random() & 0xFFFU,
                     (random() & 0x3FFFU) | 0x8000U, random() & 0xFFFFU, random());
}

// Cyan and yellow suit a CAD program's black screen, and cannot be seen on a page.
Drawing for_paper(Drawing drawing) {
  for (Figure& figure : drawing.figures) {
    if (figure.pen.layer == "SHEET") {
      figure.pen.colour = 0x0B7285;
      figure.fill = kWhite;
    }
    if (figure.pen.layer == "LABELS") figure.pen.colour = 0x343A40;
  }
  return drawing;
}

std::vector<OutputFile> files_of(const Nest& nest, const OutputOptions& options, formats::ManifestHead head) {
  validate(nest);
  std::future<std::vector<std::string>> checked = std::async(std::launch::async, [&] { return check(nest); });
  std::vector<OutputFile> files;
  const pipeline::SheetDrawer drawer(nest, options.labels);
  for (std::size_t i = 0; i < nest.sheets.size(); ++i) {
    const Sheet& sheet = nest.sheets[i];
    Drawing drawing = drawer.drawing(sheet);
    files.push_back({formats::sheet_name(i) + ".dxf", formats::dxf_text(drawing, options.inches)});
    files.push_back({formats::sheet_name(i) + ".svg",
                     formats::svg_text(for_paper(std::move(drawing)), {{}, {sheet.width, sheet.height}})});
  }
  if (const std::optional<Drawing> remnant = options.remnant ? pipeline::remnant_drawing(nest) : std::nullopt) {
    files.push_back({std::string(formats::kRemnantFile), formats::dxf_text(*remnant, options.inches)});
    head.has_remnant = true;
  } else if (options.remnant) {
    head.warnings.emplace_back("no remnant was written, since next to nothing is left of the last sheet");
  }
  if (const std::vector<std::string> faults = checked.get(); !faults.empty()) {
    throw Error("the nest is not sound, so nothing was written: " + faults.front());
  }
  files.push_back({"nest.json", formats::nest_text(nest)});
  files.push_back({"manifest.json", formats::manifest_text(nest, head)});
  return files;
}

// "steel_3mm".
std::string folder_for(const Job& job, std::set<std::string>& taken) {
  std::string name = printable(job.material.empty() ? "unspecified" : job.material, 60);
  std::ranges::replace_if(name, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0 && c != '-'; }, '_');
  if (job.thickness) name += fmt::format("_{:g}mm", *job.thickness);
  std::string folder = name;
  for (int number = 2; !taken.insert(lower_case(folder)).second; ++number) folder = fmt::format("{}_{}", name, number);
  return folder;
}

}  // namespace

std::vector<OutputFile> output_files(std::span<const Nest> nests, const OutputOptions& options) {
  const formats::ManifestHead head{options.job_id.empty() ? new_uuid() : options.job_id, options.project_code,
                                   fmt::format("{:%Y-%m-%dT%H:%M:%S}Z", fmt::gmtime(std::time(nullptr))),
                                   options.warnings};
  if (nests.size() == 1) return files_of(nests.front(), options, head);
  std::vector<OutputFile> files;
  std::vector<formats::GroupManifest> groups;
  std::set<std::string> taken;
  for (const Nest& nest : nests) {
    const std::string folder = folder_for(nest.job, taken);
    for (OutputFile& file : files_of(nest, options, head)) {
      files.push_back({folder + '/' + file.name, std::move(file.bytes)});
    }
    groups.push_back({folder, files.back().bytes});
  }
  files.push_back({"manifest.json", formats::manifest_of_groups(groups, head)});
  return files;
}

Nest read_nest(const std::filesystem::path& file) {
  const std::string bytes = read_file(file);
  return naming(printable(file.string(), kLongestPath), [&] {
    Nest nest = formats::read_nest(bytes);
    validate(nest);
    return nest;
  });
}

}  // namespace nestwright
