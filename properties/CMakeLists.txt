add_subdirectory(checker)

file(GLOB sources CONFIGURE_DEPENDS *.cpp claims/*.cpp judge/*.cpp recipes/*.cpp)
squarecheck_library(properties ${sources})
target_link_libraries(squarecheck_properties PUBLIC squarecheck::engine squarecheck::checker
                      PRIVATE $<BUILD_INTERFACE:Boost::headers>)

if(SQUARECHECK_PROGRAM AND NOT SQUARECHECK_LIBFUZZER)
  add_subdirectory(proof)
endif()

squarecheck_tests(properties squarecheck::properties rapidcheck rapidcheck_gtest)
if(SQUARECHECK_BENCHMARKS)
  find_package(GEOS REQUIRED CONFIG)
  squarecheck_benchmarks(squarecheck::properties GEOS::geos_c)
endif()
