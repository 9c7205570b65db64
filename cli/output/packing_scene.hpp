// The scenes for a packer's trace. They refer to the steps, which must outlive them.
#pragma once

#include <span>

#include "cli/output/scene.hpp"
#include "properties/judge/trial.hpp"

namespace squarecheck::cli {

/// One for each of the first few pages, with what the packer's narrator adds, the fault, and the piece that
/// was refused last. The first is the page of the fault, or else of the last piece.
std::vector<Scene> packing_scenes(const Subject& subject, std::span<const Step> steps,
                                  const std::optional<Misplacement>& fault);

/// The same, with the region marked that `violation` is about.
std::vector<Scene> trial_scenes(const Trial& trial, const Reading* violation);

}  // namespace squarecheck::cli
