add_subdirectory(checker)

# Numbers and text. It is a target of its own, so that libFuzzer can follow the branches that read them.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp text/*.cpp)
squarecheck_library(support ${sources})
# So that a test can link its POSIX fallbacks in its place.
set_source_files_properties(support/system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(squarecheck_support PUBLIC squarecheck::engine PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_options(squarecheck_support PRIVATE $<$<CONFIG:Release>:-O2>)
squarecheck_instrument(squarecheck_support)

file(GLOB sources CONFIGURE_DEPENDS claims/*.cpp events/*.cpp judge/*.cpp recipes/*.cpp subject/*.cpp)
squarecheck_library(properties ${sources})
target_link_libraries(squarecheck_properties PUBLIC squarecheck::support squarecheck::checker -pthread)

# How users' packers and case files reach all that.
file(GLOB sources CONFIGURE_DEPENDS case_file/*.cpp library/*.cpp pipe/*.cpp)
squarecheck_library(interfaces ${sources})
target_include_directories(squarecheck_interfaces PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(squarecheck_interfaces PUBLIC squarecheck::properties PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_options(squarecheck_interfaces PRIVATE $<$<CONFIG:Release>:-O2>)
squarecheck_instrument(squarecheck_interfaces)

if(NOT SQUARECHECK_PROGRAM)
  return()
endif()

# What belongs to one packer or another. adversaries/ adds to it, and users' test programs do without.
squarecheck_packer_sources(sources *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/(proof|tests|benchmarks)/[^/]*$")
squarecheck_library(packers ${sources})
target_link_libraries(squarecheck_packers PUBLIC squarecheck::interfaces PRIVATE Boost::headers)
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
