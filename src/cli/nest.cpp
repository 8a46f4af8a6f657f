// The commands that make nests: `nest` and `fill`.
#include "nestwright/nest.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "nestwright/cli/delivery.hpp"
#include "nestwright/cli/terminal.hpp"
#include "nestwright/model/text.hpp"

namespace nestwright::cli {
namespace {

struct NestArguments : Options {
  Destination destination;
  std::string onto;
  Fill fill;
};

Prepared prepared_for(NestArguments& arguments) {
  const Request& request = arguments.request;
  const bool has_nest = std::ranges::any_of(request.inputs, is_nest_file);
  if (request.sheets.empty() && request.remnants.empty() && !request.roll && !has_nest) {
    throw CLI::ValidationError("give the stock, with --sheet 1220x2440 or --roll WIDTH");
  }
  require_folder(arguments.destination);
  Prepared prepared = prepare(request);
  warn(prepared.warnings, arguments.output);
  arguments.destination.inputs = prepared.files;
  return prepared;
}

double weight_of(const Nest& nest) {
  double copies = 0;
  for (const Order& order : nest.job.orders) copies += order.filler ? 1 : order.quantity;
  return copies;
}

Status run_nest(NestArguments& arguments, const Session& session) {
  std::vector<Nest> nests = prepared_for(arguments).nests;
  const Interruption interruption;
  double weight_left = 0;
  for (const Nest& group : nests) weight_left += weight_of(group);
  for (Nest& group : nests) {
    Run run = arguments.run;
    run.stop = interruption.token();
    run.seconds = session.left_of(run.seconds);
    if (run.seconds) *run.seconds *= weight_of(group) / weight_left;
    weight_left -= weight_of(group);
    const ProgressBar bar(run);
    group = nest(group, run);
  }
  return write_results(nests, deliver(nests, arguments.output), arguments.destination);
}

Status run_fill(NestArguments& arguments, const Session& session) {
  if (!arguments.onto.empty()) arguments.request.inputs.push_back(arguments.onto);
  auto [nests, warnings, files, sources, saved_orders] = prepared_for(arguments);
  Nest& only = nests.front();
  if (nests.size() > 1 || only.job.orders.size() != saved_orders + 1) {
    throw Error("fill takes one part; pick one of a drawing's several with FILE#NUMBER");
  }
  if (arguments.onto.empty() && only.job.stock.size() > 1) throw CLI::ValidationError("fill takes one sheet");
  arguments.fill.order = saved_orders;
  if (arguments.fill.sheet == 0) arguments.fill.sheet = std::max<std::size_t>(only.sheets.size(), 1);
  --arguments.fill.sheet;
  const Interruption interruption;
  Run run = arguments.run;
  run.stop = interruption.token();
  run.seconds = session.left_of(run.seconds);
  {
    const ProgressBar bar(run);
    only = fill(only, arguments.fill, run);
  }
  return write_results(nests, deliver(nests, arguments.output), arguments.destination);
}

}  // namespace

void add_nest(CLI::App& program, Session& session) {
  const auto arguments = std::make_shared<NestArguments>();
  CLI::App& command = *program.add_subcommand("nest", "Nest parts onto the least stock, check the result and write it");
  command
      .add_option("INPUT", arguments->request.inputs,
                  "A drawing (bracket.dxf, or bracket.dxf:12), a folder, a CSV list or a nest file")
      ->type_name("");
  add_options(command, *arguments, {"Stock", "Layout", "Reading drawings", "Cutting", "Search", "Output"});
  add_destination(command, arguments->destination);
  command.footer(
      "A drawing may be followed by :QUANTITY, :rotations=RULE, :grain, :mirror, :priority=N, :filler,\n"
      ":units=UNIT, :tabs=N, :tab_height=LENGTH and :depth=LENGTH.\n"
      "A sheet may be followed by :defect=ZONE.\n"
      "Example: nestwright nest bracket.dxf:12 ring.svg:3:grain --sheet 48x96in --spacing 1/4in --out out");
  command.callback([arguments, &session] { session.status = run_nest(*arguments, session); });
}

void add_fill(CLI::App& program, Session& session) {
  const auto arguments = std::make_shared<NestArguments>();
  CLI::App& command = *program.add_subcommand("fill", "Put as many copies of one part as fit on one sheet");
  command.add_option("PART", arguments->request.inputs, "A drawing")->type_name("")->required();
  add_options(command, *arguments, {"Stock", "Layout", "Reading drawings", "Cutting", "Search", "Output"},
              {"pin", "engine", "population", "mutation"});
  add_destination(command, arguments->destination);
  CLI::Option* onto = command.add_option("--onto", arguments->onto, "Fill what a saved nest leaves free")
                          ->type_name("NEST.json")
                          ->group("Stock");
  command.add_option("--on-sheet", arguments->fill.sheet, "Which of its sheets (the last)")
      ->type_name("N")
      ->check(CLI::Range(1, 1000000).description(""))
      ->needs(onto)
      ->group("Stock");
  add_value(command, "--area", "X,Y,WxH", "Fill only this part of the sheet", [arguments](const std::string& text) {
    arguments->fill.area = parse_area(text);
    if (!arguments->fill.area) {
      throw Error(fmt::format("\"{}\" is not a corner and a size, such as 0,500,1220x300", printable(text)));
    }
  })->group("Stock");
  command.callback([arguments, &session] { session.status = run_fill(*arguments, session); });
}

}  // namespace nestwright::cli
