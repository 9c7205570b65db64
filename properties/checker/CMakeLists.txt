# Neither the project's root nor the engine is on this target's include path, and an engine header that is reached
# by a relative path stops the build when it sees the definition below.
add_library(squarecheck_checker STATIC checker.cpp)
add_library(squarecheck::checker ALIAS squarecheck_checker)
set_target_properties(squarecheck_checker PROPERTIES EXPORT_NAME checker)
target_compile_features(squarecheck_checker PUBLIC cxx_std_20)
target_compile_definitions(squarecheck_checker PRIVATE SQUARECHECK_INDEPENDENT_OF_ENGINE BOOST_ALLOW_DEPRECATED_HEADERS)
target_include_directories(squarecheck_checker PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(squarecheck_checker PRIVATE $<BUILD_INTERFACE:Boost::headers>)
