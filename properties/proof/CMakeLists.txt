# A target of its own, so that only the program links Z3.
find_package(PkgConfig REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET GLOBAL z3)

squarecheck_library(proof foundations.cpp induction.cpp invariant.cpp prove.cpp symbol.cpp)
target_link_libraries(squarecheck_proof PUBLIC squarecheck::properties PkgConfig::Z3)

if(SQUARECHECK_TESTS)
  squarecheck_tests(proof squarecheck::proof)
  include(tests/changed_rules.cmake)
  target_include_directories(proof_tests SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
  squarecheck_system_test(tests/second_solver.sh)
endif()
