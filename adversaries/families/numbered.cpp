#include "adversaries/families/numbered.hpp"

#include "adversaries/families/general.hpp"
#include "adversaries/generators/generator.hpp"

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

// An allocator's faults need churn more than they need long hand-built cases, so the families take turns with
// it.
std::size_t family_interval(const Subject& subject) { return has_operations(subject.capabilities) ? 6 : 1; }

std::size_t sheets_played(const Subject& subject) {
  return subject.sheet_varies ? 1 + other_sheets.size() : 1;
}

// Each family on each sheet, with the short ones first.
void play_general(Trial& trial, std::size_t number) {
  const Subject& subject = trial.subject();
  const Capabilities& capabilities = subject.capabilities;
  std::span<const families::General> some = families::general();
  if (subject.takes_any_size()) {
    const std::size_t short_cases =
        families::short_families * families::general_variants * sheets_played(subject);
    some =
        number < short_cases ? some.first(families::short_families) : some.subspan(families::short_families);
    if (number >= short_cases) number -= short_cases;
  }
  const std::size_t round = number / (some.size() * families::general_variants);
  Size sheet =
      round == 0
          ? subject.sheet()
          : capabilities.sheet_sides().nearest(other_sheets.at(round - 1).grown(capabilities.inset() * 2));
  if (subject.only_squares()) sheet = sheet.width;
  const auto variant = static_cast<std::int64_t>(number / some.size() % families::general_variants);
  Player(trial, {sheet.area() * 2, families::longest_family}, sheet)
      .play(some[number % some.size()].recipe(sheet, capabilities, variant));
  if (trial.steps().empty()) trial.put(capabilities.nearest(eps));
  trial.finish();
}

}  // namespace

std::uint64_t opening_cases(const Subject& subject) {
  if (own_cases(subject) > 0) return 1 + own_cases(subject);
  return 1 + quick_cases(subject) + general_cases() * sheets_played(subject) * family_interval(subject);
}

Origin play_numbered(Trial& trial, std::uint64_t seed, std::uint64_t number) {
  const Subject& subject = trial.subject();
  const bool quick = number > 0 && number <= quick_cases(subject);
  const std::uint64_t turn = number - 1 - quick_cases(subject);
  if (quick || number >= opening_cases(subject) || (number > 0 && turn % family_interval(subject) != 0)) {
    Random random(seed, number);
    // An allocator gets cases of full length from the start.
    const bool brief = quick && (number % 3 == 1 || !has_operations(subject.capabilities));
    play_generated(
        trial, random,
        {brief ? std::optional(1 + random.below(brief_case)) : std::nullopt, false, number < ordinary_cases});
    return Origin::generated;
  }
  if (number == 0) {
    trial.run(Events{});
  } else if (own_cases(subject) > 0) {
    subject.kind->families.play(trial, number - 1);
  } else {
    play_general(trial, turn / family_interval(subject));
  }
  return Origin::hand_built;
}

}  // namespace squarecheck
