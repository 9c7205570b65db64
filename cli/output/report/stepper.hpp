#pragma once

#include <string>

#include "properties/claims/catalog.hpp"

namespace squarecheck::cli {

/// The picture of a witness, with the claim's inequality after each square. report.js makes it move.
std::string stepper_html(const Subject& subject, const Claim& claim, const Sides& witness);

}  // namespace squarecheck::cli
