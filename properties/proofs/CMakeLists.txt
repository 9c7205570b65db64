find_package(PkgConfig REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET GLOBAL z3)
squarecheck_sources(sources .)
squarecheck_library(proofs ${sources})
target_link_libraries(squarecheck_proofs PUBLIC squarecheck::ledgers PkgConfig::Z3 PRIVATE Boost::headers)
target_compile_definitions(squarecheck_proofs PUBLIC SQUARECHECK_HAS_SOLVER)
squarecheck_quick_build(squarecheck_proofs -O0) # The time goes into the solver.

if(SQUARECHECK_TESTS)
  add_subdirectory(tests)
  add_subdirectory(coq)
endif()
