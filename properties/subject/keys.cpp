#include "properties/subject/keys.hpp"

#include <algorithm>

#include "engine/text/error.hpp"
#include "engine/text/number.hpp"
#include "engine/text/text.hpp"

namespace squarecheck {
namespace {

using Values = std::vector<std::string>;

Values only_if(bool differs, const std::string& value) { return differs ? Values{value} : Values{}; }

void read_setting(Subject& subject, std::string_view text) {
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
void read_settings(Subject& subject, std::string_view text) {
  for (std::size_t equals = text.find('='); equals != std::string_view::npos; equals = text.find('=')) {
    const std::size_t next = text.find('=', equals + 1);
    const std::size_t end = text.find_last_of(", ", text.find_last_not_of("= ", next));
    if (next == std::string_view::npos || end == std::string_view::npos || end < equals) break;
    read_setting(subject, text.substr(0, text.find_last_not_of(", ", end) + 1));
    text.remove_prefix(end + 1);
  }
  read_setting(subject, text);
}

void read_abilities(Subject& subject, std::string_view text) {
  Capabilities& capabilities = subject.capabilities;
  std::vector<std::string> names;
  for (const auto& [name, ability] : abilities) {
    names.emplace_back(name);
    capabilities.*ability = false;
  }
  names.emplace_back("rotate");  // Past the end, it stands for the first.
  for (const std::string_view word : split(text, ','))
    capabilities.*abilities.at(choose("ability", word, names) % abilities.size()).second = true;
}

void read_skip(Subject& subject, std::string_view text) {
  const Catalog& catalog = subject.catalog();
  for (const std::string_view word : split(text, ',')) {
    const std::size_t number = choose("claim", word, catalog.ids());
    if (number == general::geometry) throw BadValue("geometry is always judged");
    subject.skipped |= catalog[number].bit;
  }
}

Length length_in(std::string_view word, const Subject& subject) {
  return parse_length(trimmed(word), subject.units, subject.outside ? longest_outside_side : unit_side);
}

void read_align(Subject& subject, std::string_view text) {
  const auto [width, height] = split_size(text);
  subject.capabilities.align = {length_in(width, subject), length_in(height, subject)};
  if (subject.capabilities.align.shorter() < eps) throw BadValue(in_quotes(text) + " is not positive");
}

void read_reserve(Subject& subject, std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '+');
  if (parts.size() != 3) throw BadValue(in_quotes(text) + " is not of the form WxH+X+Y, such as 2x2+0+0");
  const auto [width, height] = split_size(parts[0]);
  const Room region{length_in(parts[1], subject),
                    length_in(parts[2], subject),
                    {length_in(width, subject), length_in(height, subject)}};
  if (region.size.shorter() < eps) throw BadValue(in_quotes(text) + " is empty");
  std::vector<Room>& all = subject.capabilities.reserved;
  if (std::find(all.begin(), all.end(), region) == all.end()) all.push_back(region);
}

Values write_reserved(const Subject& subject) {
  Values values;
  for (const Room& region : subject.capabilities.reserved) values.push_back(room_text(region, subject.units));
  return values;
}

Range range_in(std::string_view text, const Subject& subject) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos)
    throw BadValue(in_quotes(text) + " is not of the form MIN..MAX, such as 8..64");
  const Range range{length_in(text.substr(0, dots), subject), length_in(text.substr(dots + 2), subject)};
  if (range.least > range.greatest || range.greatest < eps)
    throw BadValue(in_quotes(text) + " holds no positive side: the least comes first");
  return range;
}

void read_sheets(Subject& subject, std::string_view text) {
  subject.capabilities.sheets = range_in(text, subject);
  if (subject.capabilities.sheets->least < eps) throw BadValue(in_quotes(text) + " starts below 1");
}

void read_like(Subject& subject, std::string_view text) {
  std::vector<Size>& like = subject.capabilities.like = {};
  for (const std::string_view word : split(text, ' ')) {
    const auto [width, height] = split_size(word);
    if (like.emplace_back(length_in(width, subject), length_in(height, subject)).shorter() < eps)
      throw BadValue(in_quotes(word) + " is empty");
  }
  std::sort(like.begin(), like.end());
  like.erase(std::unique(like.begin(), like.end()), like.end());
}

