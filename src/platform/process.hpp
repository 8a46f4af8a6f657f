// This process: how it was started, how it is asked to stop, and what it takes of the computer.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace nestwright::platform {

// The program calls it first. It has the standard streams carry UTF-8 unchanged, and returns the arguments after the
// program's name, in UTF-8.
std::vector<std::string> start_program(int argc, char** argv);

// What a program needs that was started without a command line to read.
struct Desktop {
  std::string data_folder;  // the user's own, for the data of all applications
  void (*open_in_browser)(const std::string& url);
};
// Nothing unless the program was given a window of its own, as Windows does on a double click.
std::optional<Desktop> desktop();

std::optional<std::string> environment_variable(const std::string& name);

// Has Ctrl-C, and the system's request to end, call the handler with the signal's number. It may do only what a signal
// handler may. With null they end the program again.
void on_interruption(void (*handler)(int));

// The memory that it holds, if the system tells.
std::optional<std::int64_t> resident_bytes();

}  // namespace nestwright::platform
