#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "nestwright/cli/commands.hpp"
#include "nestwright/cut.hpp"
#include "nestwright/model/text.hpp"
#include "nestwright/nest.hpp"
#include "nestwright/results.hpp"

namespace nestwright::cli {
namespace {

struct CheckArguments {
  std::string nest;
  std::vector<std::string> programs;
};

bool report(const std::string& file, const std::vector<std::string>& faults, const std::string& if_sound) {
  for (const std::string& fault : faults) std::cerr << file << ": " << fault << '\n';
  if (faults.empty()) std::cout << file << ": sound; " << if_sound << '\n' << std::flush;
  return faults.empty();
}

// `cut` leaves the nest that it was given as it was, and saves the plan beside the programs.
void borrow_plans(Nest& nest, const std::filesystem::path& program) {
  const std::filesystem::path beside = program.parent_path() / "nest.json";
  std::error_code code;
  if (!nest.plans.empty() || !std::filesystem::is_regular_file(beside, code)) return;
  Nest planned = read_nest(beside);
  const auto is_same = [](const Order& a, const Order& b) { return contours_of(a.part) == contours_of(b.part); };
  if (planned.sheets == nest.sheets && std::ranges::equal(planned.job.orders, nest.job.orders, is_same)) {
    nest = std::move(planned);
  }
}

Status run_check(const CheckArguments& arguments) {
  Nest nest = read_nest(arguments.nest);
  std::size_t unplaced = 0;
  for (const Unplaced& left : nest.unplaced) unplaced += left.quantity;
  bool sound =
      report(arguments.nest, check(nest),
             fmt::format("{} on {}{}", counted(placed_count(nest), "part"), counted(nest.sheets.size(), "sheet"),
                         unplaced > 0 ? fmt::format(", and {} listed as not placed", unplaced) : ""));
  for (const std::filesystem::path file : arguments.programs) {
    const std::string text = read_file(file);
    borrow_plans(nest, file);
    naming(printable(file.string(), kLongestPath), [&] {
      const std::size_t sheet = sheet_for(nest, text, file.filename().string());
      sound = report(file.string(), check(nest, sheet, text), fmt::format("it cuts sheet {}", sheet + 1)) && sound;
    });
  }
  return sound ? kDone : kFailed;
}

}  // namespace

void add_check(CLI::App& program, Session& session) {
  const auto arguments = std::make_shared<CheckArguments>();
  CLI::App& command = *program.add_subcommand("check", "Verify a nest, and G-code programs against it");
  command.add_option("NEST", arguments->nest, "A nest.json")->type_name("")->required();
  command.add_option("PROGRAM", arguments->programs, "G-code for its sheets")->type_name("");
  command.callback([arguments, &session] { session.status = run_check(*arguments); });
}

}  // namespace nestwright::cli