Values write_settings(const Subject& subject) {
  Values values;
  for (std::size_t i = 0; i < subject.settings.size(); ++i) {
    const Setting& setting = subject.kind->settings[i];
    const std::int64_t value = subject.settings[i];
    if (value != setting.usual)
      values.push_back(setting.name + '=' +
                       (setting.words.empty() ? decimal_text(value, 18)
                                              : setting.words.at(static_cast<std::size_t>(value))));
  }
  return values;
}

template <bool pixels>
Values write_units(const Subject& subject) {
  const Units& units = subject.units;
  return only_if(units != Units{} && !subject.sheet_varies && units.pixels == pixels,
                 pixels ? size_text(units.container, units) : length_text(units.container.width, units));
}

// What the packer has of itself goes without saying.
Values write_abilities(const Subject& subject) {
  const auto text = [](const Capabilities& capabilities) {
    Values can;
    for (const auto& [name, ability] : abilities) {
      if (capabilities.*ability) can.emplace_back(name);
    }
    return joined_words(can, ",");
  };
  return only_if(text(subject.capabilities) != text(subject.kind->capabilities()),
                 text(subject.capabilities));
}

template <Length Capabilities::*field>
Values write_length(const Subject& subject) {
  return only_if(subject.capabilities.*field != Capabilities{}.*field,
                 length_text(subject.capabilities.*field, subject.units));
}

template <std::optional<Range> Capabilities::*field>
Values write_range(const Subject& subject) {
  const std::optional<Range>& range = subject.capabilities.*field;
  return range ? Values{range_text(*range, subject.units)} : Values{};
}

Values write_like(const Subject& subject) {
  const std::vector<Size>& like = subject.capabilities.like;
  return only_if(!like.empty(), sequence_text(Events(like.begin(), like.end()), subject.units));
}

using Text = std::string_view;
constexpr Text no_distance = "keeps no distance; --padding and --border need --exec";

