# Programs that were written against the second release. They must build and pass as they are: never edit them.
cmake_minimum_required(VERSION 3.21)
project(released_second LANGUAGES CXX)

find_package(squarecheck REQUIRED)
find_package(GTest REQUIRED)

add_executable(released_tests fuzz_inputs_test.cpp shelves_test.cpp)
target_link_libraries(released_tests PRIVATE squarecheck::testing GTest::gtest_main)

enable_testing()
add_test(NAME released_tests COMMAND released_tests)
