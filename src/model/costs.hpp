// What a nest costs, in whatever currency its prices are.
#pragma once

#include <optional>
#include <vector>

#include "nestwright/model/nest.hpp"

namespace nestwright {

// Of all the placed copies of one order. It bears the material by its area, and the cutting by its time.
struct OrderCost {
  int placed = 0;
  std::optional<double> material{};
  std::optional<double> cutting{};
};

// The material is unknown unless the sheets have a cost, and the cutting unless every sheet has a plan and the machine
// has a rate.
struct Costs {
  std::optional<double> material{};
  std::optional<double> cutting{};
  std::vector<OrderCost> orders{};
};

Costs costs_of(const Nest& nest);

// By the index of the order.
struct CuttingShares {
  std::vector<double> seconds{};
  std::vector<double> pierces{};
};

// Shares all that the nest's plans take among its orders, by each one's own cuts. `machine` is the nest's.
CuttingShares cutting_shares(const Nest& nest, const Machine& machine);

}  // namespace nestwright
