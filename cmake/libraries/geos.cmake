# GEOS, as one library that holds its C interface too.
library(geos_c GEOS::geos_c geos REPLACEABLE SOURCES capi/*.cpp src/deps/ryu/d2s.c DEFINE_INSIDE DLL_EXPORT=1 GEOS_DLL_EXPORT)

string(REGEX MATCH "([0-9]+)\\.([0-9]+)\\.([0-9]+)$" VERSION ${source_geos})
set(VERSION_MAJOR ${CMAKE_MATCH_1})
set(VERSION_MINOR ${CMAKE_MATCH_2})
set(VERSION_PATCH ${CMAKE_MATCH_3})
# Its C interface is numbered apart from it.
set(CAPI_VERSION_MAJOR 1)
math(EXPR CAPI_VERSION_MINOR "${VERSION_MINOR} + 6")
set(CAPI_VERSION_PATCH ${VERSION_PATCH})
set(CAPI_VERSION ${CAPI_VERSION_MAJOR}.${CAPI_VERSION_MINOR}.${CAPI_VERSION_PATCH})
configure_file(${source_geos}/capi/geos_c.h.in include/geos_c.h @ONLY)
configure_file(${source_geos}/include/geos/version.h.in include/geos/version.h @ONLY)
target_include_directories(geos_c SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include ${source_geos}/include
                                         PRIVATE ${source_geos}/src/deps)
# Its exact predicates depend on each operation being rounded.
target_compile_options(geos_c PRIVATE -ffp-contract=off "SHELL:-include stdint.h")

# Its 380 files mostly read the same headers, so each folder is compiled as one. These would change what their
# neighbours' names mean, most of them by bringing in a second namespace called util.
set(alone DefaultCoordinateSequenceFactory DirectedEdgeStar GeoJSONWriter Geometry
          GeometryFactory IsSimpleOp MakeValid OverlayEdgeRing OverlayNGRobust PreparedGeometryFactory RepeatedPointRemover
          SimpleGeometryPrecisionReducer UnaryUnionNG)
file(GLOB_RECURSE sources ${source_geos}/src/*.cpp)
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${source_geos}/src)
  string(MAKE_C_IDENTIFIER ${folder} group)
  cmake_path(GET source STEM name)
  if(NOT name IN_LIST alone)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endif()
endforeach()
target_sources(geos_c PRIVATE ${sources})
set_target_properties(geos_c PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP CXX_STANDARD 14)
