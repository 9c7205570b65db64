file(GLOB sources CONFIGURE_DEPENDS *.cpp families/*.cpp search/*.cpp)
squarecheck_library(adversaries ${sources})
target_link_libraries(squarecheck_adversaries PUBLIC squarecheck::properties)
target_compile_options(squarecheck_adversaries PRIVATE $<$<CONFIG:Release>:-O2>)

# What users link to test a packer of their own. They bring GoogleTest themselves.
add_library(squarecheck_testing INTERFACE)
add_library(squarecheck::testing ALIAS squarecheck_testing)
set_target_properties(squarecheck_testing PROPERTIES EXPORT_NAME testing)
target_link_libraries(squarecheck_testing INTERFACE squarecheck::adversaries)

if(NOT SQUARECHECK_PROGRAM)
  return()
endif()
squarecheck_packer_sources(sources *.cpp)
set(planted ${sources})
list(FILTER sources EXCLUDE REGEX "planted_faults.cpp$")
target_sources(squarecheck_packers PRIVATE ${sources})

# Only tests and benchmarks have broken packers.
list(FILTER planted INCLUDE REGEX "planted_faults.cpp$")
file(GLOB general CONFIGURE_DEPENDS faults/*.cpp)
squarecheck_library(faults ${general} ${planted})
set_target_properties(squarecheck_faults PROPERTIES EXCLUDE_FROM_ALL ON)
target_link_libraries(squarecheck_faults PUBLIC squarecheck::adversaries squarecheck::packers)

squarecheck_tests(adversaries squarecheck::testing rapidcheck squarecheck::faults)
if(SQUARECHECK_BENCHMARKS)
  find_package(rapidcheck REQUIRED)
  squarecheck_benchmarks(squarecheck::faults rapidcheck)
endif()
