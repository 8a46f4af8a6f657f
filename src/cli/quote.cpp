// The command `quote`.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/terminal.hpp"
#include "cli/wildcards.hpp"
#include "formats/reports/diagnostics.hpp"
#include "formats/reports/quote_table.hpp"
#include "model/diagnostics.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "runner/quoting.hpp"

namespace nestwright::cli {
namespace {

struct QuoteArguments {
  JobRequest job;
  runner::QuoteTerms terms;
  Quote quote;
  std::string folder;
  bool json = false;
};

std::string prices_of(const Quote& quote) {
  std::string text;
  for (const QuoteLot& lot : quote.lots) {
    text += fmt::format("{} on {}\n", counted(lot.sets, "set"), counted(lot.sheets, "sheet"));
    for (const QuoteLine& line : lot.lines) {
      text += fmt::format("  {:>6} x {:<30} {:>10.2f} each {:>12.2f}\n", line.quantity, printable(line.part.name),
                          line.unit_price, line.price());
    }
    text += fmt::format("  {:<55} {:>12.2f}\n", "Total", lot.price());
  }
  return text;
}

void run_quote(QuoteArguments& arguments) {
  Request& request = arguments.job.request;
  request.inputs = expanded(request.inputs);
  if (request.sheets.empty() && !request.roll) {
    throw CLI::ValidationError("give the stock, with --sheet 1220x2440 or --roll WIDTH");
  }
  const std::filesystem::path folder = arguments.folder;
  if (!folder.empty()) require_writable(folder);
  ProgressBar bar;
  bar.follow(arguments.job.run);
  Diagnostics diagnostics = runner::add_to_quote(arguments.quote, arguments.job, arguments.terms);
  bar.wipe();
  append(diagnostics, runner::unused_terms(arguments.quote, arguments.terms));
  if (!folder.empty()) {
    for (const OutputFile& file : runner::quote_files(arguments.quote, arguments.job.output.inches, diagnostics)) {
      write_file(folder / file.name, file.bytes);
    }
  }
  WarningPrinter().show_new(diagnostics);
  formats::Json answer = formats::quote_json(arguments.quote);
  formats::put_diagnostics(answer, diagnostics);
  std::cout << (arguments.json ? formats::json_text(answer) : prices_of(arguments.quote));
  if (!arguments.json && !folder.empty()) {
    std::cout << fmt::format("quote.pdf and quote.csv written to {}\n", printable(arguments.folder, kLongestPath));
  }
}

// It takes a decimal comma, as the other options do.
template <class Amount>
CLI::Option* add_amount(CLI::App& command, const std::string& flag, Amount& amount, double most,
                        const std::string& help) {
  const auto read = [flag, most, &amount](const std::string& text) {
    const double number = parse_number(trimmed(text)).value_or(-1);
    if (number < 0 || number > most) {
      throw CLI::ValidationError(flag, fmt::format("it must be a number from 0 to {:.0f}", most));
    }
    amount = number;
  };
  return command.add_option_function<std::string>(flag, read, help)->type_name("NUMBER");
}

void add_terms(CLI::App& command, runner::QuoteTerms& terms) {
  constexpr double kMost = 1e9;
  const auto by_material = [&](const std::string& flag, std::vector<std::string>& figures, const std::string& help) {
    return command.add_option(flag, figures, help)->type_name("[MATERIAL=]NUMBER")->allow_extra_args(false);
  };
  for (CLI::Option* option : {
           command
               .add_option("--sets", terms.sets, "How many times over to price the order, as in 1,10,100. Default: 1.")
               ->type_name("N,...")
               ->delimiter(',')
               ->allow_extra_args(false)
               ->check(CLI::Range(1, limits::kCopies).description("")),
           by_material("--price-per-kg", terms.prices_per_kg,
                       "The price of the material, for sheets that have no cost."),
           by_material("--density", terms.densities,
                       "In kg per cubic metre. By default it goes by the material's name."),
           add_amount(command, "--hourly-rate", terms.hourly_rate, kMost, "Of the machine. Default: the profile's."),
           add_amount(command, "--pierce-cost", terms.pierce_cost, kMost, "Of each pierce. Default: the profile's."),
           add_amount(command, "--setup", terms.setup, kMost, "The cost of setting up each material and thickness."),
           add_amount(command, "--sheet-setup", terms.sheet_setup, kMost, "The cost of loading each sheet."),
           add_amount(command, "--profit-margin", terms.profit_margin, 99, "The profit, in percent of the price."),
           command.add_flag("--whole-sheets", terms.whole_sheets, "Charges for the leftover of the last sheet too."),
       }) {
    option->group("Prices");
  }
}

}  // namespace

void add_quote(CLI::App& program, Session& /*session*/) {
  const auto arguments = std::make_shared<QuoteArguments>();
  CLI::App& command = *program.add_subcommand("quote", "Price an order by nesting it and planning its cuts");
  command.footer(
      "Example: nestwright quote bracket.dxf:12 --sheet 1250x2500 --machine fanuc-laser --material steel\n"
      "  --thickness 3 --price-per-kg 1.2 --hourly-rate 90 --profit-margin 25 --sets 1,10 --out quote");
  command
      .add_option("INPUT", arguments->job.request.inputs, "Drawings, folders, ZIP files or parts lists, as for nest.")
      ->type_name("")
      ->required();
  add_terms(command, arguments->terms);
  add_options(command, arguments->job);
  // A quote has none of a nest's files.
  for (CLI::Option* option : command.get_options([](CLI::Option* each) { return each->get_group() == "Output"; })) {
    if (!option->check_lname("output-units")) command.remove_option(option);
  }
  for (CLI::Option* option : {
           command.add_option("--customer", arguments->quote.customer, "To whom the quote is made out.")
               ->type_name("NAME"),
           command.add_option("--reference", arguments->quote.reference, "The quote's number.")->type_name("TEXT"),
           command.add_option("-o,--out", arguments->folder, "The folder for quote.pdf and quote.csv.")
               ->type_name("DIR"),
           command.add_flag("--json", arguments->json, "Prints the prices and their costs as JSON."),
       }) {
    option->group("Output");
  }
  command.callback([arguments] { run_quote(*arguments); });
}

}  // namespace nestwright::cli
