# What all of the project's targets have in common.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_OPTIMIZE_DEPENDENCIES ON) # No library waits for another.
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict) # g++ 12 reports its own `"text" + std::string` as an overlapping copy.
  endif()
endif()

# The search steers by floating point. Fused multiplications would make a seed mean something else on other machines.
add_compile_options(-ffp-contract=off)

# Under SQUARECHECK_QUICK_BUILD, gives a target this level of optimisation in place of the build type's.
function(squarecheck_quick_build target level)
  if(SQUARECHECK_QUICK_BUILD)
    if(SQUARECHECK_SANITIZE)
      string(REPLACE -Og -O0 level "${level}")
    endif()
    target_compile_options(${target} PRIVATE ${level})
  endif()
endfunction()

if(SQUARECHECK_SANITIZE STREQUAL "ON" OR SQUARECHECK_LIBFUZZER)
  set(SQUARECHECK_SANITIZE address,undefined)
endif()
if(SQUARECHECK_SANITIZE)
  add_compile_options(-fsanitize=${SQUARECHECK_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${SQUARECHECK_SANITIZE})
endif()

# A static library whose sources include by their path from the project's root.
function(squarecheck_library name)
  add_library(squarecheck_${name} STATIC ${ARGN})
  add_library(squarecheck::${name} ALIAS squarecheck_${name})
  set_target_properties(squarecheck_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(squarecheck_${name} PUBLIC cxx_std_20)
  target_include_directories(squarecheck_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
endfunction()

# The sources in these folders and below them, but for tests and benchmarks.
function(squarecheck_sources result)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
  list(FILTER found EXCLUDE REGEX "(^|/)(tests|benchmarks)/")
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# The packers that have a folder of their own in properties/, properties/proofs/ and adversaries/.
set(own_folders brubach lanes rectangles)

# These give libFuzzer edge coverage of a target, or of some of its sources.
function(squarecheck_instrument target)
  if(SQUARECHECK_LIBFUZZER)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

function(squarecheck_instrument_sources)
  if(SQUARECHECK_LIBFUZZER)
    set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
  endif()
endfunction()

if(SQUARECHECK_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  find_package(rapidcheck REQUIRED)
  include(GoogleTest)
  add_custom_target(tests)
endif()

# A script that needs more than the program: a browser, a second solver, a launcher. `./run test system` runs these.
function(squarecheck_system_test script)
  if(SQUARECHECK_TESTS)
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME system.${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${PROJECT_BINARY_DIR})
    set_tests_properties(system.${name} PROPERTIES LABELS system SKIP_RETURN_CODE 77)
  endif()
endfunction()

# squarecheck_tests(NAME PATTERN... LINK LIBRARY...) makes one GoogleTest program.
function(squarecheck_tests name)
  if(NOT SQUARECHECK_TESTS)
    return()
  endif()
  cmake_parse_arguments(given "" "" LINK ${ARGN})
  file(GLOB sources CONFIGURE_DEPENDS ${given_UNPARSED_ARGUMENTS})
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE ${given_LINK} GTest::gtest_main)
  target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_definitions(${name}_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}" PROGRAM="${PROJECT_BINARY_DIR}/bin/squarecheck")
  squarecheck_quick_build(${name}_tests -Og)
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
  add_dependencies(tests ${name}_tests)
endfunction()

# A folder's benchmarks. cli/ links them all into one program, so that a figure and its peer come from the same run.
function(squarecheck_benchmarks name)
  if(SQUARECHECK_BENCHMARKS)
    find_package(benchmark REQUIRED)
    file(GLOB sources CONFIGURE_DEPENDS benchmarks/*.cpp */benchmarks/*.cpp)
    add_library(${name}_benchmarks OBJECT EXCLUDE_FROM_ALL ${sources})
    target_include_directories(${name}_benchmarks PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${name}_benchmarks PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}" PROGRAM="${PROJECT_BINARY_DIR}/bin/squarecheck")
    target_link_libraries(${name}_benchmarks PUBLIC benchmark::benchmark ${ARGN})
  endif()
endfunction()
