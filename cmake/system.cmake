# What depends on the operating system.
if(WIN32)
  target_link_libraries(nestwright_platform PRIVATE ole32 shell32 ws2_32)
  # The macros of windows.h must reach no file but those that ask for it.
  target_compile_definitions(nestwright_platform PUBLIC NOMINMAX WIN32_LEAN_AND_MEAN)
  set_target_properties(nestwright_platform PROPERTIES UNITY_BUILD OFF)
  set_source_files_properties(src/server/listener.cpp src/shop/log.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  find_package(Iconv REQUIRED)
  target_link_libraries(nestwright_platform PRIVATE Iconv::Iconv)
endif()

if(NOT NESTWRIGHT_PROGRAM)
  return()
endif()

if(TARGET PkgConfig::libpq)
  target_link_libraries(nestwright_shop PRIVATE PkgConfig::libpq PkgConfig::libcurl)
  set(unused src/shop/left_out.cpp)
else()
  set(unused src/shop/database/postgres.cpp src/shop/http.cpp)
endif()
set_source_files_properties(${unused} PROPERTIES HEADER_FILE_ONLY ON)

if(WIN32)
  # Zig builds in a manifest that it is given as it links.
  set(manifest ${PROJECT_SOURCE_DIR}/src/platform/windows/nestwright.manifest)
  target_link_options(nestwright_cli PRIVATE ${manifest})
  set_property(TARGET nestwright_cli APPEND PROPERTY LINK_DEPENDS ${manifest})
  include(cmake/archive.cmake)
endif()
