#include "properties/subject/subject_words.hpp"

#include <algorithm>
#include <array>

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

void apply_setting(Subject& subject, std::string_view text) {
  const std::vector<Setting>& settings = subject.kind->settings;
  if (settings.empty())
    throw BadValue(subject.outside ? "an outside packer has no settings"
                                   : "the packer " + subject.kind->name + " has no settings");
  std::vector<std::string> names(settings.size());
  std::transform(settings.begin(), settings.end(), names.begin(),
                 [](const Setting& setting) { return setting.name; });
  const std::size_t equals = text.find('=');
  const std::size_t which = choose("setting", trimmed(text.substr(0, equals)), names);
  if (equals == std::string_view::npos) throw BadValue(in_quotes(text) + " is not of the form KEY=VALUE");
  const std::string_view word = trimmed(text.substr(equals + 1));
  const Setting& setting = settings[which];
  const Int128 value = setting.words.empty() ? parse_on_grid(word, 18).floor
                                             : Int128{choose(setting.name, word, setting.words)};
  if (setting.words.empty() && (value < setting.least || value > setting.most)) {
    throw BadValue(concat(setting.name, " must be from ", decimal_text(setting.least, 18), " to ",
                          decimal_text(setting.most, 18), ", not ", in_quotes(word)));
  }
  subject.settings[which] = static_cast<std::int64_t>(value);
}

// Several may share a line, unless the comma is meant as a decimal one.
void apply_settings(Subject& subject, std::string_view text) {
  for (std::size_t equals = text.find('='); equals != std::string_view::npos; equals = text.find('=')) {
    const std::size_t next = text.find('=', equals + 1);
    const std::size_t end = text.find_last_of(", ", text.find_last_not_of("= ", next));
    if (next == std::string_view::npos || end == std::string_view::npos || end < equals) break;
    apply_setting(subject, text.substr(0, text.find_last_not_of(", ", end) + 1));
    text.remove_prefix(end + 1);
  }
  apply_setting(subject, text);
}

void apply_abilities(Capabilities& capabilities, std::string_view text) {
  std::vector<std::string> names;
  for (const auto& [name, ability] : abilities) {
    names.emplace_back(name);
    capabilities.*ability = false;
  }
  names.emplace_back("rotate");  // Past the end, it stands for the first.
  for (const std::string_view word : split(text, ','))
    capabilities.*abilities.at(choose("ability", word, names) % abilities.size()).second = true;
}

void apply_skip(Subject& subject, std::string_view text) {
  const Catalog& catalog = subject.catalog();
  for (const std::string_view word : split(text, ',')) {
    const std::size_t number = choose("claim", word, catalog.ids());
    if (number == general::geometry) throw BadValue("geometry is always judged");
    subject.skipped |= catalog[number].bit;
  }
}

void apply_sizes(Subject& subject, std::string_view key, std::string_view text) {
  Capabilities& capabilities = subject.capabilities;
  const Length longest = subject.outside ? longest_outside_side : unit_side;
  const auto length = [&](std::string_view word) {
    return parse_length(trimmed(word), subject.units, longest);
  };
  if (key == "padding" || key == "border") {
    (key == "padding" ? capabilities.padding : capabilities.border) = length(text);
  } else if (key == "align") {
    capabilities.align = length(text);
    if (capabilities.align < eps) throw BadValue(in_quotes(text) + " is not positive");
  } else if (key == "sides" || key == "sheets") {
    const std::size_t dots = text.find("..");
    if (dots == std::string_view::npos)
      throw BadValue(in_quotes(text) + " is not of the form MIN..MAX, such as 8..64");
    const Range range{length(text.substr(0, dots)), length(text.substr(dots + 2))};
    if (range.least > range.greatest || range.greatest < eps)
      throw BadValue(in_quotes(text) + " holds no positive side: the least comes first");
    if (key == "sheets" && range.least < eps) throw BadValue(in_quotes(text) + " starts below 1");
    (key == "sides" ? capabilities.sides : capabilities.sheets) = range;
  } else {
    capabilities.like.clear();
    for (const std::string_view word : split(text, ' ')) {
      const auto [width, height] = split_size(word);
      capabilities.like.emplace_back(length(width), length(height));
      if (capabilities.like.back().shorter() < eps) throw BadValue(in_quotes(word) + " is empty");
    }
    std::sort(capabilities.like.begin(), capabilities.like.end());
    capabilities.like.erase(std::unique(capabilities.like.begin(), capabilities.like.end()),
                            capabilities.like.end());
  }
}

