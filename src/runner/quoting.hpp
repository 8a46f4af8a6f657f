// Prices a job by nesting it and planning its cuts, once for each quantity. docs/quotes.md gives the method.
#pragma once

#include <span>

#include "model/quote.hpp"
#include "runner/runner.hpp"

namespace nestwright::runner {

struct QuoteTerms {
  std::vector<int> sets{1};  // how many times over the order is priced
  // Each is "NUMBER" for every material, or "MATERIAL=NUMBER".
  std::vector<std::string> prices_per_kg{};
  std::vector<std::string> densities{};  // kg/m³
  std::optional<double> hourly_rate{};   // by default the machine's own
  std::optional<double> pierce_cost{};
  double setup = 0;           // for each material and thickness
  double sheet_setup = 0;     // for each sheet
  double profit_margin = 0;   // percent of the price
  bool whole_sheets = false;  // the customer pays for the leftover too
};

// Adds the request's parts to the quote, which has a lot for each of the terms' sets afterwards. Returns the job's
// diagnostics. Throws an Error rather than give a price that leaves something out.
Diagnostics add_to_quote(Quote& quote, const JobRequest& request, const QuoteTerms& terms, const Hooks& hooks = {});

// Warns of prices and densities whose material may be misspelt. The quote must have all its parts.
Diagnostics unused_terms(const Quote& quote, const QuoteTerms& terms);

// quote.pdf and quote.csv.
std::vector<OutputFile> quote_files(const Quote& quote, bool inches, Diagnostics& diagnostics);

}  // namespace nestwright::runner
