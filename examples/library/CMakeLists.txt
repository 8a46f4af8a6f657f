cmake_minimum_required(VERSION 3.22)
project(gussets LANGUAGES CXX)

# An installed nestwright, or else one from the repository that -DNESTWRIGHT_GIT=URL names.
if(NESTWRIGHT_GIT)
  include(FetchContent)
  FetchContent_Declare(nestwright GIT_REPOSITORY ${NESTWRIGHT_GIT} GIT_TAG HEAD)
  FetchContent_MakeAvailable(nestwright)
else()
  find_package(nestwright REQUIRED)
endif()

add_executable(gussets gussets.cpp)
target_link_libraries(gussets PRIVATE nestwright::nestwright)
