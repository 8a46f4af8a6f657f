# The target `notices` is NOTICES.txt: the licence of nestwright, and those of all that a build from source holds.
set(text "nestwright's own licence comes first below, and then the notices of the libraries that this build holds.

GEOS and libmicrohttpd are under the GNU Lesser General Public License 2.1, which stands at the end. You may replace
them. Beside a program they are shared libraries of their own. For the WebAssembly module, change the sources and build
it again with `make site`. The sources are unchanged Debian packages, which `scripts/fetch-sources` in nestwright's
sources fetches.\n")
get_property(notices GLOBAL PROPERTY NESTWRIGHT_NOTICES)
foreach(notice ${PROJECT_SOURCE_DIR}/LICENSE ${notices} ${NESTWRIGHT_RUNTIME_NOTICES} ${source_highway}/LICENSE
               ${source_geos}/COPYING)
  # A notice is headed by its package, or else by the folder that it lies in.
  string(REPLACE ${NESTWRIGHT_SOURCES}/ "" title ${notice})
  string(REPLACE ${PROJECT_SOURCE_DIR}/ nestwright/ title ${title})
  string(REGEX REPLACE "^/.*/([^/]+/[^/]+)$" "\\1" title ${title})
  string(REGEX REPLACE "/.*" "" title ${title})
  file(READ ${notice} content)
  # Debian's notice gives the GPL of Zint's programs. Its library, which is all that we use, has the BSD licence.
  if(title MATCHES ^zint)
    file(READ ${source_zint}/backend/zint.h header)
    string(REGEX MATCH "libzint - the open.*SUCH DAMAGE\\." content "${header}")
  endif()
  string(APPEND text "\n\n======== ${title} ========\n\n${content}")
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/NOTICES.txt "${text}")
configure_file(${CMAKE_CURRENT_BINARY_DIR}/NOTICES.txt ${PROJECT_BINARY_DIR}/NOTICES.txt COPYONLY)
add_custom_target(notices DEPENDS ${PROJECT_BINARY_DIR}/NOTICES.txt)
