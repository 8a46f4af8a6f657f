// Reads the drawings and lists that are dropped on the editor.
#pragma once

#include "editor/calls.hpp"

namespace nestwright::editor {

// Each drawing on its own, so that a bad one does not hold up the rest. The answer is the schema ReadDrawings.
Answer read_drawings(const Call& call);

}  // namespace nestwright::editor
