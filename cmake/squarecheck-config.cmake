include(${CMAKE_CURRENT_LIST_DIR}/squarecheck-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/rapidcheck.cmake)

# These two targets once held the code of the testing headers, and still lead to it.
if(TARGET squarecheck::testing)
  set_property(TARGET squarecheck::properties squarecheck::adversaries APPEND PROPERTY INTERFACE_LINK_LIBRARIES squarecheck::testing)
endif()
