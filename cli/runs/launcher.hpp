#pragma once

#include <string_view>

#include "adversaries/verification.hpp"

namespace squarecheck::cli {

/// `I/N`, or `auto` for this process's place as Slurm or an MPI launcher gives it. Throws BadValue.
Shard parse_shard(std::string_view text);

}  // namespace squarecheck::cli
