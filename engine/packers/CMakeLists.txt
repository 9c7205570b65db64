squarecheck_sources(sources .)
add_library(squarecheck_engine STATIC ${sources})
add_library(squarecheck::engine ALIAS squarecheck_engine)
set_target_properties(squarecheck_engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_compile_features(squarecheck_engine PUBLIC cxx_std_20)
target_include_directories(squarecheck_engine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
squarecheck_instrument(squarecheck_engine)
if(SQUARECHECK_TESTS AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_custom_command(
    TARGET squarecheck_engine POST_BUILD
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:squarecheck_engine> -P
            ${PROJECT_SOURCE_DIR}/cmake/no_variables.cmake)
endif()

squarecheck_tests(packers tests/*.cpp LINK squarecheck::engine)
squarecheck_benchmarks(packers squarecheck::engine)