const Descriptor& packer_in(const SubjectWords& words, Packers packers) {
  const Descriptor* kind = packers.front();
  for (const auto& word : words) {
    if (word.first != "packer") continue;
    const auto found = std::find_if(packers.begin(), packers.end(),
                                    [&](const Descriptor* one) { return one->name == word.second; });
    if (found == packers.end()) choose("packer", word.second, built_in_names(packers));
    kind = *found;
  }
  return *kind;
}

bool gives_units(std::string_view key) { return key == "pixels" || key == "container"; }

void apply(Subject& subject, const std::string& key, const std::string& value) {
  if (key == "set") {
    apply_settings(subject, value);
  } else if (key == "budget") {
    subject.budget_override = parse_share(value, subject.whole());
  } else if (gives_units(key)) {
    subject.units = key == "pixels" ? parse_sheet(value, true) : parse_container(value);
  } else if (key == "pieces") {
    subject.capabilities.rectangles = choose("kind of piece", value, {"squares", "rectangles"}) == 1;
  } else if (key == "can") {
    apply_abilities(subject.capabilities, value);
  } else if (key == "skip") {
    apply_skip(subject, value);
  } else if (key == "aliases") {
    subject.capabilities.aliases = choose("word", value, {"forbidden", "allowed"}) == 1;
  } else if (key != "packer") {
    apply_sizes(subject, key, value);
  }
}

// The units come first, since other words count in them.
Subject with_units(const SubjectWords& words, Packers packers) {
  Subject subject(packer_in(words, packers));
  for (const auto& [key, value] : words) {
    if (gives_units(key)) apply(subject, key, value);
  }
  return subject;
}

}  // namespace

bool is_subject_key(std::string_view key) {
  constexpr std::array<std::string_view, 15> keys{"packer", "set",   "budget",  "pixels",  "container",
                                                  "pieces", "can",   "aliases", "padding", "border",
                                                  "align",  "sides", "like",    "sheets",  "skip"};
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

Subject subject_of(const SubjectWords& words, Packers packers) {
  Subject subject = with_units(words, packers);
  const bool has_units =
      std::any_of(words.begin(), words.end(), [](const auto& word) { return gives_units(word.first); });
  for (const auto& [key, value] : words) {
    if (!gives_units(key) && key != "budget") apply(subject, key, value);
  }
  const std::optional<Range>& sheets = subject.capabilities.sheets;
  if (sheets && !has_units) subject.units.container = sheets->nearest(subject.units.container);
  for (const auto& [key, value] : words) {
    if (key == "budget") apply(subject, key, value);  // It is a share of that container.
  }
  subject.sheet_varies = !has_units && (subject.takes_any_size() || sheets);
  if (const std::string wrong = contradiction(subject); !wrong.empty()) throw BadValue(wrong);
  return subject;
}

void validate_last_word(const SubjectWords& words, Packers packers) {
  Subject subject = with_units(words, packers);
  const auto& [key, value] = words.back();
  // A later word may yet choose other units.
  if (!subject.units.pixels && key != "set" && key != "budget") subject.units = {unit_side, 0, false};
  const bool in_units = key == "padding" || key == "border" || key == "sides" || key == "like" ||
                        key == "align" || key == "sheets";
  if (!in_units || subject.units.pixels) apply(subject, key, value);
}

std::vector<std::string> built_in_names(Packers packers) {
  std::vector<std::string> names;
  for (const Descriptor* kind : packers) {
    if (!kind->outside) names.push_back(kind->name);
  }
  return names;
}

}  // namespace squarecheck
