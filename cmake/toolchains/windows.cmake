# Windows 10 or later on x86-64, with the C library that is part of it.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(ZIG_TARGET x86_64-windows-gnu)
include(${CMAKE_CURRENT_LIST_DIR}/zig.cmake)
# CMake insists on a resource compiler. Zig compiles the .rc files that it is given as it links.
set(CMAKE_RC_COMPILER ${ZIG})
list(APPEND NESTWRIGHT_RUNTIME_NOTICES ${zig_folder}/lib/libc/mingw/COPYING)
