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

# Its 380 files mostly read the same headers, so they are compiled in a few units. Files that bring in a second namespace
# called util, or that use another namespace whole, must not meet those whose names would then be ambiguous. Each entry
# lists the folders and files of one unit. A file goes by its own name before its folder's, and the rest are one unit.
set(units
  "DefaultCoordinateSequenceFactory GeoJSONWriter operation/overlayng operation/valid"
  "Geometry GeometryFactory IsSimpleOp MakeValid RepeatedPointRemover geom/prep geom/util index/strtree noding/snap
   noding/snapround operation operation/distance operation/overlay/snap operation/overlay/validate operation/predicate
   operation/union simplify"
  "OverlayEdgeRing"
  "SimpleGeometryPrecisionReducer triangulate/polygon"
  "algorithm/locate"
  "geomgraph"
  "noding operation/polygonize"
  "operation/buffer"
  "operation/linemerge"
  "operation/overlay"
  "operation/relate triangulate/quadedge"
  "precision triangulate"
  "DirectedEdgeStar OverlayNGRobust PreparedGeometryFactory UnaryUnionNG")
foreach(unit IN LISTS units)
  separate_arguments(members UNIX_COMMAND "${unit}")
  list(GET members 0 first)
  foreach(member ${members})
    string(MAKE_C_IDENTIFIER ${first} unit_of_${member})
  endforeach()
endforeach()
file(GLOB_RECURSE sources ${source_geos}/src/*.cpp)
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${source_geos}/src)
  cmake_path(GET source STEM name)
  set(choices ${unit_of_${name}} ${unit_of_${folder}} rest)
  list(GET choices 0 unit)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
endforeach()
target_sources(geos_c PRIVATE ${sources})
set_target_properties(geos_c PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP CXX_STANDARD 14)
