# What depends on the operating system.
find_package(Iconv REQUIRED)
target_link_libraries(nestwright_platform PRIVATE Iconv::Iconv)
if(NESTWRIGHT_PROGRAM)
  target_link_libraries(nestwright_shop PRIVATE PkgConfig::libpq PkgConfig::libcurl)
endif()
