# Neither the project's root nor the engine is on this target's include path, and an engine header that is reached
# by a relative path stops the build when it sees the definition below.
set(sources checker.cpp keys.cpp mesh.cpp neighbours.cpp)
add_library(squarecheck_checker STATIC ${sources})
set_source_files_properties(keys.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(squarecheck::checker ALIAS squarecheck_checker)
set_target_properties(squarecheck_checker PROPERTIES EXPORT_NAME checker)
target_compile_features(squarecheck_checker PUBLIC cxx_std_20)
target_compile_definitions(squarecheck_checker PRIVATE SQUARECHECK_INDEPENDENT_OF_ENGINE BOOST_ALLOW_DEPRECATED_HEADERS)
target_include_directories(squarecheck_checker PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(squarecheck_checker PRIVATE $<BUILD_INTERFACE:Boost::headers>)

if(SQUARECHECK_LIBFUZZER)
  add_library(squarecheck_instrumented_checker OBJECT ${sources})
  target_compile_definitions(squarecheck_instrumented_checker PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
  target_link_libraries(squarecheck_instrumented_checker PRIVATE squarecheck::checker Boost::headers)
  squarecheck_instrument(squarecheck_instrumented_checker)
endif()

if(SQUARECHECK_TESTS)
  # Compiles one #include with the checker's own flags, and expects the given complaint.
  function(squarecheck_checker_cannot_include name header complaint)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "#include \"${header}\"\n")
    add_test(
      NAME Checker.CannotIncludeTheEngine.${name}
      COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only ${source}
              "-I$<JOIN:$<TARGET_PROPERTY:squarecheck_checker,INCLUDE_DIRECTORIES>,;-I>"
              "-D$<JOIN:$<TARGET_PROPERTY:squarecheck_checker,COMPILE_DEFINITIONS>,;-D>"
      COMMAND_EXPAND_LISTS)
    set_tests_properties(Checker.CannotIncludeTheEngine.${name} PROPERTIES PASS_REGULAR_EXPRESSION ${complaint}
                                                                           ENVIRONMENT LC_ALL=C)
  endfunction()
  squarecheck_checker_cannot_include(ByName squarecheck/length.hpp "No such file|file not found")
  squarecheck_checker_cannot_include(ByPath ${PROJECT_SOURCE_DIR}/engine/packers/include/squarecheck/length.hpp
                                     "must not include the engine")
endif()
