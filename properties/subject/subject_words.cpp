#include "properties/subject/subject_words.hpp"

#include <algorithm>
#include <array>

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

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
  const SubjectKey* known = subject_key(key);
  if (known == nullptr) throw BadValue(in_quotes(key) + " describes no subject");
  known->read(subject, value);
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
  if (subject_key(key) == nullptr || !subject_key(key)->in_units || subject.units.pixels)
    apply(subject, key, value);
}

std::vector<std::string> built_in_names(Packers packers) {
  std::vector<std::string> names;
  for (const Descriptor* kind : packers) {
    if (!kind->outside) names.push_back(kind->name);
  }
  return names;
}

}  // namespace squarecheck
