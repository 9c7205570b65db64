// The scenes for a packer's trace. They refer to the steps, which must outlive them.
#pragma once

#include <span>

#include "cli/output/scene.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck::cli {

/// The steps at which a piece was refused, dropped or the first to go past the first page.
std::vector<std::size_t> steps_turned_away(std::span<const Step> steps);
/// The one of those that is shown: an online packer's last, and a batch packer's first.
std::optional<std::size_t> step_turned_away(const Subject& subject, std::span<const Step> steps);

/// One for each of the first few pages, with what the packer's narrator adds, and the fault or else the piece
/// that was turned away. A fault's page comes first.
std::vector<Scene> packing_scenes(const Subject& subject, std::span<const Step> steps,
                                  const std::optional<Misplacement>& fault);

/// The picture of an allocator stops at the violation, or else at the refusal that is shown, since later
/// events may take its pieces away.
std::size_t steps_drawn(const Trial& trial, const Judgement* violation);

/// The scenes of those steps or of `count` steps, with the region marked that `violation` is about.
std::vector<Scene> trial_scenes(const Trial& trial, const Judgement* violation,
                                std::optional<std::size_t> count = {});

}  // namespace squarecheck::cli
