# nestwright::nestwright, for other projects. It is shared, so that they need none of its dependencies' headers.
if(NESTWRIGHT_SOURCES)
  return()
endif()

add_library(nestwright SHARED)
add_library(nestwright::nestwright ALIAS nestwright)
foreach(layer geometry model parts nesting cutting verify formats platform files intake checked results options)
  target_sources(nestwright PRIVATE $<TARGET_OBJECTS:nestwright_${layer}>)
endforeach()
target_link_libraries(nestwright PRIVATE nestwright_runner)
target_compile_features(nestwright PUBLIC cxx_std_20)
target_include_directories(nestwright PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# Its structs may gain members, so programs are compiled anew for each release.
set_target_properties(nestwright PROPERTIES VERSION ${PROJECT_VERSION})

install(TARGETS nestwright EXPORT nestwright)
install(DIRECTORY include/nestwright TYPE INCLUDE)

include(CMakePackageConfigHelpers)
set(folder ${CMAKE_INSTALL_LIBDIR}/cmake/nestwright)
write_basic_package_version_file(nestwrightConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT nestwright NAMESPACE nestwright:: FILE nestwrightConfig.cmake DESTINATION ${folder})
install(FILES ${PROJECT_BINARY_DIR}/nestwrightConfigVersion.cmake DESTINATION ${folder})
