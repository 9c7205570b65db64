# Programs that were written against the third release. They must build and pass as they are: never edit them.
cmake_minimum_required(VERSION 3.21)
project(released_third LANGUAGES CXX)

find_package(squarecheck REQUIRED)
find_package(GTest REQUIRED)

add_executable(released_tests generators_test.cpp members_test.cpp)
target_link_libraries(released_tests PRIVATE squarecheck::rapidcheck GTest::gtest_main)

enable_testing()
add_test(NAME released_tests COMMAND released_tests)
