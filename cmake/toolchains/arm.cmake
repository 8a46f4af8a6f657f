# Linux on 64-bit Arm, with a C library as old as Debian 11's or newer.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(ZIG_TARGET aarch64-linux-gnu.2.31)
include(${CMAKE_CURRENT_LIST_DIR}/zig.cmake)
