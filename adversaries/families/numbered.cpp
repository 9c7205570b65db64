#include "adversaries/families/numbered.hpp"

#include "adversaries/families/general.hpp"
#include "properties/recipes/generator.hpp"

namespace squarecheck {
namespace {

// Where the sheet varies, the general families are played on these after the container.
constexpr std::array<Size, 3> other_sheets{{{{100}, {37}}, {{300}, {1001}}, {{70'001}, {65'537}}}};

std::size_t general_cases() { return families::general().size() * families::general_variants; }

// A slow packer may spend a short run on the families alone, and most faults with rectangles need but a few
// pieces.
std::size_t quick_cases(const Subject& subject) { return subject.takes_any_size() ? 400 : 0; }

// A family of its own knows neither the capabilities nor their sizes.
std::size_t own_cases(const Subject& subject) {
  return subject.capabilities.limits_sizes() ? 0 : subject.kind->families.cases;
}

void play_general(Trial& trial, std::size_t number) {
  const Subject& subject = trial.subject();
  const Capabilities& capabilities = subject.capabilities;
  const std::size_t round = number / general_cases();
  const Size sheet = round == 0
                         ? subject.sheet()
                         : other_sheets.at(round - 1).grown((capabilities.border + capabilities.padding) * 2);
  const std::size_t count = families::general().size();
  const auto variant = static_cast<std::int64_t>(number / count % families::general_variants);
  Player(trial, {sheet.area() * 2, families::longest_family}, sheet)
      .play(families::general()[number % count].recipe(sheet, capabilities, variant));
  if (trial.steps().empty()) trial.put(capabilities.nearest(eps));
  trial.finish();
}

}  // namespace

std::uint64_t opening_cases(const Subject& subject) {
  if (own_cases(subject) > 0) return 1 + own_cases(subject);
  return 1 + quick_cases(subject) + general_cases() * (subject.sheet_varies ? 1 + other_sheets.size() : 1);
}

Origin play_numbered(Trial& trial, std::uint64_t seed, std::uint64_t number) {
  const Subject& subject = trial.subject();
  const bool quick = number > 0 && number <= quick_cases(subject);
  if (quick || number >= opening_cases(subject)) {
    Random random(seed, number);
    play_generated(trial, random, {quick ? std::optional(1 + number % brief_case) : std::nullopt});
    return Origin::generated;
  }
  if (number == 0) {
    trial.run(Events{});
  } else if (own_cases(subject) > 0) {
    subject.kind->families.play(trial, number - 1);
  } else {
    play_general(trial, number - 1 - quick_cases(subject));
  }
  return Origin::hand_built;
}

}  // namespace squarecheck
