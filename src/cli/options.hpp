// The options that several commands share.
#pragma once

#include <CLI/App.hpp>
#include <string>

#include "nestwright/options.hpp"

namespace nestwright::cli {

struct Destination {
  std::string folder;
  bool json = false;
  std::vector<std::filesystem::path> inputs;
};

// Those of the library's options whose names or groups are `wanted`.
void add_options(CLI::App& command, Options& options, const std::vector<std::string_view>& wanted,
                 const std::vector<std::string_view>& except = {});
void add_destination(CLI::App& command, Destination& destination);
void require_folder(const Destination& destination);

// An option whose text `read` takes in. An Error from it is wrong usage.
CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& form, const std::string& help,
                       const std::function<void(const std::string&)>& read);

}  // namespace nestwright::cli
