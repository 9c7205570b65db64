# The fuzz targets need clang and sanitizers whatever compiles the program, so they are a build of their own.

set(has_libfuzzer OFF)
find_program(clang_for_fuzzing NAMES clang++ clang++-14 NO_CACHE)
if(SQUARECHECK_FUZZ_TARGETS AND clang_for_fuzzing)
  set(probe ${CMAKE_CURRENT_BINARY_DIR}/probe)
  file(WRITE ${probe}.cpp "extern \"C\" int LLVMFuzzerTestOneInput(const char*, unsigned long) { return 0; }\n")
  execute_process(
    COMMAND ${clang_for_fuzzing} -fsanitize=fuzzer,address,undefined ${probe}.cpp -o ${probe}
    RESULT_VARIABLE probe_failed
    OUTPUT_QUIET ERROR_QUIET)
  if(NOT probe_failed)
    set(has_libfuzzer ON)
  endif()
endif()
if(NOT has_libfuzzer)
  message(STATUS "The fuzz targets are left out: they need clang with libFuzzer, and SQUARECHECK_FUZZ_TARGETS")
  add_custom_target(fuzz_targets)
  return()
endif()

include(ExternalProject)
set(fuzz_programs ${CMAKE_INSTALL_LIBEXECDIR}/squarecheck)
ExternalProject_Add(
  fuzz_targets
  SOURCE_DIR ${PROJECT_SOURCE_DIR}
  BINARY_DIR ${PROJECT_BINARY_DIR}/libfuzzer
  CMAKE_ARGS -DCMAKE_CXX_COMPILER=${clang_for_fuzzing}
             -DCMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}
             "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -gline-tables-only"
             -DCMAKE_UNITY_BUILD=${CMAKE_UNITY_BUILD}
             -DCMAKE_UNITY_BUILD_BATCH_SIZE=64
             -DSQUARECHECK_LIBFUZZER=ON
             -DSQUARECHECK_FUZZ_OUTPUT=${PROJECT_BINARY_DIR}/${fuzz_programs}
  BUILD_ALWAYS ON
  USES_TERMINAL_BUILD ON
  INSTALL_COMMAND "")
install(DIRECTORY ${PROJECT_BINARY_DIR}/${fuzz_programs}/ DESTINATION ${fuzz_programs} USE_SOURCE_PERMISSIONS OPTIONAL)
