// Which column of a parts list is which, by the usual spellings of their headings.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace nestwright::formats {

enum class Column : std::uint8_t {
  kFile,
  kQuantity,
  kName,
  kMaterial,
  kThickness,
  kRotations,
  kGrain,
  kMirror,
  kPriority,
  kFiller,
  kUnits,
  kTabs,
  kTabHeight,
  kDepth
};

struct Columns {
  std::map<Column, std::size_t> index;
  std::size_t width = 0;             // the count of headings, if there are any
  std::map<Column, double> units{};  // from a heading such as "Thickness (in)"
  bool has_gauges = false;
  std::vector<std::string> unknown{};
  std::string repeated{};  // a heading that means the same as an earlier one
};

Columns columns_headed(const std::vector<std::string>& headings);

}  // namespace nestwright::formats
