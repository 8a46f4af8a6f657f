execute_process(COMMAND ${Python_EXECUTABLE} -m pybind11 --cmakedir OUTPUT_VARIABLE hint OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(pybind11 CONFIG REQUIRED HINTS ${hint})

pybind11_add_module(_core NO_EXTRAS core.cpp)
target_link_libraries(_core PRIVATE nestwright_runner)
nestwright_settings(_core)
target_compile_options(_core PRIVATE -O1)

if(SKBUILD)
  install(TARGETS _core DESTINATION nestwright)
  install(TARGETS nestwright_cli DESTINATION nestwright/bin)  # __main__.py starts it
endif()
