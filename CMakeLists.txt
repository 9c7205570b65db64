cmake_minimum_required(VERSION 3.21)
project(
  squarecheck
  VERSION 0.1.0
  DESCRIPTION "Adversarial testing and verification of online square packing"
  LANGUAGES CXX)

# As part of another project, only the libraries that it links are built. The engine needs nothing but a C++20
# compiler, and the others are offered where what they need is found.
find_package(Boost 1.74 QUIET CONFIG)
option(SQUARECHECK_TESTING "Offer squarecheck::testing (needs Boost's headers)" ${Boost_FOUND})
option(SQUARECHECK_PROGRAM "Build the squarecheck program" ${PROJECT_IS_TOP_LEVEL})
option(SQUARECHECK_TESTS "Build the tests of the program" OFF)
option(SQUARECHECK_BENCHMARKS "Offer the target `benchmarks`" OFF)
option(SQUARECHECK_FUZZ_TARGETS "With the program, build the libFuzzer targets if clang is there" ON)
set(SQUARECHECK_SANITIZE "" CACHE STRING "Sanitizers to build with, halting on a report. ON means address,undefined")
option(SQUARECHECK_LIBFUZZER "Build nothing but the libFuzzer targets (needs clang)" OFF)
option(SQUARECHECK_QUICK_BUILD "Optimise each target only as far as repays the time to compile it" OFF)

include(GNUInstallDirs)
include(cmake/targets.cmake)

add_subdirectory(engine/packers)
if(SQUARECHECK_TESTING OR SQUARECHECK_PROGRAM)
  find_package(Boost 1.74 REQUIRED CONFIG)
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT SQUARECHECK_PROGRAM)
    set(on_demand EXCLUDE_FROM_ALL)
  endif()
  foreach(folder engine properties adversaries library)
    add_subdirectory(${folder} ${on_demand})
  endforeach()
  include(cmake/rapidcheck.cmake)
endif()
if(SQUARECHECK_PROGRAM)
  foreach(folder fuzz cli examples)
    add_subdirectory(${folder})
  endforeach()
  if(SQUARECHECK_TESTS)
    add_subdirectory(properties/suite)
  endif()
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT SQUARECHECK_LIBFUZZER)
  include(cmake/package.cmake)
endif()
