// What a machine asks of a job.
#pragma once

#include <string_view>

#include "nestwright/model/job.hpp"

namespace nestwright::pipeline {

// Takes in "tabs=N", "depth=LENGTH" or "tab_height=LENGTH". False if the field is none of these.
bool read_cutting_field(std::string_view field, PartCutting& cutting);

// The spacing and margin that it likes.
struct Room {
  double spacing;
  double margin;
};
Room room_for(const Machine& machine, double usual_spacing = NestSettings{}.spacing);

// Throws an Error if the sheet does not fit the bed.
void require_bed(const Machine& machine, Point sheet);
// Throws an Error if the machine cannot cut the part as it asks.
void require_possible(const Machine& machine, const Order& order);

}  // namespace nestwright::pipeline
