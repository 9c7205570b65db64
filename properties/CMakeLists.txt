add_subdirectory(checker)

file(GLOB sources CONFIGURE_DEPENDS claims/*.cpp judge/*.cpp pipe/*.cpp recipes/*.cpp subject/*.cpp support/*.cpp)
squarecheck_library(properties ${sources})
# So that a test can link its POSIX fallbacks in its place.
set_source_files_properties(support/system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(squarecheck_properties PUBLIC squarecheck::engine squarecheck::checker -pthread)

# Reading what users wrote. It is a target of its own, so that libFuzzer can follow its branches.
file(GLOB sources CONFIGURE_DEPENDS text/*.cpp case_file/*.cpp)
squarecheck_library(reading ${sources})
target_link_libraries(squarecheck_reading PUBLIC squarecheck::properties PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_options(squarecheck_reading PRIVATE $<$<CONFIG:Release>:-O2>)
squarecheck_instrument(squarecheck_reading)

if(NOT SQUARECHECK_PROGRAM)
  return()
endif()

# What belongs to one packer or another. adversaries/ adds to it, and users' test programs do without.
squarecheck_packer_sources(sources *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/(proof|tests|benchmarks)/[^/]*$")
squarecheck_library(packers ${sources})
target_link_libraries(squarecheck_packers PUBLIC squarecheck::properties PRIVATE Boost::headers)
if(SQUARECHECK_LIBFUZZER)
  return()
endif()

# A target of its own, so that the fuzz targets need no solver.
find_package(PkgConfig REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET GLOBAL z3)
file(GLOB general CONFIGURE_DEPENDS symbolic/*.cpp)
squarecheck_packer_sources(sources proof/*.cpp)
squarecheck_library(proof ${general} ${sources})
target_link_libraries(squarecheck_proof PUBLIC squarecheck::packers PkgConfig::Z3 PRIVATE Boost::headers)
target_compile_options(squarecheck_proof PRIVATE $<$<CONFIG:Release>:-O0>) # The time goes into the solver.
target_link_libraries(squarecheck_packers INTERFACE squarecheck::proof)
target_compile_definitions(squarecheck_packers PUBLIC SQUARECHECK_HAS_SOLVER)

squarecheck_tests(properties squarecheck::packers rapidcheck rapidcheck_gtest)
if(SQUARECHECK_TESTS)
  add_subdirectory(symbolic/tests)
endif()
if(SQUARECHECK_BENCHMARKS)
  find_package(GEOS REQUIRED CONFIG)
  squarecheck_benchmarks(squarecheck::packers GEOS::geos_c)
endif()
