# The C++ tests of the library. The Python tests beside them are run by pytest, as pyproject.toml says.
if(NOT NESTWRIGHT_SOURCES)
  find_package(GTest REQUIRED)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(nestwright_tests ${sources})
target_include_directories(nestwright_tests PRIVATE .)
target_link_libraries(nestwright_tests PRIVATE nestwright_runner GEOS::geos_c hwy::hwy GTest::gmock_main)
nestwright_settings(nestwright_tests)
# GoogleTest is slow to optimise.
target_compile_options(nestwright_tests PRIVATE -O1)
add_test(NAME library COMMAND nestwright_tests)
set_tests_properties(library PROPERTIES TIMEOUT 900)

# The engines' tests alone need few layers, and so are quick to build under a sanitizer or for Arm.
if(CMAKE_BUILD_TYPE STREQUAL Sanitize OR CMAKE_CROSSCOMPILING)
  list(FILTER sources INCLUDE REGEX /tests/nesting/[^/]*$)
  add_executable(nestwright_engine_tests ${sources})
  target_include_directories(nestwright_engine_tests PRIVATE .)
  target_link_libraries(nestwright_engine_tests PRIVATE nestwright_nesting nestwright_verify GEOS::geos_c hwy::hwy
                                                        GTest::gmock_main)
  nestwright_settings(nestwright_engine_tests)
endif()

# Here only so that it is linted; the package tests build it as its users would.
if(TARGET nestwright::nestwright)
  add_executable(nestwright_example EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/library/gussets.cpp)
  target_link_libraries(nestwright_example PRIVATE nestwright::nestwright)
endif()
