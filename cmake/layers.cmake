# Compiler settings for all of our own code.
function(nestwright_settings target)
  # Fused multiply-adds would make a nest depend on the processor.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow
                                           $<$<BOOL:${NESTWRIGHT_WERROR}>:-Werror>)
  # Position-independent code is otherwise not inlined.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  # GCC 12 raises these two falsely, inside its own standard library.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overflow>)
  # Assertions are for our own debug and sanitizer builds. A project that names no build type gets none.
  target_compile_definitions(${target} PRIVATE $<$<CONFIG:>:NDEBUG>)
  target_link_libraries(${target} PRIVATE fmt::fmt FastFloat::fast_float)
  # Most of the time goes into the libraries' templates, which are then compiled once.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${NESTWRIGHT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Makes the target nestwright_<name> from src/<name>. Its build fails if one of its files includes a header of a layer
# that it does not use. Of its folders posix/ and windows/, only the one for the target system is compiled.
#   USES: the layers whose headers it may include. Every layer may include geometry and model, which are under all.
#         "interface" stands for the library's functions, in include/nestwright/*.hpp.
#   LIBRARIES: from outside.
function(nestwright_layer name)
  cmake_parse_arguments(layer "PROGRAM" "" "USES;LIBRARIES" ${ARGN})
  set(target nestwright_${name})
  set(folders ${PROJECT_SOURCE_DIR}/src/${name} ${PROJECT_SOURCE_DIR}/include/nestwright/${name})
  list(TRANSFORM folders APPEND /*.[ch]pp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/src/${name}/posix/[^/]*$")
  else()
    list(FILTER sources EXCLUDE REGEX "/src/${name}/windows/[^/]*$")
  endif()
  if(NOT name STREQUAL geometry)
    list(APPEND layer_USES geometry model)
    list(REMOVE_ITEM layer_USES ${name})
  endif()

  set(script ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake)
  set(stamp ${PROJECT_BINARY_DIR}/${name}.includes)
  add_custom_command(OUTPUT ${stamp} DEPENDS ${sources} ${script} COMMENT "Checking the includes of ${name}" VERBATIM
    COMMAND ${CMAKE_COMMAND} -DLAYER=${name} "-DUSES=${layer_USES}" "-DFILES=${sources}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp})
  # As a source of the layer, the check would wait for the layers below to be linked, and the compiler for the check.
  add_custom_target(${target}_includes DEPENDS ${stamp})

  if(layer_PROGRAM)
    add_executable(${target} ${sources})
  else()
    add_library(${target} STATIC ${sources})
  endif()
  add_dependencies(${target} ${target}_includes)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  list(REMOVE_ITEM layer_USES interface)
  list(TRANSFORM layer_USES PREPEND nestwright_)
  target_link_libraries(${target} PUBLIC ${layer_USES} PRIVATE ${layer_LIBRARIES})
  nestwright_settings(${target})
endfunction()
