find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-0.1)

file(GLOB_RECURSE input_sources CONFIGURE_DEPENDS input/*.cpp check/*.cpp packers/list.cpp)
list(FILTER input_sources EXCLUDE REGEX "fuzz_target.cpp$")
squarecheck_library(input ${input_sources})
target_link_libraries(squarecheck_input PUBLIC squarecheck::fuzz squarecheck::packers Boost::headers fmt::fmt
                                               nlohmann_json::nlohmann_json PRIVATE pugixml::pugixml PkgConfig::yaml)
target_compile_options(squarecheck_input PRIVATE $<$<CONFIG:Release>:-O2 -ftree-vectorize>)
squarecheck_instrument(squarecheck_input)
if(SQUARECHECK_LIBFUZZER)
  return()
endif()

foreach(kind css js)
  file(READ output/report/report.${kind} report_${kind})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS output/report/report.${kind})
endforeach()
configure_file(output/report/assets.hpp.in report_assets.hpp @ONLY)

find_package(CLI11 REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp output/*.cpp output/*/*.cpp runs/*.cpp)
list(FILTER sources EXCLUDE REGEX "fuzz_subject.cpp$")
add_executable(squarecheck ${sources})
target_link_libraries(squarecheck PRIVATE squarecheck::input CLI11::CLI11)
target_include_directories(squarecheck PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
file(RELATIVE_PATH fuzz_programs ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/squarecheck)
target_compile_definitions(squarecheck PRIVATE SQUARECHECK_VERSION="${PROJECT_VERSION}"
                                               SQUARECHECK_FUZZ_PROGRAMS="${fuzz_programs}")
# None of this is in an inner loop, and a first build should be quick.
target_compile_options(squarecheck PRIVATE $<$<CONFIG:Release>:-Og>)

add_custom_command(
  TARGET squarecheck POST_BUILD
  COMMAND squarecheck --man > ${CMAKE_CURRENT_BINARY_DIR}/squarecheck.1
  COMMAND squarecheck --completion > ${CMAKE_CURRENT_BINARY_DIR}/squarecheck.bash)
install(TARGETS squarecheck)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/squarecheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/squarecheck.bash RENAME squarecheck
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

squarecheck_tests(cli squarecheck::input squarecheck::rapidcheck)
if(SQUARECHECK_TESTS)
  add_executable(squarecheck-posix EXCLUDE_FROM_ALL $<TARGET_OBJECTS:squarecheck> ../properties/support/system.cpp)
  target_compile_definitions(squarecheck-posix PRIVATE SQUARECHECK_POSIX_ONLY)
  target_link_libraries(squarecheck-posix PRIVATE squarecheck::input)
endif()
squarecheck_system_test(tests/browser.sh)
squarecheck_system_test(tests/ci_snippets.sh)
squarecheck_system_test(tests/mpirun.sh)
squarecheck_system_test(tests/package.sh)
squarecheck_system_test(tests/portable.sh)
squarecheck_system_test(tests/structure.sh)
squarecheck_benchmarks(squarecheck::adversaries fmt::fmt)
foreach(user cli_tests benchmarks)
  if(TARGET ${user})
    target_compile_definitions(${user} PRIVATE PROGRAM="$<TARGET_FILE:squarecheck>")
    add_dependencies(${user} squarecheck)
  endif()
endforeach()
