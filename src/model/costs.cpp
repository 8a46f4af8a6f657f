#include "model/costs.hpp"

#include <numeric>

#include "model/planned.hpp"

namespace nestwright {
namespace {

double cutting_cost(double seconds, double pierces, const Machine& machine) {
  constexpr double kHour = 3600;
  return seconds / kHour * machine.hourly_rate + pierces * machine.pierce_cost;
}

// Of each order. The travel to a feature belongs to no part, and is shared out with the rest.
CuttingShares own_cutting(const Nest& nest, Machine machine) {
  // A router's delay is the spindle's start, which comes once for the sheet and not for each part.
  if (machine.is_router()) machine.delay = 0;
  CuttingShares own{std::vector<double>(nest.job.orders.size()), std::vector<double>(nest.job.orders.size())};
  for (std::size_t i = 0; i < nest.plans.size(); ++i) {
    for (const Operation& operation : nest.plans[i].operations) {
      const auto first =
          std::ranges::find_if(operation.moves, [](const Move& move) { return move.purpose != Purpose::kRapid; });
      if (operation.moves.empty() || operation.feature == Feature::kScrap) continue;
      // A cut that is chained to the one before it has no rapid.
      const Operation cut{.moves = {first - (first == operation.moves.begin() ? 0 : 1), operation.moves.end()}};
      const CutTotals sum = totals({{cut}}, machine, cut.moves.front().to);
      const std::size_t order = nest.sheets[i].placements[operation.placement].order;
      own.seconds[order] += sum.seconds;
      own.pierces[order] += sum.pierces;
    }
  }
  return own;
}

// The weights, scaled so that they add up to the total.
std::vector<double> shared_out(double total, std::vector<double> weights) {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight = sum > 0 ? total * weight / sum : 0;
  return weights;
}

}  // namespace

CuttingShares cutting_shares(const Nest& nest, const Machine& machine) {
  const CutTotals all = cut_totals(nest);
  const CuttingShares own = own_cutting(nest, machine);
  return {shared_out(all.seconds, own.seconds), shared_out(all.pierces, own.pierces)};
}

Costs costs_of(const Nest& nest) {
  const Job& job = nest.job;
  Costs costs{.orders = std::vector<OrderCost>(job.orders.size())};
  for (const Sheet& sheet : nest.sheets) {
    for (const Placement& placement : sheet.placements) ++costs.orders[placement.order].placed;
  }
  if (std::ranges::any_of(job.stock, [](const Stock& stock) { return stock.cost && !stock.remnant; })) {
    std::vector<double> areas;
    for (const Order& order : job.orders) areas.push_back(area(order.part) * costs.orders[areas.size()].placed);
    costs.material = price_of(nest);
    const std::vector<double> shares = shared_out(*costs.material, areas);
    for (std::size_t i = 0; i < shares.size(); ++i) costs.orders[i].material = shares[i];
  }
  if (job.machine && !nest.plans.empty() && planned_sheets(nest) == nest.sheets.size() &&
      job.machine->hourly_rate + job.machine->pierce_cost > 0) {
    const CutTotals all = cut_totals(nest);
    costs.cutting = cutting_cost(all.seconds, all.pierces, *job.machine);
    const CuttingShares own = own_cutting(nest, *job.machine);
    std::vector<double> weights(job.orders.size());
    for (std::size_t i = 0; i < weights.size(); ++i) {
      weights[i] = cutting_cost(own.seconds[i], own.pierces[i], *job.machine);
    }
    const std::vector<double> shares = shared_out(*costs.cutting, weights);
    for (std::size_t i = 0; i < shares.size(); ++i) costs.orders[i].cutting = shares[i];
  }
  return costs;
}

}  // namespace nestwright
