// How many threads are worth running.
#pragma once

namespace nestwright::platform {

// The cores that this process may use, which `taskset` or a container's CPU quota can make fewer than the computer has.
// It is at least 1.
int usable_cores();

// A count of threads as a caller gives it, where 0 means every usable core.
inline int threads_for(int asked) { return asked > 0 ? asked : usable_cores(); }

}  // namespace nestwright::platform
