// The scene for a packer's trace. It refers to the subject and the steps, which must outlive it.
#pragma once

#include <span>

#include "cli/output/scene.hpp"
#include "properties/judge/trial.hpp"

namespace squarecheck::cli {

/// Shows the shelves if the packer is Brubach's, and the first refused square. `fault` counts placed squares
/// only.
Scene packing_scene(const Subject& subject, std::span<const Step> steps,
                    const std::optional<checker::Fault>& fault);

/// The same, with the shelf marked that `violation` is about.
Scene trial_scene(const Trial& trial, const Reading* violation);

}  // namespace squarecheck::cli
