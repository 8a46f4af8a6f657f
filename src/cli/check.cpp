// The `check` command.
#include "runner/check.hpp"

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/wildcards.hpp"

namespace nestwright::cli {
namespace {

struct CheckArguments {
  std::string nest;
  std::vector<std::string> programs;
};

Status run_check(const CheckArguments& arguments) {
  Status status = kDone;
  const std::vector<std::string> nests = expanded({arguments.nest});
  if (nests.size() > 1) throw CLI::ValidationError("check takes one nest file");
  runner::check_files(nests.front(), expanded(arguments.programs), {}, [&](const runner::Verdict& verdict) {
    for (const std::string& fault : verdict.faults) std::cerr << verdict.file << ": " << fault << '\n';
    if (verdict.faults.empty()) std::cout << verdict.file << ": sound; " << verdict.if_sound << '\n' << std::flush;
    if (!verdict.faults.empty()) status = kFailed;
  });
  return status;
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
