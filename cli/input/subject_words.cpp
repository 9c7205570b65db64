#include "cli/input/subject_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/input/error.hpp"
#include "cli/input/number.hpp"
#include "cli/input/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::int64_t outside_pixels = 4096;
constexpr std::uint64_t fewest_pixels = 8;

const std::vector<std::string> setting_names{"r1", "r2", "r3", "b0", "top-rule"};
constexpr std::array ratios{&Settings::r1, &Settings::r2, &Settings::r3, &Settings::b0};

void apply_setting(Settings& settings, std::string_view text) {
  const std::size_t equals = text.find('=');
  const std::size_t which = choose("setting", trimmed(text.substr(0, equals)), setting_names);
  if (equals == std::string_view::npos) throw BadValue(in_quotes(text) + " is not of the form KEY=VALUE");
  const std::string_view value = trimmed(text.substr(equals + 1));
  if (which == ratios.size()) {
    settings.top_rule = static_cast<TopRule>(choose("top-rule", value, top_rule_names()));
    return;
  }
  const Int128 parts = std::clamp<Int128>(parse_on_grid(value, 18).floor, -1, Ratio::one);
  settings.*ratios.at(which) = {static_cast<std::int64_t>(parts)};
  try {
    static_cast<void>(Layout(unit_side, settings));
  } catch (const std::invalid_argument& range) {
    throw BadValue(fmt::format("{}, not {}", range.what(), in_quotes(value)));
  }
}

// Several may share a line, unless the comma is meant as a decimal one.
void apply_settings(Settings& settings, std::string_view text) {
  for (std::size_t equals = text.find('='); equals != std::string_view::npos; equals = text.find('=')) {
    const std::size_t next = text.find('=', equals + 1);
    const std::size_t end = text.find_last_of(", ", text.find_last_not_of("= ", next));
    if (next == std::string_view::npos || end == std::string_view::npos || end < equals) break;
    apply_setting(settings, text.substr(0, text.find_last_not_of(", ", end) + 1));
    text.remove_prefix(end + 1);
  }
  apply_setting(settings, text);
}

Units units_of(std::string_view key, std::string_view value) {
  if (key == "container") return parse_container(value);
  return Units::of_pixels(static_cast<std::int64_t>(parse_count(value, fewest_pixels, unit_side.units)));
}

}  // namespace

bool is_subject_key(std::string_view key) {
  return key == "packer" || key == "set" || key == "budget" || key == "pixels" || key == "container";
}

Subject subject_of(const SubjectWords& words) {
  Subject subject;
  std::optional<Units> units;
  std::optional<std::string> budget;
  for (const auto& [key, value] : words) {
    if (key == "packer") {
      if (value != outside_name) choose("packer", value, built_in_packer_names());
      subject.packer = value;
    } else if (key == "set") {
      apply_settings(subject.settings, value);
    } else if (key == "budget") {
      budget = value;
    } else {
      units = units_of(key, value);
    }
  }
  const bool outside = subject.packer == outside_name;
  subject.units = units.value_or(outside ? Units::of_pixels(outside_pixels) : Units{});
  if (outside && !subject.units.pixels)
    throw BadValue("an outside packer talks in whole numbers: use --pixels");
  if (!subject.is_brubach() && subject.settings != Settings{})
    throw BadValue("only the packer brubach has settings");
  if (budget) subject.budget_override = parse_share(*budget, subject.whole());
  return subject;
}

void validate_word(const std::string& key, const std::string& value) { subject_of({{key, value}}); }

SubjectWords words_of(const Subject& subject) {
  SubjectWords words;
  if (!subject.is_brubach()) words.emplace_back("packer", subject.packer);
  for (std::size_t i = 0; i < ratios.size(); ++i) {
    const Ratio ratio = subject.settings.*ratios.at(i);
    if (ratio != Settings{}.*ratios.at(i))
      words.emplace_back("set", setting_names[i] + '=' + decimal_text(ratio.parts, 18));
  }
  if (subject.settings.top_rule != Settings{}.top_rule) {
    words.emplace_back("set", fmt::format("top-rule={}", name(subject.settings.top_rule)));
  }
  if (subject.budget_override)
    words.emplace_back("budget", budget_text(*subject.budget_override, subject.whole()));
  if (subject.units != Units{}) {
    words.emplace_back(subject.units.pixels ? "pixels" : "container",
                       length_text(subject.units.container, subject.units));
  }
  return words;
}

const std::vector<std::string>& top_rule_names() {
  static const std::vector<std::string> names{"own-start", "frontier", "with-b0", "from-b0"};
  return names;
}

std::string_view name(TopRule rule) { return top_rule_names().at(static_cast<std::size_t>(rule)); }

std::size_t choose(std::string_view what, std::string_view word, const std::vector<std::string>& choices) {
  const auto found = std::find(choices.begin(), choices.end(), word);
  if (found != choices.end()) return static_cast<std::size_t>(found - choices.begin());
  throw BadValue(
      fmt::format("there is no {} {}; the choices are {}", what, in_quotes(word), fmt::join(choices, ", ")));
}

}  // namespace squarecheck::cli
