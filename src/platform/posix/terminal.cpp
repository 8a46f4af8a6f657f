#include "platform/terminal.hpp"

#include <termios.h>
#include <unistd.h>

#include <iostream>

namespace nestwright::platform {

bool has_terminal() { return isatty(STDERR_FILENO) != 0; }

std::optional<std::string> ask_unseen(std::string_view prompt) {
  termios usual{};
  if (tcgetattr(STDIN_FILENO, &usual) != 0) return std::nullopt;
  termios quiet = usual;
  quiet.c_lflag = (quiet.c_lflag & ~ECHO) | ECHONL;
  if (tcsetattr(STDIN_FILENO, TCSANOW, &quiet) == 0) std::cerr << prompt;
  std::string line;
  std::getline(std::cin, line);
  tcsetattr(STDIN_FILENO, TCSANOW, &usual);
  return line;
}

}  // namespace nestwright::platform
