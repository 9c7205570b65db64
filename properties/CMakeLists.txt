file(GLOB sources CONFIGURE_DEPENDS claims/*.cpp events/*.cpp judge/*.cpp library/*.cpp pipe/*.cpp recipes/*.cpp subject/*.cpp)
squarecheck_library(properties ${sources})
target_include_directories(squarecheck_properties PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(squarecheck_properties PUBLIC squarecheck::engine squarecheck::checker -pthread
                      PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_options(squarecheck_properties PRIVATE $<$<CONFIG:Release>:-O2>)

# libFuzzer follows the branches that read numbers and text, so in its build they are a target of their own.
file(GLOB readers CONFIGURE_DEPENDS case_file/*.cpp support/*.cpp text/*.cpp)
if(SQUARECHECK_LIBFUZZER)
  squarecheck_library(readers ${readers})
  squarecheck_instrument(squarecheck_readers)
  target_link_libraries(squarecheck_readers PUBLIC squarecheck::properties PRIVATE Boost::headers)
  target_link_libraries(squarecheck_properties PUBLIC squarecheck::readers)
else()
  target_sources(squarecheck_properties PRIVATE ${readers})
endif()
# So that a test can link its POSIX fallbacks in its place.
set_source_files_properties(support/system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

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

squarecheck_tests(properties squarecheck::packers rapidcheck)
if(SQUARECHECK_TESTS)
  add_subdirectory(symbolic/tests)
  add_subdirectory(lanes/coq)
endif()
if(SQUARECHECK_BENCHMARKS)
  find_package(GEOS REQUIRED CONFIG)
  squarecheck_benchmarks(squarecheck::packers GEOS::geos_c)
endif()
