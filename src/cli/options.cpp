#include "nestwright/cli/options.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "nestwright/model/limits.hpp"
#include "nestwright/model/text.hpp"
#include "nestwright/model/units.hpp"

namespace nestwright::cli {
namespace {

double length_in(const std::string& text, double least, double most) {
  const std::optional<double> mm = parse_length(text);
  if (!mm) throw Error(fmt::format("\"{}\" is not a length such as 5, 0.157in, 1/4in or 2cm", printable(text)));
  if (*mm < least || *mm > most) {
    throw Error(fmt::format("it is {:g} mm, and must be from {:g} to {:g} mm", *mm, least, most));
  }
  return *mm;
}

double number_in(const std::string& text, double least, double most, bool whole = false) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value < least || *value > most || (whole && *value != std::floor(*value))) {
    throw Error(fmt::format("\"{}\" is not a {} from {:g} to {:g}", printable(text), whole ? "whole number" : "number",
                            least, most));
  }
  return *value;
}

template <class Choice, std::size_t kCount>
Choice choice_in(const std::string& text, const std::array<std::string_view, kCount>& names) {
  const auto* const found = std::ranges::find(names, lower_case(trimmed(text)));
  if (found == names.end()) {
    throw Error(fmt::format("\"{}\" is not one of {}", printable(text), fmt::join(names, ", ")));
  }
  return static_cast<Choice>(found - names.begin());
}

LayerRule rule_in(const std::string& text) {
  const std::size_t sign = text.rfind('=');
  const std::optional<Treatment> treatment =
      sign == std::string::npos || sign == 0 ? std::nullopt : parse_treatment(text.substr(sign + 1));
  if (!treatment) {
    throw Error(fmt::format("\"{}\" is not NAME=ROLE, with cut, engrave, bend, pocket, pocket:DEPTH or ignore",
                            printable(text)));
  }
  return {text.substr(0, sign), *treatment};
}

using Names3 = std::array<std::string_view, 3>;

void add_stock_options(CLI::App& command, Request& request) {
  const auto add = [&](const std::string& name, const std::string& form, const std::string& help,
                       std::vector<std::string>& list) {
    add_value(command, name, form, help, [&list](const std::string& text) { list.push_back(text); })->group("Stock");
  };
  add("--sheet", "SIZE[:COUNT[:COST]]", "1220x2440, 48x96in, or a drawing (FILE or FILE#NUMBER); may be repeated",
      request.sheets);
  add("--remnant", "SIZE[:COUNT]", "Like --sheet, but used before any new sheet", request.remnants);
  add_value(command, "--roll", "WIDTH", "A roll that unwinds along X", [&](const std::string& text) {
    request.roll = length_in(text, 1e-3, limits::kStockSize);
  })->group("Stock");
  add("--keep-out", "ZONE", "X,Y,WxH or X,Y,dDIAMETER or a drawing: a clamp or jig on every sheet", request.keep_outs);
}

}  // namespace

CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& form, const std::string& help,
                       const std::function<void(const std::string&)>& read) {
  const auto read_all = [name, read](const CLI::results_t& texts) {
    try {
      std::ranges::for_each(texts, read);
    } catch (const Error& error) {
      throw CLI::ValidationError(name, error.what());
    }
    return true;
  };
  return command.add_option(name, read_all, help)
      ->type_name(form)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void add_import_options(CLI::App& command, ImportOptions& options) {
  const auto add = [&](const auto&... arguments) { add_value(command, arguments...)->group("Reading drawings"); };
  add("--units", "UNIT", "mm, cm, m, in or ft: the drawings' unit, whatever they declare",
      [&](const std::string& text) {
        options.mm_per_unit = parse_unit(text);
        if (!options.mm_per_unit) {
          throw Error(fmt::format("\"{}\" is not mm, cm, m, in, ft, pt or mil", printable(text)));
        }
      });
  add("--dpi", "N", "Pixels to the inch in an SVG (96, or what its program uses)",
      [&](const std::string& text) { options.dpi = number_in(text, 1, 1e5); });
  add("--tolerance", "LENGTH", "How far arcs may stray from splines and ellipses (0.01)",
      [&](const std::string& text) { options.tolerance = length_in(text, 1e-4, 5); });
  add("--join", "LENGTH", "The widest gap between ends that is closed (0.05)",
      [&](const std::string& text) { options.join = length_in(text, 0, 100); });
  add("--layer", "NAME=ROLE", "A layer, colour or line type to cut, engrave, bend, pocket[:DEPTH] or ignore",
      [&](const std::string& text) { options.layers.push_back(rule_in(text)); });
  add("--frame", "guess|keep|drop", "What to make of a contour round all the parts (guess)",
      [&](const std::string& text) { options.frame = choice_in<Frame>(text, Names3{"guess", "keep", "drop"}); });
}

void add_job_options(CLI::App& command, Request& request) {
  add_stock_options(command, request);
  const auto add_gap = [&](const std::string& name, const std::string& help, std::optional<double>& gap) {
    add_value(command, name, "LENGTH", help, [&gap](const std::string& text) {
      gap = length_in(text, 0, limits::kSpacing);
    })->group("Layout");
  };
  add_gap("--spacing", "From part to part (5, or what the machine needs); a bare length is in mm", request.spacing);
  add_gap("--margin", "From part to sheet edge (the spacing)", request.margin);
  add_gap("--margin-left", "For that edge alone", request.margin_left);
  add_gap("--margin-bottom", "For that edge alone", request.margin_bottom);
  add_gap("--margin-right", "For that edge alone", request.margin_right);
  add_gap("--margin-top", "For that edge alone", request.margin_top);
  add_value(command, "--rotations", "RULE", "any, none, grain, a count of steps, a list 0,90 or a window -15..15 (any)",
            [&](const std::string& text) { request.rotations = parse_rotations(text); })
      ->group("Layout");
  command.add_flag("--mirror", request.mirror, "Parts may be cut face down")->group("Layout");
  command.add_flag("--no-holes", request.no_holes, "Put no parts in the holes of others")->group("Layout");
  add_value(command, "--gravity", "SIDE", "left, bottom, right or top: where the last sheet's parts gather",
            [&](const std::string& text) { request.gravity = choice_in<Gravity>(text, kGravityNames); })
      ->group("Layout");
  add_import_options(command, request.import);
  command.add_option("--encoding", request.encoding, "Of a parts list that is not Unicode (cp1252)")
      ->type_name("NAME")
      ->group("Reading drawings");
}

void add_machine_options(CLI::App& command, MachineRequest& request) {
  const auto add = [&](const auto&... arguments) { add_value(command, arguments...)->group("Cutting"); };
  add("--machine", "NAME|FILE", "A profile; `nestwright machines` lists the shipped ones",
      [&](const std::string& text) {
        if (text.empty()) throw Error("it needs a name or a file");
        request.machine = text;
      });
  add("--material", "NAME", "With the thickness, picks the row of the machine's chart",
      [&](const std::string& text) { request.material = trimmed(text); });
  add("--thickness", "LENGTH", "Of the stock",
      [&](const std::string& text) { request.thickness = length_in(text, 0.01, limits::kSpacing); });
  add("--kerf,--tool", "LENGTH", "The width of the cut, or the tool's diameter", [&](const std::string& text) {
    length_in(text, 0, 50);
    request.settings.push_back("kerf=" + text);
  });
  add("--tabs", "N", "On each outline, however large", [&](const std::string& text) {
    const double count = number_in(text, 0, limits::kTabs, true);
    request.settings.push_back(count == 0 ? "tabs.style=none" : fmt::format("tabs.count={}", count));
    request.settings.insert(request.settings.end(), {"tabs.max_width=0", "tabs.max_height=0"});
  });
  command
      .add_flag_callback(
          "--common-line", [&] { request.settings.emplace_back("common_line=true"); },
          "Cut straight edges that lie one kerf apart only once")
      ->group("Cutting");
  add("--set", "KEY=VALUE", "Any setting of the profile, such as outer.lead_in.style=arc",
      [&](const std::string& text) { request.settings.push_back(text); });
  add("--part", "NAME:FIELD...", "tabs=N, tab_height=LENGTH or depth=LENGTH for one part",
      [&](const std::string& text) { request.parts.push_back(text); });
}

void add_threads_option(CLI::App& command, int& threads) {
  add_value(command, "--threads", "N", "(every core)",
            [&](const std::string& text) { threads = static_cast<int>(number_in(text, 1, limits::kThreads, true)); });
}

void add_budget_options(CLI::App& command, Run& run) {
  const auto add = [&](const auto&... arguments) { return add_value(command, arguments...)->group("Search"); };
  CLI::Option* time = add("--time", "SECONDS", "Wall time for the whole command", [&](const std::string& text) {
    run.seconds = number_in(text.ends_with('s') ? text.substr(0, text.size() - 1) : text, 0, limits::kSeconds);
  });
  add("--effort", "FACTOR", "Without --time: multiplies the repeatable count of work (1)",
      [&](const std::string& text) { run.effort = number_in(text, 0, limits::kEffort); })
      ->excludes(time);
  add("--seed", "N", "For the random choices (1)",
      [&](const std::string& text) { run.seed = static_cast<std::uint64_t>(number_in(text, 0, 0x1p53, true)); });
  add_threads_option(command, run.threads);
}

void add_engine_options(CLI::App& command, Run& run) {
  const auto add = [&](const auto&... arguments) { add_value(command, arguments...)->group("Search"); };
  add("--engine", "search|blf|genetic", "blf is one quick bottom-left pass (search)",
      [&](const std::string& text) { run.engine = choice_in<Engine>(text, Names3{"search", "blf", "genetic"}); });
  add("--population", "N", "Of the genetic engine (10)", [&](const std::string& text) {
    run.population = static_cast<int>(number_in(text, 2, limits::kPopulation, true));
  });
  add("--mutation", "PERCENT", "Its chance of changing each gene (10)",
      [&](const std::string& text) { run.mutation_rate = static_cast<int>(number_in(text, 1, 100, true)); });
}

void add_output_options(CLI::App& command, Destination& destination) {
  command.add_option("-o,--out", destination.folder, "The folder for the results")
      ->type_name("DIR")
      ->required()
      ->group("Output");
  add_value(command, "--output-units", "mm|in", "Of the sheet DXFs (mm) and the programs (the machine's)",
            [&](const std::string& text) {
              destination.has_units = true;
              destination.options.inches = parse_unit(text) == kMmPerInch;
              if (!destination.options.inches && parse_unit(text) != 1.0) {
                throw Error(fmt::format("\"{}\" is not mm or in", printable(text)));
              }
            })
      ->group("Output");
  command
      .add_flag_callback(
          "--no-labels", [&] { destination.options.labels = false; }, "Leave the parts' names off the sheets")
      ->group("Output");
  command.add_flag("--write-remnant", destination.options.remnant, "Write the last sheet's leftover as remnant.dxf")
      ->group("Output");
  command.add_flag("--json", destination.json, "Print the manifest, and nothing else, on standard output")
      ->group("Output");
}

void require_folder(const Destination& destination) {
  if (destination.folder.empty()) throw CLI::ValidationError("--out needs a folder");
  require_writable(destination.folder);
}

void set_program_units(const Destination& destination, Job& job) {
  if (!destination.has_units || !job.machine) return;
  job.machine->program_units = destination.options.inches ? ProgramUnits::kInches : ProgramUnits::kMm;
}

}  // namespace nestwright::cli
