// The calls that the npm package makes. They are the command line's `nest` and `check`, on files in memory.
#pragma once

#include "editor/calls.hpp"

namespace nestwright::wasm {

std::span<const editor::Operation> package_operations();

}  // namespace nestwright::wasm
