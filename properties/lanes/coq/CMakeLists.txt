add_executable(compare_with_lanes EXCLUDE_FROM_ALL tests/compare.cpp)
target_link_libraries(compare_with_lanes PRIVATE squarecheck::proof)
target_compile_options(compare_with_lanes PRIVATE -O0)
squarecheck_system_test(tests/coq.sh)
