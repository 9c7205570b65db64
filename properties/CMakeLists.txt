add_subdirectory(checker)

squarecheck_sources(sources claims general subject trial)
squarecheck_library(properties ${sources})
target_link_libraries(squarecheck_properties PUBLIC squarecheck::driver squarecheck::checker PRIVATE $<BUILD_INTERFACE:Boost::headers>)
squarecheck_quick_build(squarecheck_properties -O2)
squarecheck_instrument_sources(subject/case_header.cpp subject/keys.cpp subject/subject_words.cpp)
if(NOT SQUARECHECK_PROGRAM)
  return()
endif()

# Users' test programs do without these.
squarecheck_sources(sources ${own_folders})
squarecheck_library(ledgers ${sources})
target_link_libraries(squarecheck_ledgers PUBLIC squarecheck::properties PRIVATE Boost::headers)

# The fuzz targets need no solver.
if(NOT SQUARECHECK_LIBFUZZER)
  add_subdirectory(proofs)
endif()

list(TRANSFORM own_folders APPEND /tests/*.cpp OUTPUT_VARIABLE own_tests)
squarecheck_tests(properties tests/*.cpp ${own_tests} LINK squarecheck::packers)
if(SQUARECHECK_BENCHMARKS)
  find_package(GEOS REQUIRED CONFIG)
  squarecheck_benchmarks(properties squarecheck::packers GEOS::geos_c)
endif()
