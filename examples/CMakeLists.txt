add_executable(stb-adapter EXCLUDE_FROM_ALL stb_adapter.cpp)
target_compile_features(stb-adapter PRIVATE cxx_std_20)
squarecheck_system_test(tests/adapters.sh)
