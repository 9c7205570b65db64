#include "adversaries/brubach/planted_faults.hpp"
#include "adversaries/tests/planted.hpp"

namespace squarecheck {

INSTANTIATE_TEST_SUITE_P(InThePapersPacker, Planted, ::testing::ValuesIn(brubach::planted_faults()));

}  // namespace squarecheck
