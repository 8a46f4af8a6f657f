#include "platform/background.hpp"

#include <sys/resource.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace nestwright::platform {

void yield_to_requests() {
#ifdef __linux__  // elsewhere it would hold for the whole process
  setpriority(PRIO_PROCESS, 0, 19);
#endif
}

void give_back_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace nestwright::platform
