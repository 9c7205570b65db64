#include "cli/output/report/stepper.hpp"

#include <fmt/core.h>

#include "cli/output/formats.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/verdicts.hpp"
#include "properties/judge/explain.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t most_steps = 5'000;
constexpr std::size_t shown_digits = 8;

bool tighter(const Reading& a, const Reading& b) {
  if (a.violated != b.violated) return a.violated;
  if (!a.inequality || !b.inequality) return a.inequality.has_value();
  const auto margin = [](const Inequality& sides) { return Margin{sides.left - sides.right, sides.scale}; };
  return margin(*a.inequality) < margin(*b.inequality);
}

std::string attributes(const Trial& trial, const Claim& claim, const Reading* reading) {
  if (reading == nullptr || !reading->inequality) {
    const bool broken = reading != nullptr && reading->violated;
    const char* quiet = claim.has_margin() ? "The premise is not met at this square." : "No fault so far.";
    return fmt::format(R"(data-state="{}" data-result="{}")", broken ? "violated" : "idle",
                       broken ? xml_escaped(explain(trial, *reading).back()) : quiet);
  }
  const Inequality& sides = *reading->inequality;
  const Part& part = all_parts()[reading->part];
  const Area whole = trial.subject().whole();
  std::string result = fmt::format("{}: the margin is {}.", reading->violated ? "Violated" : "Holds",
                                   brief_share_text(sides.left - sides.right, sides.scale, shown_digits));
  if (reading->next != Length{}) {
    result += " The cheapest square to be refused next has side " +
              side_text(reading->next, trial.subject().units) + '.';
  }
  return fmt::format(
      R"(data-state="{}" data-result="{}" data-left-name="{}" data-left="{}" data-right-name="{}" data-right="{}")",
      reading->violated ? "violated" : "holds", result, xml_escaped(part.left),
      brief_share_text(sides.left, whole, shown_digits), xml_escaped(part.right),
      brief_share_text(sides.right, whole, shown_digits));
}

std::string steps_html(const Trial& trial, const Claim& claim) {
  std::vector<const Reading*> at_step(trial.steps().size() + 1);
  for (const Reading& reading : trial.readings()) {
    const Reading*& kept = at_step[reading.after];
    if (kept == nullptr || tighter(reading, *kept)) kept = &reading;
  }
  std::string html;
  for (std::size_t i = 0; i < trial.steps().size(); ++i) {
    html += fmt::format("<li {}>{}</li>\n", attributes(trial, claim, at_step[i + 1]),
                        xml_escaped(what_happened(trial, i)));
  }
  return html;
}

}  // namespace

std::string stepper_html(const Subject& subject, const Claim& claim, const Sides& witness) {
  std::string sides =
      fmt::format("<p>The tightest witness has {}: <code>{}</code></p>\n", counted(witness.size(), "square"),
                  brief_sequence_text(witness, subject.units));
  if (witness.size() > most_steps) return sides + "<p>That is too many to step through.</p>\n";
  if (subject.packer == outside_name && !subject.maker) return sides;

  Trial trial(subject, claim.bit);
  trial.keep_readings(Trial::Keep::everything);
  try {
    trial.run(witness);
  } catch (const Misbehaviour& seen) {
    return sides + "<p>The packer misbehaved on it: " + xml_escaped(seen.what()) + "</p>\n";
  }
  const std::vector<Reading> found = violations(trial);
  Scene scene = trial_scene(trial, found.empty() ? nullptr : &found.front());
  scene.title = fmt::format("The witness for {}", claim.id);
  return fmt::format(R"(<div class="stepper" tabindex="0" role="group" aria-label="{0}">
<div class="picture">{1}</div>
<div class="panel">
{2}<div class="controls">
<button type="button" data-move="-1" aria-label="Previous square">&larr;</button>
<input type="range" min="1" max="{3}" value="{3}" aria-label="Squares sent">
<button type="button" data-move="1" aria-label="Next square">&rarr;</button>
</div>
<p class="hint">Step <span class="position">{3}</span> of {3}. Keys: &larr; &rarr; Home End</p>
<div aria-live="polite"><p class="happened"></p>
<div class="side left"><span class="name"></span> <b></b><span class="bar"></span></div>
<div class="side right"><span class="name"></span> <b></b><span class="bar"></span></div>
<p class="result"></p></div>
<ol class="steps">
{4}</ol>
</div>
</div>
)",
                     scene.title, svg_text(scene, true), sides, trial.steps().size(),
                     steps_html(trial, claim));
}

}  // namespace squarecheck::cli
