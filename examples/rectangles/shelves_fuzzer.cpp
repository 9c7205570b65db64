#include <squarecheck/fuzz.hpp>

#include "shelves.hpp"

SQUARECHECK_FUZZ_TARGET(Shelves<false>)
