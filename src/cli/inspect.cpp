// The `inspect` command.
#include "runner/inspect.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/terminal.hpp"
#include "cli/wildcards.hpp"
#include "formats/reports/inspection.hpp"
#include "platform/disk.hpp"

namespace nestwright::cli {
namespace {

struct InspectArguments {
  JobRequest job;
  bool json = false;
  std::string svg;
};

// `inspect --svg *.svg` must not overwrite the first drawing.
void require_new_picture(const std::string& picture, const std::vector<std::string>& inputs) {
  const auto is_picture = [&](const std::string& input) { return platform::is_same_file(input, picture); };
  const bool exists = platform::size_of(picture) > 0;
  if (std::ranges::any_of(inputs, is_picture) || (exists && !formats::is_inspection_svg(read_file(picture)))) {
    throw CLI::ValidationError("--svg", picture + " exists and is not an earlier picture; name a new file");
  }
}

Status run_inspect(const InspectArguments& arguments) {
  const Request& request = arguments.job.request;
  require_new_picture(arguments.svg, request.inputs);
  const auto [imports, errors, left_out] = runner::inspect(request, [json = arguments.json](const Import& import) {
    if (!json) std::cout << formats::inspection_text(import) << std::flush;
  });
  WarningPrinter().show_new(left_out);
  for (const std::string& error : errors) std::cerr << "nestwright: " << error << '\n';
  if (arguments.json && !imports.empty()) std::cout << formats::inspection_json(imports);
  if (!arguments.svg.empty() && !imports.empty() && (errors.empty() || !request.strict)) {
    write_file(arguments.svg, formats::inspection_svg(imports));
  }
  return errors.empty() ? kDone : kFailed;
}

}  // namespace

void add_inspect(CLI::App& program, Session& session) {
  const auto arguments = std::make_shared<InspectArguments>();
  arguments->job.command = Command::kInspect;
  CLI::App& command = *program.add_subcommand("inspect", "Show what is understood of each drawing");
  command.add_option("FILE", arguments->job.request.inputs, "DXF and SVG files, or folders of them.")
      ->type_name("")
      ->required();
  command.add_flag("--json", arguments->json, "Prints the findings as JSON.");
  command.add_option("--svg", arguments->svg, "Also draws the parts into this new file, with a ring round each fault.")
      ->type_name("PICTURE.svg");
  add_options(command, arguments->job);
  command.callback([arguments, &session] {
    arguments->job.request.inputs = expanded(arguments->job.request.inputs);
    session.status = run_inspect(*arguments);
  });
}

}  // namespace nestwright::cli
