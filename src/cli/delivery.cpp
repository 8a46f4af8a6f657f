#include "nestwright/cli/delivery.hpp"

#include <fmt/format.h>

#include <iostream>

#include "nestwright/cli/terminal.hpp"
#include "nestwright/cut.hpp"
#include "nestwright/model/text.hpp"

namespace nestwright::cli {
namespace {

std::vector<OutputFile> planned_files(std::vector<Nest>& nests, const OutputOptions& options) {
  for (Nest& nest : nests) {
    if (nest.job.machine) nest = cut(nest, options.threads);
  }
  return output_files(nests, options);
}

Status write(const std::vector<Nest>& nests, const std::vector<OutputFile>& files, const Destination& destination) {
  constexpr std::size_t kMostWarnings = 20;
  write_folder(destination.folder, files, destination.inputs);
  Status status = kDone;
  for (const Nest& nest : nests) {
    const std::vector<std::string> warnings = cut_warnings(nest);
    for (std::size_t i = 0; i < std::min(warnings.size(), kMostWarnings); ++i) {
      std::cerr << "warning: " << warnings[i] << '\n';
    }
    if (warnings.size() > kMostWarnings) {
      std::cerr << fmt::format("warning: {} more are in the manifest\n", warnings.size() - kMostWarnings);
    }
    if (!destination.json) std::cout << summary_of(nest) << std::flush;
    for (const Unplaced& left : nest.unplaced) {
      std::cerr << fmt::format("not placed: {} x {}: {}\n", left.quantity,
                               printable(nest.job.orders[left.order].part.name), printable(left.reason, kLongestPath));
      status = kNotAllPlaced;
    }
  }
  std::cout << (destination.json
                    ? files.back().bytes
                    : fmt::format("checked, and written to {}\n", printable(destination.folder, kLongestPath)));
  return status;
}

}  // namespace

void warn(std::span<const std::string> warnings, Destination& destination) {
  for (const std::string& warning : warnings) {
    std::cerr << "warning: " << warning << '\n';
    destination.options.warnings.push_back(warning);
  }
}

Status deliver(std::vector<Nest> nests, const Destination& destination) {
  const std::vector<OutputFile> files = planned_files(nests, destination.options);
  return write(nests, files, destination);
}

Status deliver_at_least_sheets(std::vector<Nest> nests, const Destination& destination) {
  std::vector<OutputFile> files;
  try {
    files = planned_files(nests, destination.options);
  } catch (const Error& error) {
    if (std::ranges::none_of(nests, [](const Nest& nest) { return nest.job.machine.has_value(); })) throw;
    for (Nest& nest : nests) nest.plans.clear();
    OutputOptions options = destination.options;
    options.warnings.push_back(fmt::format("there are no programs: {}", error.what()));
    write_folder(destination.folder, output_files(nests, options), destination.inputs);
    throw Error(fmt::format("{}; the nest was written to {} without programs", error.what(),
                            printable(destination.folder, kLongestPath)));
  }
  return write(nests, files, destination);
}

}  // namespace nestwright::cli
