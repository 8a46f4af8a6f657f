// The editor's live nesting.
#pragma once

#include "editor/calls.hpp"

namespace nestwright::editor {

// The least time between two pieces of news, in seconds.
constexpr double kBetweenNews = 0.15;

// Nests or fills. It tells the progress and each better layout, and answers with the last, all as NestUpdate.
Answer nest_live(const Call& call);

}  // namespace nestwright::editor
