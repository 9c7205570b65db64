# A project that tests its own packer type with an installed squarecheck.
cmake_minimum_required(VERSION 3.21)
project(rows LANGUAGES CXX)

find_package(squarecheck REQUIRED)
find_package(GTest REQUIRED)

add_executable(rows_test rows_test.cpp)
target_link_libraries(rows_test PRIVATE squarecheck::testing GTest::gtest_main)

enable_testing()
add_test(NAME rows COMMAND rows_test)
