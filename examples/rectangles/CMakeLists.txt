# A project that tests its own packer of rectangles with an installed squarecheck: from GoogleTest, and with clang
# under libFuzzer too.
cmake_minimum_required(VERSION 3.21)
project(shelves LANGUAGES CXX)

find_package(squarecheck REQUIRED)
find_package(GTest REQUIRED)

add_executable(shelves_test shelves_test.cpp)
target_link_libraries(shelves_test PRIVATE squarecheck::testing GTest::gtest_main)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_executable(shelves_fuzzer shelves_fuzzer.cpp)
  target_link_libraries(shelves_fuzzer PRIVATE squarecheck::testing)
  target_compile_options(shelves_fuzzer PRIVATE -O1 -fsanitize=fuzzer,address,undefined)
  target_link_options(shelves_fuzzer PRIVATE -fsanitize=fuzzer,address,undefined)
endif()

enable_testing()
add_test(NAME shelves COMMAND shelves_test)
