# What all of the project's targets have in common.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  set(CMAKE_CXX_EXTENSIONS OFF)
  # Boost, JSON and GoogleTest headers take most of the time to compile and lint, so sources share them.
  set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile each target's sources in batches")
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 64)
  set(CMAKE_OPTIMIZE_DEPENDENCIES ON) # No library waits for another.
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict) # g++ 12 reports its own `"text" + std::string` as an overlapping copy.
  endif()
endif()

# The search steers by floating point. Fused multiplications would make a seed mean something else on other machines.
add_compile_options(-ffp-contract=off)

# g++ loads a size that came in two registers as one vector, by way of the stack. The processor stalls on that.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)

# For code that is in no inner loop, and takes longer to compile than to run.
set(quick_to_compile $<$<CONFIG:Release>:$<IF:$<BOOL:${SQUARECHECK_SANITIZE}>,-O0,-Og>>)

if(SQUARECHECK_SANITIZE OR SQUARECHECK_LIBFUZZER)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# A static library whose sources include by their path from the project's root.
function(squarecheck_library name)
  add_library(squarecheck_${name} STATIC ${ARGN})
  add_library(squarecheck::${name} ALIAS squarecheck_${name})
  set_target_properties(squarecheck_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(squarecheck_${name} PUBLIC cxx_std_20)
  target_include_directories(squarecheck_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
endfunction()

# A packer's own folder in this layer is any that has a descriptor. Gives their files that match the patterns.
function(squarecheck_packer_sources result)
  file(GLOB descriptors CONFIGURE_DEPENDS */descriptor*.cpp)
  set(found "")
  foreach(descriptor ${descriptors})
    get_filename_component(folder ${descriptor} DIRECTORY)
    list(TRANSFORM ARGN PREPEND ${folder}/ OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS ${patterns})
    list(APPEND found ${sources})
  endforeach()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Gives libFuzzer edge coverage of a target.
function(squarecheck_instrument target)
  if(SQUARECHECK_LIBFUZZER)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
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
    set_tests_properties(system.${name} PROPERTIES LABELS system)
  endif()
endfunction()

# One GoogleTest program from the sources in a folder's tests/, and in those of its packers.
function(squarecheck_tests name)
  if(NOT SQUARECHECK_TESTS)
    return()
  endif()
  file(GLOB sources CONFIGURE_DEPENDS tests/*.cpp)
  squarecheck_packer_sources(packers_own tests/*.cpp)
  add_executable(${name}_tests ${sources} ${packers_own})
  target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gtest_main)
  target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_definitions(${name}_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(${name}_tests PRIVATE ${quick_to_compile})
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
  add_dependencies(tests ${name}_tests)
endfunction()

# Each folder adds its benchmarks to one program, so that a figure and its peer come from the same run.
if(SQUARECHECK_BENCHMARKS)
  find_package(benchmark REQUIRED)
  add_executable(benchmarks EXCLUDE_FROM_ALL)
  target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(benchmarks PRIVATE benchmark::benchmark)
endif()

function(squarecheck_benchmarks)
  if(SQUARECHECK_BENCHMARKS)
    file(GLOB sources CONFIGURE_DEPENDS benchmarks/*.cpp)
    squarecheck_packer_sources(packers_own benchmarks/*.cpp)
    target_sources(benchmarks PRIVATE ${sources} ${packers_own})
    target_link_libraries(benchmarks PRIVATE ${ARGN})
  endif()
endfunction()
