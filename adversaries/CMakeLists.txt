file(GLOB sources CONFIGURE_DEPENDS *.cpp outside/*.cpp search/*.cpp)
squarecheck_library(adversaries ${sources})
target_link_libraries(squarecheck_adversaries PUBLIC squarecheck::properties -pthread)
target_include_directories(squarecheck_adversaries PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

# What users link to test a packer of their own. They bring GoogleTest themselves.
add_library(squarecheck_testing INTERFACE)
add_library(squarecheck::testing ALIAS squarecheck_testing)
set_target_properties(squarecheck_testing PROPERTIES EXPORT_NAME testing)
target_link_libraries(squarecheck_testing INTERFACE squarecheck::adversaries)

squarecheck_tests(adversaries squarecheck::testing)
if(SQUARECHECK_BENCHMARKS)
  find_package(rapidcheck REQUIRED)
  squarecheck_benchmarks(squarecheck::adversaries rapidcheck)
endif()
