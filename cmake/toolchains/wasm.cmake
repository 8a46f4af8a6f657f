# WebAssembly with threads, SIMD and exceptions, by whichever Emscripten is first on the path.
execute_process(COMMAND em-config EMSCRIPTEN_ROOT OUTPUT_VARIABLE emscripten OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)
include(${emscripten}/cmake/Modules/Platform/Emscripten.cmake)

set(CMAKE_C_FLAGS_INIT "-pthread -msimd128")
# libc++ has std::jthread only on request before its version 20.
set(CMAKE_CXX_FLAGS_INIT "-pthread -msimd128 -fwasm-exceptions -fexperimental-library")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

set(NESTWRIGHT_RUNTIME_NOTICES ${emscripten}/LICENSE ${emscripten}/system/lib/libcxx/LICENSE.TXT
                               ${emscripten}/system/lib/libc/musl/COPYRIGHT)
