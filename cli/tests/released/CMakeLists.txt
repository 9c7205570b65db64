# Programs that were written against the first release. They must build and pass as they are: never edit them.
cmake_minimum_required(VERSION 3.21)
project(released LANGUAGES CXX)

find_package(squarecheck REQUIRED)
find_package(GTest REQUIRED)

add_executable(atlas atlas.cpp)
target_link_libraries(atlas PRIVATE squarecheck::engine)
add_executable(released_tests own_packer_test.cpp rivals_test.cpp rows_test.cpp)
target_link_libraries(released_tests PRIVATE squarecheck::testing GTest::gtest_main)

enable_testing()
add_test(NAME released_tests COMMAND released_tests)
add_test(NAME atlas COMMAND atlas)
set_tests_properties(atlas PROPERTIES PASS_REGULAR_EXPRESSION "1500 goes to 2596 0.*4000 is refused")
