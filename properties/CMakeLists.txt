add_subdirectory(checker)

squarecheck_library(
  properties
  claims/catalog.cpp
  claims/constants.cpp
  claims/rules.cpp
  claims/shelf_shape.cpp
  explain.cpp
  free_space.cpp
  judge/ledger.cpp
  judge/tally.cpp
  judge/trial.cpp
  recipes/generator.cpp
  recipes/player.cpp
  recipes/recipe.cpp
  shrink.cpp
  subject.cpp
  units.cpp)
target_link_libraries(squarecheck_properties PUBLIC squarecheck::engine squarecheck::checker
                      PRIVATE $<BUILD_INTERFACE:Boost::headers>)

if(SQUARECHECK_PROGRAM AND NOT SQUARECHECK_LIBFUZZER)
  add_subdirectory(proof)
endif()
