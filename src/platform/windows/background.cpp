#include "platform/background.hpp"

namespace nestwright::platform {

// A thread does not pass its priority on. But Windows itself raises that of a thread whose socket has woken it.
void yield_to_requests() {}

// The heap gives large blocks back as they are freed.
void give_back_memory() {}

}  // namespace nestwright::platform
