# What the paperwork prints its text with. Noto Sans is built in, so that most text needs no installed font.
find_path(NESTWRIGHT_FONTS NotoSans-Regular.ttf
          PATHS /usr/share/fonts /usr/local/share/fonts PATH_SUFFIXES truetype/noto noto google-noto
          NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH DOC "The folder of NotoSans-Regular.ttf and NotoSans-Bold.ttf")
set(fonts ${NESTWRIGHT_FONTS}/NotoSans-Bold.ttf ${NESTWRIGHT_FONTS}/NotoSans-Regular.ttf)
foreach(font ${fonts})
  if(NOT EXISTS ${font})
    message(FATAL_ERROR "nestwright lacks NotoSans-Regular.ttf or NotoSans-Bold.ttf. Name their folder with "
                        "-DNESTWRIGHT_FONTS=FOLDER. On Debian or Ubuntu, this installs them:\n"
                        "  sudo apt-get install fonts-noto-core\n")
  endif()
endforeach()
nestwright_embed(nestwright_formats formats::built_in_fonts ${fonts})
target_link_libraries(nestwright_formats PRIVATE PkgConfig::harfbuzz ZLIB::ZLIB)
