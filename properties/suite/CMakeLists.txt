squarecheck_tests(suite *.cpp LINK squarecheck::rapidcheck squarecheck::faults squarecheck::input)
add_dependencies(suite_tests squarecheck planted-adapter)
