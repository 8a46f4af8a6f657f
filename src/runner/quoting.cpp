#include "runner/quoting.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>

#include "formats/paper/quotation.hpp"
#include "formats/reports/quote_table.hpp"
#include "model/costs.hpp"
#include "model/diagnostics.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "parts/leftover.hpp"

namespace nestwright::runner {
namespace {

// In kg/m³, by a word of the material's name. The first that matches holds, so "stainless steel" is not "steel".
constexpr auto kDensities = std::to_array<std::pair<std::string_view, double>>({{"stainless", 8000},
                                                                                {"steel", 7850},
                                                                                {"aluminium", 2700},
                                                                                {"aluminum", 2700},
                                                                                {"copper", 8960},
                                                                                {"brass", 8500},
                                                                                {"titanium", 4500},
                                                                                {"acrylic", 1190},
                                                                                {"polycarbonate", 1200},
                                                                                {"mdf", 750},
                                                                                {"plywood", 600}});

// Of "MATERIAL=NUMBER". A bare number has none.
std::optional<std::string> material_named_in(const std::string& figure) {
  const std::size_t sign = figure.rfind('=');
  return sign == std::string::npos ? std::nullopt : std::optional(figure.substr(0, sign));
}

bool is_figure_of(const std::string& figure, const std::string& material) {
  const std::optional<std::string> named = material_named_in(figure);
  return named && loosely_folded(*named) == loosely_folded(material);
}

// The figure that names the material, or else the one that names none.
std::optional<double> figure_for(const std::string& material, const std::vector<std::string>& figures) {
  std::optional<double> general;
  std::optional<double> own;
  for (const std::string& text : figures) {
    const std::size_t sign = text.rfind('=');
    const std::optional<double> number = parse_number(trimmed(std::string_view(text).substr(sign + 1)));
    if (!number || *number <= 0 || *number > 1e9) {
      throw Error(fmt::format("\"{}\" is neither a number above 0 nor MATERIAL=NUMBER", printable(text)));
    }
    if (sign == std::string::npos) general = number;
    if (is_figure_of(text, material)) own = number;
  }
  return own ? own : general;
}

std::optional<double> density_of(const std::string& material, const QuoteTerms& terms) {
  if (const std::optional<double> given = figure_for(material, terms.densities)) return given;
  const std::vector<std::string> words = words_of(material);
  for (const auto& [word, density] : kDensities) {
    if (std::ranges::count(words, word) > 0) return density;
  }
  return std::nullopt;
}

// The rates for one material and thickness. Making it refuses a job that has no price, before any time goes into
// nesting.
class Pricing {
 public:
  Pricing(const Job& job, const QuoteTerms& terms) : terms_(terms) {
    if (!job.machine) throw Error("a quote needs a machine, since the cutting time comes from its program");
    machine_ = *job.machine;
    material_ = job.material.empty() ? machine_.material : job.material;
    hourly_rate_ = terms.hourly_rate.value_or(machine_.hourly_rate);
    pierce_cost_ = terms.pierce_cost.value_or(machine_.pierce_cost);
    if (!terms.hourly_rate && hourly_rate_ == 0) throw Error("the machine has no hourly rate; give one");
    if (const std::optional<double> density = density_of(material_, terms)) {
      kg_per_mm2_ = *density * machine_.thickness / 1e9;
    }
    price_per_kg_ = figure_for(material_, terms.prices_per_kg);
    for (const Stock& stock : job.stock) price_of_area(stock);
  }

  void add_lines(const Nest& nest, QuoteLot& lot) const {
    const CuttingShares cutting = cutting_shares(nest, machine_);
    const double material = material_cost(nest);
    const double setup = terms_.setup + terms_.sheet_setup * static_cast<double>(nest.sheets.size());
    double all_area = 0;
    for (const Order& order : nest.job.orders) all_area += area(order.part) * order.quantity;
    for (std::size_t i = 0; i < nest.job.orders.size(); ++i) {
      const Order& order = nest.job.orders[i];
      const double share = area(order.part) * order.quantity / all_area;
      QuoteLine& line = lot.lines.emplace_back(QuoteLine{order.part, material_, machine_.thickness, order.quantity});
      if (kg_per_mm2_) line.kilograms = *kg_per_mm2_ * area(order.part);
      line.seconds = cutting.seconds[i];
      line.pierces = cutting.pierces[i];
      line.material_cost = share * material;
      line.cutting_cost = line.seconds / 3600 * hourly_rate_ + line.pierces * pierce_cost_;
      line.setup_cost = share * setup;
      const double price =
          (line.material_cost + line.cutting_cost + line.setup_cost) / (1 - terms_.profit_margin / 100);
      line.unit_price = std::ceil(price / order.quantity * 100 - 1e-6) / 100 + 0.0;
    }
    lot.sheets += static_cast<int>(nest.sheets.size());
  }

