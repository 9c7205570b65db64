# A project that uses the engine alone: installed, or fetched with -DSQUARECHECK_URL=<git URL>.
cmake_minimum_required(VERSION 3.21)
project(atlas LANGUAGES CXX)

if(SQUARECHECK_URL)
  include(FetchContent)
  FetchContent_Declare(squarecheck GIT_REPOSITORY ${SQUARECHECK_URL} GIT_TAG main)
  FetchContent_MakeAvailable(squarecheck)
else()
  find_package(squarecheck REQUIRED)
endif()

add_executable(atlas atlas.cpp)
target_link_libraries(atlas PRIVATE squarecheck::engine)

add_executable(sprites sprites.cpp)
target_link_libraries(sprites PRIVATE squarecheck::engine)

enable_testing()
add_test(NAME atlas COMMAND atlas)
set_tests_properties(atlas PROPERTIES PASS_REGULAR_EXPRESSION "1500 goes to 2596 0.*4000 is refused")
add_test(NAME sprites COMMAND sprites ${PROJECT_SOURCE_DIR}/sprites.txt)
set_tests_properties(sprites PROPERTIES PASS_REGULAR_EXPRESSION "hero: 0 0.*coin: [0-9]+ [0-9]+.*sky: no room")
