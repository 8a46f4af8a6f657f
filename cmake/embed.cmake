# Builds files into the target, as `std::span<const EmbeddedFile> function()`, in the order of their names.
# A relative pattern starts at the root of the checkout.
function(nestwright_embed target function)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ REGEX "^[^/]" OUTPUT_VARIABLE patterns)
  file(GLOB files CONFIGURE_DEPENDS ${patterns})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  foreach(file ${files})
    get_filename_component(name ${file} NAME)
    file(READ ${file} digits HEX)
    file(SIZE ${file} size)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escapes "${digits}")
    string(APPEND entries "{\"${name}\", {\"${escapes}\", ${size}}},\n")
  endforeach()
  string(REGEX MATCH "(.*)::(.*)" ignored ${function})
  set(source ${PROJECT_BINARY_DIR}/generated/${CMAKE_MATCH_2}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include <span>
#include <vector>
#include "model/embedded.hpp"
namespace nestwright::@CMAKE_MATCH_1@ {
std::span<const EmbeddedFile> @CMAKE_MATCH_2@() {
  static const std::vector<EmbeddedFile> kFiles{@entries@};
  return kFiles;
}
}
]])
  set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
  target_sources(${target} PRIVATE ${source})
endfunction()
