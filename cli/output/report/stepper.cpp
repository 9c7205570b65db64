#include "cli/output/report/stepper.hpp"

#include <fmt/format.h>

#include "cli/output/formats.hpp"
#include "cli/output/packing_scene.hpp"
#include "cli/output/verdicts.hpp"
#include "properties/trial/explain.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::size_t most_steps = 5'000;
constexpr std::size_t shown_digits = 8;

bool tighter(const Judgement& a, const Judgement& b) {
  if (a.violated != b.violated) return a.violated;
  if (!a.inequality || !b.inequality) return a.inequality.has_value();
  const auto margin = [](const Inequality& sides) { return Margin{sides.left - sides.right, sides.scale}; };
  return margin(*a.inequality) < margin(*b.inequality);
}

std::string attributes(const Trial& trial, const Claim& claim, const Judgement* judgement) {
  if (judgement == nullptr || !judgement->inequality) {
    const bool broken = judgement != nullptr && judgement->violated;
    const char* quiet = claim.has_margin() ? "The premise is not met at this step." : "No fault so far.";
    return fmt::format(R"(data-state="{}" data-result="{}")", broken ? "violated" : "idle",
                       broken ? xml_escaped(explain(trial, *judgement).at(1)) : quiet);
  }
  const Inequality& sides = *judgement->inequality;
  const Part& part = trial.subject().part(judgement->part);
  const Area whole = trial.sheet().area();
  std::string result = fmt::format("{}: the margin is {}.", judgement->violated ? "Violated" : "Holds",
                                   brief_share_text(sides.left - sides.right, sides.scale, shown_digits));
  if (judgement->next != Size{}) {
    result += fmt::format(" The cheapest piece to be refused next is {}.",
                          event_text(judgement->next, trial.subject().units));
  }
  return fmt::format(
      R"(data-state="{}" data-result="{}" data-left-name="{}" data-left="{}" data-right-name="{}" data-right="{}")",
      judgement->violated ? "violated" : "holds", result, xml_escaped(part.left),
      brief_share_text(sides.left, whole, shown_digits), xml_escaped(part.right),
      brief_share_text(sides.right, whole, shown_digits));
}

std::string steps_html(const Trial& trial, const Exhibit& exhibit) {
  std::vector<const Judgement*> at_step(trial.steps().size() + 1);
  for (const Judgement& judgement : trial.judgements()) {
    const Judgement*& kept = at_step[judgement.after];
    const bool wanted = !exhibit.part || judgement.part == *exhibit.part;
    if (wanted && (kept == nullptr || tighter(judgement, *kept))) kept = &judgement;
  }
  std::string html;
  for (std::size_t i = 0; i < trial.steps().size(); ++i) {
    const bool probe = exhibit.ends_with_probe && i + 1 == trial.steps().size();
    html += fmt::format("<li {}>{}{}</li>\n", attributes(trial, exhibit.claim, at_step[i + 1]),
                        probe ? "The probe, which is not in your file: " : "",
                        xml_escaped(what_happened(trial, i)));
  }
  return html;
}

}  // namespace

std::string stepper_html(const Exhibit& exhibit, std::string_view beside) {
  const Subject& subject = exhibit.subject;
  const std::size_t length = exhibit.shown.events.size();
  std::string words = fmt::format(
      "<p>{} has {}{}: <code>{}</code></p>\n{}", exhibit.what, counted(length, event_word(subject)),
      exhibit.ends_with_probe ? ", the last of them a <b>probe</b> that is not in your file" : "",
      brief_case_text(exhibit.shown, subject), beside);

  if (length == 0 || !subject.can_run()) return words;

  Trial trial(subject, exhibit.claim.bit);
  const bool stepped = length <= most_steps;
  trial.keep_judgements(stepped ? Keep::everything : Keep::first_violations);
  try {
    trial.run(exhibit.shown);
  } catch (const Misbehaviour& seen) {
    return words + "<p>The packer misbehaved on it: " + xml_escaped(seen.what()) + "</p>\n";
  } catch (const Abandoned&) {
    return words + "<p>There was no time left to step through it.</p>\n";
  }
  std::vector<Judgement> found = violations(trial);
  std::erase_if(found,
                [&](const Judgement& judgement) { return exhibit.part && judgement.part != *exhibit.part; });
  const Judgement* violation = found.empty() ? nullptr : &found.front();
  const std::size_t opening = violation != nullptr ? trial.steps().size() : steps_drawn(trial, nullptr);
  std::vector<Scene> scenes = trial_scenes(
      trial, violation, stepped && violation == nullptr ? std::optional(trial.steps().size()) : std::nullopt);
  Scene& scene = scenes.front();
  scene.title = fmt::format("{} for {}", exhibit.what, exhibit.claim.id);
  if (exhibit.ends_with_probe && scene.refused) scene.refused->label = "probe, refused";
  if (!stepped)
    return fmt::format(
        "<div class=\"beside\"><div class=\"picture\">{}</div>\n<div>{}<p>That is too many to step "
        "through.</p></div></div>\n",
        svg_text(scenes, Painting::still), words);
  return fmt::format(R"(<div class="stepper" tabindex="0" role="group" aria-label="{0}">
<div class="picture">{1}</div>
<div class="panel">
{2}<div class="controls">
<button type="button" data-move="-1" aria-label="Previous step">&larr;</button>
<input type="range" min="1" max="{3}" value="{5}" aria-label="Steps taken">
<button type="button" data-move="1" aria-label="Next step">&rarr;</button>
</div>
<p class="hint">Step <span class="position">{5}</span> of {3}. Keys: &larr; &rarr; Home End</p>
<div aria-live="polite"><p class="happened"></p>
<div class="side left"><span class="name"></span> <b></b><span class="bar"></span></div>
<div class="side right"><span class="name"></span> <b></b><span class="bar"></span></div>
<p class="result"></p></div>
<ol class="steps">
{4}</ol>
</div>
</div>
)",
                     scene.title, svg_text(scenes, Painting::stepped), words, trial.steps().size(),
                     steps_html(trial, exhibit), opening);
}

}  // namespace squarecheck::cli
