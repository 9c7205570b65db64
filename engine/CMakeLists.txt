squarecheck_sources(sources base text)
squarecheck_library(text ${sources})
target_link_libraries(squarecheck_text PUBLIC squarecheck::engine -pthread PRIVATE $<BUILD_INTERFACE:Boost::headers>)
squarecheck_quick_build(squarecheck_text -O2)
squarecheck_instrument(squarecheck_text)

squarecheck_sources(sources driver events pipe)
squarecheck_library(driver ${sources})
target_link_libraries(squarecheck_driver PUBLIC squarecheck::text)
squarecheck_quick_build(squarecheck_driver -O2)
squarecheck_instrument_sources(events/event_reader.cpp events/event_words.cpp events/side_list.cpp)

# So that a test can link its POSIX fallbacks in its place.
set_source_files_properties(base/system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(squarecheck_posix_only OBJECT EXCLUDE_FROM_ALL base/system.cpp)
target_compile_definitions(squarecheck_posix_only PRIVATE SQUARECHECK_POSIX_ONLY)
target_link_libraries(squarecheck_posix_only PRIVATE squarecheck::text)

squarecheck_tests(engine tests/*.cpp LINK squarecheck::driver Boost::headers)
