# How hard the compiler works on each layer. Only the search gains enough from -O3 to pay for the longer build.
set(core model parts cutting verify)
# These read and write, pass work on to the others, or wait for disks and networks.
set(others platform formats files intake checked results options runner editor shop server mcp cli)

function(nestwright_optimise flag)
  foreach(target ${ARGN})
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE ${flag})
    endif()
  endforeach()
endfunction()

list(TRANSFORM core PREPEND nestwright_)
list(TRANSFORM others PREPEND nestwright_)
nestwright_optimise($<$<CONFIG:Release>:-O2> ${core})
nestwright_optimise($<$<CONFIG:Release>:-O1> ${others})
# Tests spend their time in the core, and the compiler spends most of its time on the rest.
if(NESTWRIGHT_CORE_ONLY_OPTIMISED)
  nestwright_optimise(-O0 ${others} harfbuzz zint sqlite sodium microhttpd)
endif()
