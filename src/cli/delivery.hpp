// The end of every command that writes a nest.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "nestwright/cli/commands.hpp"
#include "nestwright/cli/options.hpp"

namespace nestwright::cli {

// Shows the warnings, and keeps them for the manifest.
void warn(std::span<const std::string> warnings, Destination& destination);

// Plans the cuts of nests that have a machine, checks and writes all, and says what was done.
Status deliver(std::vector<Nest> nests, const Destination& destination);
// Likewise for nests that took time to find: if their programs cannot be made, they are still written, without.
Status deliver_at_least_sheets(std::vector<Nest> nests, const Destination& destination);

}  // namespace nestwright::cli
