// A violation in words and numbers: which square, which shelf, which inequality, by how much.
#pragma once

#include <string>
#include <vector>

#include "properties/judge/trial.hpp"

namespace squarecheck {

/// Where a square went, by the packer's own account: `p1`, `b3`, `corner`. Empty for a packer without
/// shelves.
std::string shelf_text(const Step& step, const Layout& layout);

/// Where the square with this index went and what it closed, or why it was refused.
std::string what_happened(const Trial& trial, std::size_t index);

/// `fault` is about the boxes of `steps`.
std::string fault_text(std::span<const Step> steps, const checker::Fault& fault, const Units& units);

/// The first violation of each violated part, in the order of the claims. `trial` must have kept its
/// readings.
std::vector<Reading> violations(const Trial& trial);

/// A few lines on one of those.
std::vector<std::string> explain(const Trial& trial, const Reading& violation);

/// Runs `sides` and explains how they violate `part`. Throws Misbehaviour if they do not: only an outside
/// packer can have changed its mind.
std::vector<std::string> explain_again(const Subject& subject, std::size_t part, const Sides& sides);

/// Whether and where the last of `steps`, which was refused, would have fitted among the others.
std::string free_spot_text(std::span<const Step> steps, Length container, const Units& units);

}  // namespace squarecheck
