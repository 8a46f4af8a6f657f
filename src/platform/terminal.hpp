// The terminal, which Windows calls the console.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nestwright::platform {

// Whether standard error goes to one.
bool has_terminal();

// Shows the prompt, and reads a line that is not shown. Nothing if standard input is no terminal.
std::optional<std::string> ask_unseen(std::string_view prompt);

}  // namespace nestwright::platform
