#include "platform/process.hpp"

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <fstream>

namespace nestwright::platform {

std::vector<std::string> start_program(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

std::optional<Desktop> desktop() { return std::nullopt; }

std::optional<std::string> environment_variable(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value != nullptr ? std::optional<std::string>(value) : std::nullopt;
}

void on_interruption(void (*handler)(int)) {
  for (const int number : {SIGINT, SIGTERM}) {
    static_cast<void>(std::signal(number, handler != nullptr ? handler : SIG_DFL));
  }
}

std::optional<std::int64_t> resident_bytes() {
#ifdef __linux__
  if (std::int64_t size = 0, resident = 0; std::ifstream("/proc/self/statm") >> size >> resident) {
    return resident * sysconf(_SC_PAGESIZE);
  }
#endif
  return std::nullopt;
}

}  // namespace nestwright::platform
