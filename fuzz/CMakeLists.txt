# What the program and the targets share.
squarecheck_library(fuzz channel.cpp inputs.cpp session.cpp)
target_link_libraries(squarecheck_fuzz PUBLIC squarecheck::packers)
squarecheck_quick_build(squarecheck_fuzz -O2)
squarecheck_instrument(squarecheck_fuzz)

squarecheck_library(fuzz_harness targets/feedback.cpp targets/harness.cpp targets/mutator.cpp)
target_link_libraries(squarecheck_fuzz_harness PUBLIC squarecheck::fuzz)

# Without libFuzzer, a target is only compiled, for the compiler's warnings and the linter.
set(SQUARECHECK_FUZZ_OUTPUT ${PROJECT_BINARY_DIR}/bin CACHE PATH "Where the fuzz targets go")
function(squarecheck_fuzz_target name)
  if(SQUARECHECK_LIBFUZZER)
    add_executable(squarecheck-fuzz-${name} ${ARGN})
    target_link_options(squarecheck-fuzz-${name} PRIVATE -fsanitize=fuzzer)
    set_target_properties(squarecheck-fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${SQUARECHECK_FUZZ_OUTPUT})
  else()
    add_library(squarecheck-fuzz-${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  endif()
  target_link_libraries(squarecheck-fuzz-${name} PRIVATE squarecheck::fuzz_harness)
endfunction()

foreach(name recipes sides checker)
  squarecheck_fuzz_target(${name} targets/${name}.cpp)
endforeach()
if(SQUARECHECK_LIBFUZZER)
  # Only here is the checker itself under test, so only this copy of it reports its edges.
  target_link_libraries(squarecheck-fuzz-checker PRIVATE squarecheck_instrumented_checker)
  squarecheck_instrument(squarecheck-fuzz-checker)
else()
  include(${PROJECT_SOURCE_DIR}/cmake/fuzz_targets.cmake)
  squarecheck_system_test(tests/campaigns.sh)
endif()
