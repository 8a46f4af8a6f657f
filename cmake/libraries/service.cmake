# What only the program needs.
library(cli11 CLI11::CLI11 libcli11-dev HEADERS usr/include)
library(spdlog spdlog::spdlog spdlog HEADERS include DEFINE SPDLOG_FMT_EXTERNAL)
library(sqlite SQLite::SQLite3 sqlite3 SOURCES sqlite3.c DEFINE_INSIDE SQLITE_OMIT_LOAD_EXTENSION HAVE_USLEEP)
configure_file(${source_sqlite3}/sqlite3.h include/sqlite3.h COPYONLY)
target_include_directories(sqlite SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)

# Without its settings, libsodium compiles its portable code alone.
library(sodium PkgConfig::libsodium libsodium HEADERS src/libsodium/include src/libsodium/include/sodium
        SOURCES src/libsodium/*/*.c src/libsodium/*/*/*.c src/libsodium/*/*/*/*.c
        DEFINE SODIUM_STATIC DEFINE_INSIDE CONFIGURED=1 NATIVE_LITTLE_ENDIAN $<$<NOT:$<BOOL:${WIN32}>>:HAVE_PTHREAD>)
configure_file(${source_libsodium}/builds/msvc/version.h include/sodium/version.h COPYONLY)
target_include_directories(sodium SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include
                                         PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include/sodium)
target_compile_options(sodium PRIVATE -O2 -fno-strict-aliasing -fwrapv)
target_link_libraries(sodium PRIVATE $<$<BOOL:${WIN32}>:advapi32>)

set(files connection daemon internal memorypool mhd_compat mhd_itc mhd_mono_clock mhd_send mhd_sockets mhd_str
          mhd_threads postprocessor reason_phrase response sysfdsetsize)
list(TRANSFORM files REPLACE ".+" "src/microhttpd/\\0.c")
library(microhttpd PkgConfig::libmicrohttpd libmicrohttpd REPLACEABLE SOURCES ${files} HEADERS src/include
        DEFINE_INSIDE BUILDING_MHD_LIB=1)
target_include_directories(microhttpd PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
if(WIN32)
  target_sources(microhttpd PRIVATE ${source_libmicrohttpd}/src/microhttpd/tsearch.c)
endif()
target_link_libraries(microhttpd PRIVATE $<$<BOOL:${WIN32}>:ws2_32>)
