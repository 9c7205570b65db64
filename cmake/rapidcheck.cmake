# Offers squarecheck::rapidcheck wherever RapidCheck is found, in this build and in the installed package alike.
# It is headers alone, so it works with the RapidCheck that the user has.

if(NOT TARGET rapidcheck)
  find_package(rapidcheck QUIET)
endif()
if(TARGET rapidcheck AND TARGET squarecheck::testing AND NOT TARGET squarecheck_rapidcheck)
  add_library(squarecheck_rapidcheck INTERFACE)
  add_library(squarecheck::rapidcheck ALIAS squarecheck_rapidcheck)
  target_link_libraries(squarecheck_rapidcheck INTERFACE squarecheck::testing rapidcheck)
  if(TARGET rapidcheck_gtest)
    target_link_libraries(squarecheck_rapidcheck INTERFACE rapidcheck_gtest)
  endif()
endif()
