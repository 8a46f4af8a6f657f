// The options that several commands share.
#pragma once

#include <CLI/App.hpp>
#include <string>

#include "nestwright/model/run.hpp"
#include "nestwright/request.hpp"
#include "nestwright/results.hpp"

namespace nestwright::cli {

struct Destination {
  std::string folder;
  OutputOptions options;
  bool json = false;
  bool has_units = false;  // they were asked for, and so hold for programs too
  std::vector<std::filesystem::path> inputs;
};

void add_import_options(CLI::App& command, ImportOptions& options);
// Stock, spacing and rotation, and the import options.
void add_job_options(CLI::App& command, Request& request);
void add_machine_options(CLI::App& command, MachineRequest& request);
void add_threads_option(CLI::App& command, int& threads);
void add_budget_options(CLI::App& command, Run& run);
void add_engine_options(CLI::App& command, Run& run);
void add_output_options(CLI::App& command, Destination& destination);

void require_folder(const Destination& destination);
void set_program_units(const Destination& destination, Job& job);

// An option whose text `read` takes in. An Error from it is wrong usage.
CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& form, const std::string& help,
                       const std::function<void(const std::string&)>& read);

}  // namespace nestwright::cli
