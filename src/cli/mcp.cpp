// The `mcp` command.
#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "mcp/session.hpp"
#include "platform/disk.hpp"

namespace nestwright::cli {

void add_mcp(CLI::App& program, Session& /*session*/) {
  const auto folders = std::make_shared<std::vector<std::string>>(1, ".");
  CLI::App& command =
      *program.add_subcommand("mcp", "Offer the commands to an assistant, on standard input and output");
  command.add_option("FOLDER", *folders, "The only places that it may read and write (the current folder)")
      ->type_name("")
      ->check([](const std::string& folder) { return platform::is_folder(folder) ? "" : folder + " is not a folder"; });
  command.callback([folders] { mcp::serve(std::cin, std::cout, {folders->begin(), folders->end()}); });
}

}  // namespace nestwright::cli
