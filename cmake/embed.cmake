# Puts the profiles of machines/ into the target, so that they work by name wherever the program is.
function(nestwright_embed_profiles target)
  file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/machines/*.toml)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${profiles})
  foreach(profile ${profiles})
    get_filename_component(name ${profile} NAME_WE)
    file(READ ${profile} text)
    string(APPEND entries "{\"${name}\", R\"profile(${text})profile\"},\n")
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/generated/shipped_profiles.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "nestwright/formats/profile/profile.hpp"
namespace nestwright::formats {
std::span<const ShippedProfile> shipped_profiles() {
  static constexpr ShippedProfile kProfiles[]{@entries@};
  return kProfiles;
}
}
]])
  target_sources(${target} PRIVATE ${source})
endfunction()
