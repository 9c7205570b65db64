add_executable(stb-adapter EXCLUDE_FROM_ALL stb_adapter.cpp)
target_compile_features(stb-adapter PRIVATE cxx_std_20)
squarecheck_system_test(tests/adapters.sh)

# These two are projects of their own. They are listed here for the linter.
if(SQUARECHECK_TESTS)
  add_library(example_projects OBJECT EXCLUDE_FROM_ALL engine/atlas.cpp gtest/rows_test.cpp)
  target_link_libraries(example_projects PRIVATE squarecheck::testing GTest::gtest)
endif()
