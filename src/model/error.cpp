#include "nestwright/model/error.hpp"

#include <fmt/format.h>

namespace nestwright {

void require_within(double value, double least, double most, std::string_view name) {
  if (value >= least && value <= most) return;
  throw Error(fmt::format("the {} is {:g}; it must be from {:g} to {:g}", name, value, least, most));
}

}  // namespace nestwright
