// The commands for machines: `cut` and `machines`.
#include "nestwright/cut.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "nestwright/cli/delivery.hpp"
#include "nestwright/model/text.hpp"

namespace nestwright::cli {
namespace {

struct CutArguments {
  std::string nest;
  MachineRequest machine;
  Destination destination;
};

Status run_cut(CutArguments& arguments) {
  Destination& destination = arguments.destination;
  require_folder(destination);
  Nest nest = read_nest(arguments.nest);
  if (arguments.machine.machine.empty() && !nest.job.machine) {
    throw CLI::ValidationError("give the machine, with --machine NAME or FILE; `nestwright machines` lists the names");
  }
  warn(equip(nest.job, arguments.machine), destination);
  set_program_units(destination, nest.job);
  return deliver({std::move(nest)}, destination);
}

}  // namespace

void add_cut(CLI::App& program, Session& session) {
  const auto arguments = std::make_shared<CutArguments>();
  CLI::App& command = *program.add_subcommand("cut", "Plan the cuts of a saved nest, and write checked G-code");
  command.add_option("NEST", arguments->nest, "A nest.json")->type_name("")->required();
  add_machine_options(command, arguments->machine);
  add_threads_option(command, arguments->destination.options.threads);
  add_output_options(command, arguments->destination);
  command.footer("Example: nestwright cut out/nest.json --machine grbl-router --material plywood --thickness 6 -o out");
  command.callback([arguments, &session] { session.status = run_cut(*arguments); });
}

void add_machines(CLI::App& program, Session& /*session*/) {
  const auto name = std::make_shared<std::string>();
  CLI::App& command = *program.add_subcommand("machines", "List the shipped machine profiles, or print one to copy");
  command.add_option("NAME", *name, "The profile to print")->type_name("");
  command.callback([name] {
    if (!name->empty()) {
      std::cout << machine_profile(*name);
      return;
    }
    for (const std::string& each : machine_names()) {
      const std::string profile = machine_profile(each);
      std::cout << fmt::format("{:<17} {}\n", each, split(profile, '\n').front().substr(2));
    }
  });
}

}  // namespace nestwright::cli
