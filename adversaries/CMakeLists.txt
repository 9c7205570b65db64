squarecheck_library(
  adversaries
  cases.cpp
  outside/line_packer.cpp
  outside/process.cpp
  planted_faults.cpp
  search/anneal.cpp
  search/attack.cpp
  search/objective.cpp
  search/polish.cpp
  search/remembering.cpp
  search/simplify.cpp
  verification.cpp)
target_link_libraries(squarecheck_adversaries PUBLIC squarecheck::properties -pthread)
