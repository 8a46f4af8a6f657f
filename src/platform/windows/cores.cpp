#include "platform/cores.hpp"

#include <windows.h>

#include <algorithm>
#include <bit>

#include "model/limits.hpp"

namespace nestwright::platform {

// The mask is empty if the process has threads in several groups of 64 cores.
int usable_cores() {
  DWORD_PTR allowed = 0;
  DWORD_PTR all = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all);
  const int cores =
      allowed != 0 ? std::popcount(allowed) : static_cast<int>(GetActiveProcessorCount(ALL_PROCESSOR_GROUPS));
  return std::clamp(cores, 1, limits::kThreads);
}

}  // namespace nestwright::platform
