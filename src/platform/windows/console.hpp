// The standard streams of a Windows program.
#pragma once

namespace nestwright::platform {

// Files and pipes then get the bytes as they are, with no carriage returns added, and a console gets UTF-16, which it
// shows whatever its code page is.
void prepare_standard_streams();

}  // namespace nestwright::platform
