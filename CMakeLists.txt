cmake_minimum_required(VERSION 3.22)
project(nestwright VERSION 0.1.0 DESCRIPTION "True-shape nesting for sheet cutting" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(NESTWRIGHT_PROGRAM "Build the program, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(NESTWRIGHT_PYTHON "Build the Python module" OFF)
option(NESTWRIGHT_TESTS "Build the tests and benchmarks" OFF)
option(NESTWRIGHT_FUZZ "Build the fuzzers, with Clang" OFF)
option(NESTWRIGHT_UNITY "Compile each folder as one file" ON)
option(NESTWRIGHT_CORE_ONLY_OPTIMISED "Optimise the core alone, for a build that is only tested" OFF)
option(NESTWRIGHT_WERROR "Treat warnings as errors" $ENV{NESTWRIGHT_WERROR})

# With a base folder, a copy of the checkout finds the original's objects in the cache.
find_program(CCACHE ccache)
if(CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${CCACHE})
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/embed.cmake)
include(cmake/layers.cmake)

# The layers, from the bottom up. docs/architecture.md says what each is for.
nestwright_layer(geometry LIBRARIES polyclipping::polyclipping)
nestwright_layer(model LIBRARIES PkgConfig::libutf8proc)
nestwright_layer(parts)
nestwright_layer(nesting LIBRARIES hwy::hwy Threads::Threads)
nestwright_layer(cutting)
nestwright_layer(verify LIBRARIES GEOS::geos_c)
nestwright_layer(platform LIBRARIES Threads::Threads)
nestwright_layer(formats USES platform
                         LIBRARIES mustache::mustache nlohmann_json::nlohmann_json pugixml::pugixml
                                   tomlplusplus::tomlplusplus zint::zint)
nestwright_layer(files USES interface platform formats)
nestwright_layer(intake USES interface platform files formats parts cutting)
nestwright_layer(checked USES interface platform formats nesting cutting verify)
nestwright_layer(results USES interface platform formats parts checked)
nestwright_layer(options USES interface platform formats intake)
nestwright_layer(runner USES interface platform formats files parts intake checked results options LIBRARIES ZLIB::ZLIB)
nestwright_embed(nestwright_formats formats::shipped_profiles machines/*.toml)
nestwright_embed(nestwright_formats formats::shipped_posts posts/*.toml)
target_link_libraries(nestwright_formats PUBLIC nlohmann_json::nlohmann_json PRIVATE PkgConfig::libutf8proc)

# The scalar kernels are the baseline that the vector ones are measured against.
set_source_files_properties(src/nesting/kernels/scalar.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize)
set_source_files_properties(src/nesting/kernels/vector.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# A kernel whose innermost loop happens to cross a cache line is a sixth slower.
set_source_files_properties(src/nesting/kernels/vector.cpp PROPERTIES
                            COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-falign-loops=64>)
# GCC stops inlining once a unit has grown by 40 %, which leaves calls in the search's innermost loops.
target_compile_options(nestwright_nesting PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=200>)
# A project that names no build type would get a search that is many times slower.
target_compile_options(nestwright_nesting PRIVATE $<$<CONFIG:>:-O2>)

if(NESTWRIGHT_PROGRAM OR EMSCRIPTEN)
  nestwright_layer(editor USES interface formats intake options runner)
  nestwright_embed(nestwright_editor editor::call_schemas src/editor/schemas.json docs/nest.schema.json)
  nestwright_embed(nestwright_editor editor::example_files examples/*.csv examples/*.dxf examples/*.svg)
endif()

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
endif()

if(NESTWRIGHT_PROGRAM)
  nestwright_layer(shop USES interface platform formats parts intake options runner
                        LIBRARIES SQLite::SQLite3 PkgConfig::libsodium spdlog::spdlog)
  nestwright_layer(server USES interface platform formats intake options runner editor shop
                          LIBRARIES PkgConfig::libmicrohttpd)
  nestwright_layer(mcp USES interface platform formats options runner)
  nestwright_layer(cli USES interface platform formats checked options runner shop server mcp
                       LIBRARIES CLI11::CLI11 PROGRAM)

  nestwright_embed(nestwright_shop shop::migrations src/shop/database/migrations/*.sql)
  nestwright_embed(nestwright_server server::schema_files src/server/schemas.json)
  if(SKBUILD)
    include(cmake/web.cmake)
  endif()
  nestwright_embed(nestwright_server server::web_files web/dist/*)
  set_target_properties(nestwright_cli PROPERTIES OUTPUT_NAME nestwright)
  foreach(layer shop server mcp cli)
    target_compile_definitions(nestwright_${layer} PRIVATE NESTWRIGHT_VERSION="${PROJECT_VERSION}")
  endforeach()
endif()

include(cmake/fonts.cmake)
include(cmake/system.cmake)
if(NESTWRIGHT_PYTHON)
  add_subdirectory(python)
endif()
if(NOT SKBUILD)
  include(cmake/library.cmake)
endif()
if(NESTWRIGHT_PROGRAM AND PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
  if(NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_BUILD_TYPE STREQUAL Sanitize)
    add_subdirectory(step)
  endif()
  include(cmake/package.cmake)
endif()

if(NESTWRIGHT_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
if(NESTWRIGHT_TESTS OR NESTWRIGHT_FUZZ)
  add_subdirectory(fuzz)
endif()

include(cmake/optimisation.cmake)
