// For a search that runs beside a server's other work.
#pragma once

namespace nestwright::platform {

// Lowers the priority of this thread, and of those that it starts, for good.
void yield_to_requests();
// The allocator would otherwise keep the tables of the largest job so far.
void give_back_memory();

}  // namespace nestwright::platform
