# cmake -DNM=nm -DLIBRARY=FILE -P no_variables.cmake
# Fails if the library has a static, global or thread-local variable. A proof would not see rules remember anything there.
execute_process(COMMAND ${NM} --demangle --format=sysv ${LIBRARY} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "\n[^\n]*[|] *(OBJECT|TLS)[|][^\n]*[|][.]t?s?(bss|data)[^\n]*" variables "${symbols}")
# Constants that hold addresses, and what the compiler and its sanitizers add.
list(FILTER variables EXCLUDE REGEX "[|][.]data[.]rel[.]ro|^\n(__|[.]L|DW[.]ref|std::)")
if(variables)
  list(TRANSFORM variables REPLACE " *[|].*" "")
  message(FATAL_ERROR "A packer must keep all its state in its own object, but the engine has these variables:" ${variables}
                      "\nIf one is a constant, spell out its template arguments: g++ 12 leaves it writable when it deduces them.")
endif()
