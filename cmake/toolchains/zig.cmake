# Zig's Clang and libc++, for the system that ZIG_TARGET names. One download serves every target.
find_program(ZIG zig REQUIRED)
set(CMAKE_C_COMPILER ${ZIG} cc -target ${ZIG_TARGET})
set(CMAKE_CXX_COMPILER ${ZIG} c++ -target ${ZIG_TARGET})
# CMake wants each of these to be one program.
foreach(tool ar ranlib)
  string(TOUPPER ${tool} name)
  set(CMAKE_${name} ${CMAKE_CURRENT_LIST_DIR}/zig-${tool} CACHE FILEPATH "")
endforeach()
# CMake must not link its trials. For those, Zig would spend minutes on a second, unoptimised libc++.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_COMPILER_ID_FLAGS_ALWAYS -c)
set(CMAKE_CXX_COMPILER_ID_FLAGS_ALWAYS -c)

# Zig adds debugging symbols unless it is told not to.
set(CMAKE_C_FLAGS_INIT -g0)
set(CMAKE_CXX_FLAGS_INIT -g0)
set(CMAKE_EXE_LINKER_FLAGS_INIT -s)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)

cmake_path(GET ZIG PARENT_PATH zig_folder)
set(NESTWRIGHT_RUNTIME_NOTICES ${zig_folder}/LICENSE ${zig_folder}/lib/libcxx/LICENSE.TXT)