constexpr std::array keys{
    SubjectKey{.flag = "--packer",
               .value = "NAME",
               .help = "A built-in packer; the first is the default:",
               .read = [](Subject&, Text) {},
               .write = [](const Subject& s) { return only_if(!s.kind->usual, s.kind->name); },
               .format = 1},
    SubjectKey{.flag = "--set",
               .value = "KEY=VALUE",
               .help = "Change a setting of the packer:",
               .read = read_settings,
               .write = write_settings,
               .format = 1,
               .repeats = true},
    SubjectKey{.flag = "--budget",
               .value = "AREA",
               .help = "The share of the container that must be packed (default: the packer's guarantee)",
               .read = [](Subject& s, Text text) { s.budget_override = parse_share(text, s.whole()); },
               .write =
                   [](const Subject& s) {
                     return s.budget_override ? Values{budget_text(*s.budget_override, s.whole())} : Values{};
                   },
               .format = 1},
    SubjectKey{.flag = "--pixels",
               .value = "W[xH]",
               .help = "The container's size in pixels: all lengths are whole numbers",
               .read = [](Subject& s, Text text) { s.units = parse_sheet(text, true); },
               .write = write_units<true>,
               .format = 1},
    SubjectKey{.flag = "--container",
               .value = "W",
               .help = "The container's side, in any unit (default 1)",
               .read = [](Subject& s, Text text) { s.units = parse_container(text); },
               .write = write_units<false>,
               .format = 1},
    SubjectKey{
        .flag = "--pieces",
        .value = "KIND",
        .help = "What an outside packer is sent: squares (the default) or rectangles",
        .read =
            [](Subject& s, Text text) {
              s.capabilities.rectangles = choose("kind of piece", text, {"squares", "rectangles"}) == 1;
            },
        .write =
            [](const Subject& s) {
              return only_if(s.capabilities.rectangles != s.kind->rectangles,
                             s.capabilities.rectangles ? "rectangles" : "squares");
            }},
    SubjectKey{.flag = "--can",
               .value = "LIST",
               .help = "What an outside packer does, of rotate,free,pages,batch,grow,clear,repack,announce",
               .read = read_abilities,
               .write = write_abilities,
               .repeats = true,
               .not_built_in = "has no further abilities; --can needs --exec"},
    SubjectKey{.flag = "--aliases",
               .value = "",
               .help = "Let identical rectangles share one place",
               .read =
                   [](Subject& s, Text text) {
                     s.capabilities.aliases = choose("word", text, {"forbidden", "allowed"}) == 1;
                   },
               .write = [](const Subject& s) { return only_if(s.capabilities.aliases, "allowed"); },
               .not_built_in = "gives each piece a place of its own; --aliases needs --exec"},
    SubjectKey{.flag = "--padding",
               .value = "N",
               .help = "The least distance between pieces",
               .read = [](Subject& s, Text text) { s.capabilities.padding = length_in(text, s); },
               .write = write_length<&Capabilities::padding>,
               .in_units = true,
               .not_built_in = no_distance},
    SubjectKey{.flag = "--border",
               .value = "N",
               .help = "The least distance from the sheet's edge",
               .read = [](Subject& s, Text text) { s.capabilities.border = length_in(text, s); },
               .write = write_length<&Capabilities::border>,
               .in_units = true,
               .not_built_in = no_distance},
    SubjectKey{.flag = "--align",
               .value = "N[xM]",
               .help = "Corners are multiples of N, or of N and M, and sides may be rounded up to one",
               .read = read_align,
               .write =
                   [](const Subject& s) {
                     return only_if(s.capabilities.align != eps, size_text(s.capabilities.align, s.units));
                   },
               .format = 3,
               .in_units = true,
               .not_built_in = "rounds nothing; --align needs --exec"},
    SubjectKey{.flag = "--sides",
               .value = "MIN..MAX",
               .help = "Send only such sides",
               .read = [](Subject& s, Text text) { s.capabilities.sides = range_in(text, s); },
               .write = write_range<&Capabilities::sides>,
               .in_units = true},
    SubjectKey{.flag = "--sheets",
               .value = "MIN..MAX",
               .help = "Vary the sheet's sides, and grow them, only within this range",
               .read = read_sheets,
               .write = write_range<&Capabilities::sheets>,
               .format = 3,
               .in_units = true,
               .not_built_in = "has one sheet, which --pixels sets; --sheets needs --exec"},
    SubjectKey{.flag = "--like",
               .value = "FILE",
               .help = "Send only sizes that are in this file: any that pack or check reads",
               .read = read_like,
               .write = write_like,
               .in_units = true},
    SubjectKey{.flag = "--reserve",
               .value = "WxH+X+Y",
               .help = "This region of each page is never given out; may be repeated",
               .read = read_reserve,
               .write = write_reserved,
               .format = 4,
               .repeats = true,
               .in_units = true,
               .not_built_in = "reserves nothing; --reserve needs --exec"},
    SubjectKey{.flag = "--skip",
               .value = "CLAIM",
               .help = "Waive a claim that the design forgoes; may be repeated",
               .read = read_skip,
               .write =
                   [](const Subject& s) {
                     return only_if(s.skipped != 0, joined_words(s.catalog().ids(s.skipped), ","));
                   },
               .format = 3,
               .repeats = true},
};

}  // namespace

std::span<const SubjectKey> subject_keys() { return keys; }

const SubjectKey* subject_key(std::string_view name) {
  const auto* const found =
      std::find_if(keys.begin(), keys.end(), [&](const SubjectKey& key) { return key.name() == name; });
  return found == keys.end() ? nullptr : &*found;
}

std::string room_text(const Room& room, const Units& units) {
  return concat(both_sides(room.size, units), '+', length_text(room.x, units), '+',
                length_text(room.y, units));
}

std::string range_text(Range range, const Units& units) {
  return length_text(range.least, units) + ".." + length_text(range.greatest, units);
}

}  // namespace squarecheck
