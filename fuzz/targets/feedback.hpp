// Progress that edge coverage cannot see: every sequence soon covers the packer's few branches.
#pragma once

#include "properties/trial/trial.hpp"

namespace squarecheck::fuzz {

/// Tells libFuzzer the state of the packing after a finished trial, and how tight each margin was.
void report_features(const Trial& trial);

}  // namespace squarecheck::fuzz
