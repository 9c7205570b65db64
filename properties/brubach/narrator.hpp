// The paper's shelves, buffers and columns, in words and in pictures.
#pragma once

#include "properties/brubach/ledger/settings.hpp"

namespace squarecheck::brubach {

std::unique_ptr<Narrator> make_narrator(const Subject& subject);

}  // namespace squarecheck::brubach