 private:
  // Of one mm².
  double price_of_area(const Stock& stock) const {
    if (stock.cost && !stock.is_roll()) return *stock.cost / area(stock, stock.width);
    const std::string name = material_.empty() ? "the material" : printable(material_);
    if (!price_per_kg_) {
      throw Error(fmt::format("{} has no price; give its sheets a cost, or give a price per kg", name));
    }
    if (!kg_per_mm2_) throw Error(fmt::format("the density of {} is not known; give it in kg/m³", name));
    return *price_per_kg_ * *kg_per_mm2_;
  }

  // The shop keeps what one straight cut frees of the last sheet.
  double material_cost(const Nest& nest) const {
    constexpr double kNarrowestKept = 50;  // mm
    double sum = 0;
    for (const Sheet& sheet : nest.sheets) {
      const Stock& stock = nest.job.stock[sheet.stock];
      const std::optional<Part> kept = &sheet == &nest.sheets.back() && !terms_.whole_sheets
                                           ? parts::cropped_leftover(nest, nest.sheets.size() - 1, kNarrowestKept)
                                           : std::nullopt;
      sum += price_of_area(stock) * (area(stock, sheet.width) - (kept ? area(*kept) : 0));
    }
    return sum;
  }

  const QuoteTerms& terms_;
  Machine machine_;
  std::string material_;
  double hourly_rate_ = 0;
  double pierce_cost_ = 0;
  std::optional<double> kg_per_mm2_;
  std::optional<double> price_per_kg_;
};

void multiply_orders(Prepared& read, int sets) {
  const auto unread = std::ranges::find(read.diagnostics, "file_unreadable", &Diagnostic::code);
  if (unread != read.diagnostics.end()) throw Error("the order cannot be priced whole: " + unread->message);
  for (Nest& nest : read.nests) {
    for (Order& order : nest.job.orders) {
      require_within(static_cast<double>(order.quantity) * sets, 1, limits::kCopies,
                     "quantity of " + printable(order.part.name));
      order.quantity *= sets;
      order.filler = false;
    }
  }
}

// A list of prices may have more materials than the order, which is no cause for doubt if each of the order's is in it.
void warn_of_unused(const std::vector<std::string>& figures, std::string_view what, std::span<const QuoteLine> lines,
                    Diagnostics& diagnostics) {
  const auto unnamed = std::ranges::find_if(lines, [&](const QuoteLine& line) {
    return std::ranges::none_of(figures,
                                [&](const std::string& figure) { return is_figure_of(figure, line.material); });
  });
  if (unnamed == lines.end()) return;
  for (const std::string& figure : figures) {
    const std::optional<std::string> named = material_named_in(figure);
    const auto has_it = [&](const QuoteLine& line) { return is_figure_of(figure, line.material); };
    if (!named || std::ranges::any_of(lines, has_it)) continue;
    diagnostics.push_back(diagnostic("material_not_in_quote",
                                     fmt::format(R"(the {} for "{}" was not used, and "{}" has none of its own)", what,
                                                 printable(*named), printable(unnamed->material)),
                                     {.advice = "if they are one material, spell them alike"}));
  }
}

}  // namespace

Diagnostics add_to_quote(Quote& quote, const JobRequest& request, const QuoteTerms& terms, const Hooks& hooks) {
  quote.date = fmt::format("{:%Y-%m-%d}", fmt::localtime(std::time(nullptr)));
  quote.lots.resize(terms.sets.size());
  Diagnostics diagnostics;
  for (std::size_t i = 0; i < terms.sets.size(); ++i) {
    std::vector<Pricing> pricings;
    const auto after_reading = [&](Prepared& read) {
      if (hooks.after_reading) hooks.after_reading(read);
      multiply_orders(read, terms.sets[i]);
      for (const Nest& nest : read.nests) pricings.emplace_back(nest.job, terms);
    };
    JobResult result = run_job(request, Until::kPlanned, {after_reading, hooks.after_nesting});
    if (!result.delivery.no_programs.empty()) throw Error(result.delivery.no_programs);
    quote.lots[i].sets = terms.sets[i];
    for (std::size_t k = 0; k < pricings.size(); ++k) {
      const Nest& nest = result.job.nests[k];
      if (!nest.unplaced.empty()) {
        const Unplaced& left = nest.unplaced.front();
        throw Error(fmt::format("{} cannot be priced, since it finds no place: {}",
                                printable(nest.job.orders[left.order].part.name), left.reason));
      }
      pricings[k].add_lines(nest, quote.lots[i]);
    }
    if (i == 0) diagnostics = std::move(result.delivery.diagnostics);
  }
  return diagnostics;
}

Diagnostics unused_terms(const Quote& quote, const QuoteTerms& terms) {
  Diagnostics diagnostics;
  if (quote.lots.empty()) return diagnostics;
  warn_of_unused(terms.prices_per_kg, "price", quote.lots.front().lines, diagnostics);
  warn_of_unused(terms.densities, "density", quote.lots.front().lines, diagnostics);
  return diagnostics;
}

std::vector<OutputFile> quote_files(const Quote& quote, bool inches, Diagnostics& diagnostics) {
  formats::Paper paper = formats::quotation_of(quote, inches);
  append(diagnostics, paper.diagnostics);
  return {{"quote.pdf", std::move(paper.pdf)}, {"quote.csv", formats::quote_csv(quote)}};
}

}  // namespace nestwright::runner
