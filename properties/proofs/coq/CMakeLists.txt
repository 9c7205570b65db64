add_executable(compare_with_lanes EXCLUDE_FROM_ALL tests/compare.cpp)
target_link_libraries(compare_with_lanes PRIVATE squarecheck::packers)
squarecheck_quick_build(compare_with_lanes -O0)
squarecheck_system_test(tests/coq.sh)
