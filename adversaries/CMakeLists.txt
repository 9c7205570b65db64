squarecheck_sources(sources compare families generators search shrink soak)
squarecheck_library(adversaries cases.cpp verification.cpp ${sources})
target_link_libraries(squarecheck_adversaries PUBLIC squarecheck::properties PRIVATE $<BUILD_INTERFACE:Boost::headers>)
squarecheck_quick_build(squarecheck_adversaries -O2)
if(NOT SQUARECHECK_PROGRAM)
  return()
endif()

squarecheck_sources(sources ${own_folders} hybrid rivals packers)
list(REMOVE_ITEM sources brubach/planted_faults.cpp)
squarecheck_library(packers ${sources})
target_link_libraries(squarecheck_packers PUBLIC squarecheck::adversaries squarecheck::ledgers $<TARGET_NAME_IF_EXISTS:squarecheck_proofs>)
squarecheck_quick_build(squarecheck_packers -O2)

# Only tests and benchmarks have broken packers.
squarecheck_sources(sources faults)
squarecheck_library(faults brubach/planted_faults.cpp ${sources})
set_target_properties(squarecheck_faults PROPERTIES EXCLUDE_FROM_ALL ON)
target_link_libraries(squarecheck_faults PUBLIC squarecheck::packers)

squarecheck_tests(adversaries tests/*.cpp */tests/*.cpp LINK squarecheck::testing squarecheck::faults)
squarecheck_benchmarks(adversaries squarecheck::faults)
