add_executable(stb-adapter EXCLUDE_FROM_ALL stb_adapter.cpp)
target_compile_features(stb-adapter PRIVATE cxx_std_20)
add_executable(brubach-adapter EXCLUDE_FROM_ALL brubach_adapter.cpp)
target_link_libraries(brubach-adapter PRIVATE squarecheck::engine)
squarecheck_system_test(tests/adapters.sh)
squarecheck_system_test(tests/rust.sh)

# These are projects of their own. They are listed here for the linter.
if(SQUARECHECK_TESTS)
  add_library(example_projects OBJECT EXCLUDE_FROM_ALL engine/atlas.cpp engine/sprites.cpp gtest/rows_test.cpp rapidcheck/rows_test.cpp
              rectangles/shelves_test.cpp rectangles/shelves_fuzzer.cpp)
  target_link_libraries(example_projects PRIVATE squarecheck::rapidcheck GTest::gtest)
  set_target_properties(example_projects PROPERTIES UNITY_BUILD OFF)
endif()
