# Compiler settings for all of our own code.
function(nestwright_settings target)
  # Fused multiply-adds would make a nest depend on the processor.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow
                                           $<$<BOOL:${NESTWRIGHT_WERROR}>:-Werror>)
  # Position-independent code is otherwise not inlined.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  # GCC 12 raises these two falsely, inside its own standard library.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overflow>)
  target_link_libraries(${target} PRIVATE fmt::fmt)
  # Most of the time goes into the libraries' templates, which are then compiled once.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${NESTWRIGHT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Makes the target nestwright_<name> from src/<name>. Its headers are included as "nestwright/<name>/...", through a
# link in a folder that only its users search, so an include against the architecture does not compile.
#   USES: layers that its own users see too.  HIDES: layers that they do not.  LIBRARIES: from outside.
function(nestwright_layer name)
  cmake_parse_arguments(layer "PROGRAM" "" "USES;HIDES;LIBRARIES" ${ARGN})
  set(target nestwright_${name})
  set(folder ${PROJECT_SOURCE_DIR}/src/${name})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(layer_PROGRAM)
    add_executable(${target} ${sources})
  else()
    add_library(${target} STATIC ${sources})
  endif()

  set(view ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${view}/nestwright)
  file(CREATE_LINK ${folder} ${view}/nestwright/${name} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${view})

  list(TRANSFORM layer_USES PREPEND nestwright_)
  list(TRANSFORM layer_HIDES PREPEND nestwright_)
  target_link_libraries(${target} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES} ${layer_LIBRARIES})
  nestwright_settings(${target})
endfunction()
