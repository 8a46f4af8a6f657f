// The errors of Windows, in the words that the other systems have for them where there are such.
#pragma once

#include <windows.h>

#include <system_error>

namespace nestwright::platform {

std::error_code error_of(DWORD number);

// No error if a call has succeeded, and otherwise the last one of this thread.
inline std::error_code error_unless(bool has_succeeded) {
  return has_succeeded ? std::error_code() : error_of(GetLastError());
}

}  // namespace nestwright::platform
