#include "properties/brubach/proof/argument.hpp"
namespace squarecheck::brubach {
proof::Argument argument(const Subject&, bool) { return {}; }
}  // namespace squarecheck::brubach
