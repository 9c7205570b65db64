# What users link to test a packer of their own. They bring GoogleTest themselves.
squarecheck_sources(sources .)
squarecheck_library(testing ${sources})
target_include_directories(squarecheck_testing PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(squarecheck_testing PUBLIC squarecheck::adversaries)
squarecheck_quick_build(squarecheck_testing -O2)

squarecheck_tests(library tests/*.cpp LINK squarecheck::rapidcheck)
