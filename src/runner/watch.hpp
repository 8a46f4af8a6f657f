// A search's progress, for a client that shows it.
#pragma once

#include "formats/json.hpp"
#include "nestwright/model/run.hpp"

namespace nestwright::runner {

// A callback for `Run::on_progress` that passes on the figures every so many seconds, and the nest if it has changed.
std::function<void(const Progress&)> watch(double seconds,
                                           std::function<void(formats::Json, const std::optional<Nest>&)> tell);

}  // namespace nestwright::runner
