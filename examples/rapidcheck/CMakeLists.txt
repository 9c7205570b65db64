# A project with a RapidCheck property of its own packer. squarecheck is installed, or fetched with
# -DSQUARECHECK_URL=<git URL>.
cmake_minimum_required(VERSION 3.21)
project(rows LANGUAGES CXX)

if(SQUARECHECK_URL)
  include(FetchContent)
  FetchContent_Declare(squarecheck GIT_REPOSITORY ${SQUARECHECK_URL} GIT_TAG main)
  FetchContent_MakeAvailable(squarecheck)
else()
  find_package(squarecheck REQUIRED)
endif()
find_package(GTest REQUIRED)

add_executable(rows_test rows_test.cpp)
target_link_libraries(rows_test PRIVATE squarecheck::rapidcheck GTest::gtest_main)

# The packer is wrong, so this test passes if the property fails, with a case of at most four squares.
enable_testing()
add_test(NAME rows COMMAND rows_test)
set_tests_properties(rows PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 PASS_REGULAR_EXPRESSION
                                     "\\[[0-9]+(, [0-9]+)?(, [0-9]+)?(, [0-9]+)?\\].*overlaps piece")
