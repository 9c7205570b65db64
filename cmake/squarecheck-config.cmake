include(${CMAKE_CURRENT_LIST_DIR}/squarecheck-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/rapidcheck.cmake)
