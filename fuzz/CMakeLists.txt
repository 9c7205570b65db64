# What the program and the targets share.
target_sources(squarecheck_input PRIVATE channel.cpp inputs.cpp session.cpp)

function(squarecheck_fuzz_target name)
  add_executable(squarecheck-fuzz-${name} ${ARGN})
  target_link_libraries(squarecheck-fuzz-${name} PRIVATE squarecheck::fuzz_harness)
  target_link_options(squarecheck-fuzz-${name} PRIVATE -fsanitize=fuzzer)
  set_target_properties(squarecheck-fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${SQUARECHECK_FUZZ_OUTPUT})
endfunction()

if(SQUARECHECK_LIBFUZZER)
  set(SQUARECHECK_FUZZ_OUTPUT ${PROJECT_BINARY_DIR}/bin CACHE PATH "Where the fuzz targets go")
  squarecheck_fuzz_target(recipes targets/recipes.cpp)
  squarecheck_fuzz_target(sides targets/sides.cpp)
  squarecheck_fuzz_target(readers ../cli/check/fuzz_target.cpp)
  file(GLOB checker_sources ${PROJECT_SOURCE_DIR}/properties/checker/*.cpp)
  # Only here is the checker itself under test, so only this copy of it reports its edges.
  squarecheck_fuzz_target(checker targets/checker.cpp ${checker_sources})
  target_compile_definitions(squarecheck-fuzz-checker PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
  squarecheck_instrument(squarecheck-fuzz-checker)
else()
  # Compiled here too, for the compiler's warnings and the linter.
  add_library(fuzz_entry_points OBJECT EXCLUDE_FROM_ALL targets/checker.cpp targets/recipes.cpp targets/sides.cpp
              ../cli/check/fuzz_target.cpp)
  target_link_libraries(fuzz_entry_points PRIVATE squarecheck::input)
  set_target_properties(fuzz_entry_points PROPERTIES UNITY_BUILD OFF)
  include(${PROJECT_SOURCE_DIR}/cmake/fuzz_targets.cmake)
  squarecheck_system_test(tests/campaigns.sh)
endif()

squarecheck_library(fuzz_harness targets/feedback.cpp targets/harness.cpp targets/mutator.cpp ../cli/fuzz_subject.cpp)
target_link_libraries(squarecheck_fuzz_harness PUBLIC squarecheck::input)
