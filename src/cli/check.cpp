#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "nestwright/cli/commands.hpp"
#include "nestwright/model/text.hpp"
#include "nestwright/nest.hpp"
#include "nestwright/results.hpp"

namespace nestwright::cli {
namespace {

Status run_check(const std::string& file) {
  const Nest nest = read_nest(file);
  const std::vector<std::string> faults = check(nest);
  for (const std::string& fault : faults) std::cerr << file << ": " << fault << '\n';
  if (!faults.empty()) return kFailed;
  std::size_t unplaced = 0;
  for (const Unplaced& left : nest.unplaced) unplaced += left.quantity;
  std::cout << fmt::format("{}: sound; {} on {}{}\n", file, counted(placed_count(nest), "part"),
                           counted(nest.sheets.size(), "sheet"),
                           unplaced > 0 ? fmt::format(", and {} listed as not placed", unplaced) : "");
  return kDone;
}

}  // namespace

void add_check(CLI::App& program, Session& session) {
  const auto file = std::make_shared<std::string>();
  CLI::App& command =
      *program.add_subcommand("check", "Verify a nest's spacing, margins, angles, quantities and stock");
  command.add_option("NEST", *file, "A nest.json")->type_name("")->required();
  command.callback([file, &session] { session.status = run_check(*file); });
}

}  // namespace nestwright::cli
