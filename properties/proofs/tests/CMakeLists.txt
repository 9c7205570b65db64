# The tests of every packer's proof. A packer lists small changes to its rules in its tests/changes.cmake, and gets the header
# PACKER_changed_rules.hpp: a copy of the rules for each change, in the namespace squarecheck::changed::PACKER::NAME, and the
# macro PACKER_CHANGES, which lists them as `proof::Changed`. If the rules no longer have the text, only that change's test fails.

macro(change name from to)
  string(REPLACE "${from}" "${to}" copy "${rules}")
  set(applies true)
  if(copy STREQUAL rules)
    set(applies false)
  endif()
  string(REPLACE "squarecheck::rules" "squarecheck::changed::${packer}::${name}" copy "${copy}")
  string(APPEND copies "${copy}")
  string(APPEND entries "proof::Changed<SymbolicRules>{\"${name}\", ${applies}, "
         "SymbolicRules::of<changed::${packer}::${name}::${type}<Symbol>>()}, ")
endmacro()

file(GLOB lists CONFIGURE_DEPENDS ../*/tests/changes.cmake)
foreach(list ${lists})
  string(REGEX REPLACE ".*/([^/]+)/tests/[^/]+$" "\\1" packer ${list})
  set(rules "")
  foreach(original ${PROJECT_SOURCE_DIR}/engine/packers/shelves.hpp ${PROJECT_SOURCE_DIR}/engine/packers/${packer}/rules.hpp)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${original})
    file(READ ${original} text)
    string(APPEND rules "${text}")
  endforeach()
  string(REGEX REPLACE "#pragma once|#include \"[.][.][^\n]*" "" rules "${rules}")
  string(REGEX MATCH "struct ([A-Za-z]*Rules) " type "${rules}")
  set(type ${CMAKE_MATCH_1})
  set(copies "")
  set(entries "")
  include(${list})
  string(TOUPPER ${packer} macro)
  file(CONFIGURE OUTPUT ${packer}_changed_rules.hpp @ONLY CONTENT "#pragma once\n@copies@\n#define @macro@_CHANGES @entries@\n")
endforeach()

squarecheck_tests(proof *.cpp ../*/tests/*_test.cpp LINK squarecheck::packers)
# As system headers, since a change may leave a parameter unused.
target_include_directories(proof_tests SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
squarecheck_quick_build(proof_tests -O0)
squarecheck_system_test(second_solver.sh)

# The harness calls the overloads of `place` that tell it more. They are inline, so it links only the ones that users call.
add_test(NAME Harness.RunsThePlaceThatUsersCall COMMAND ${CMAKE_NM} -C -u $<TARGET_FILE:squarecheck_packers>)
set_tests_properties(Harness.RunsThePlaceThatUsersCall PROPERTIES PASS_REGULAR_EXPRESSION "::place[(]"
                                                                  FAIL_REGULAR_EXPRESSION "::place[(][^)]*(bool|Closings)&")
