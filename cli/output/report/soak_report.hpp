#pragma once

#include "adversaries/soak/soak.hpp"

namespace squarecheck::cli {

/// Plots of the fill, the time and the memory against age, and the sheet early and late.
std::string life_html(const SoakResult& result);

}  // namespace squarecheck::cli
