#include "cli/check/baseline.hpp"

#include <algorithm>

#include "engine/text/text.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::string_view title = "# squarecheck baseline, format ";
constexpr std::string_view format_number = "1";
constexpr std::size_t key_fields = 5;

std::string field(std::string_view text) { return trimmed(text).empty() ? "-" : printable(trimmed(text)); }

// The rectangles in a fixed order, and then their names.
std::pair<std::string, std::string> boxes_of(const Placements& placements, const Flaw& flaw) {
  const auto described = [&](std::size_t index) {
    const ExactBox box = exact_box(placements, index);
    return std::pair(
        concat(exact_text(box[2]), 'x', exact_text(box[3]), '+', exact_text(box[0]), '+', exact_text(box[1])),
        field(placements.name(index)));
  };
  auto one = described(flaw.index);
  if (!flaw.other) return {one.first + "\t-", one.second};
  auto other = described(*flaw.other);
  if (other < one) std::swap(one, other);
  return {one.first + '\t' + other.first, one.second + ", " + other.second};
}

}  // namespace

Baseline::Baseline(const std::filesystem::path& file, bool learns)
    : folder_(std::filesystem::weakly_canonical(std::filesystem::absolute(file).parent_path())),
      learns_(learns) {}

Baseline Baseline::to_write(const std::filesystem::path& file) {
  if (std::filesystem::is_regular_file(file)) {
    Source source(file.string());
    const std::string_view start = source.peek_text(4096);
    if (!start.empty() && start.find(title) == std::string_view::npos)
      throw InputError(source.name() + " is no baseline, so it is not written over");
  }
  return Baseline(file, true);
}

Baseline Baseline::read(const std::filesystem::path& file) {
  Baseline baseline(file, false);
  Source source(file.string());
  const std::string_view first = trimmed(source.next_line().value_or(""));
  if (!first.starts_with(title))
    throw InputError(source.name() + " is no baseline; --write-baseline makes one");
  if (first.substr(title.size()) != format_number)
    source.fail(concat("the baseline has format ", in_quotes(first.substr(title.size())),
                       ", and this version reads format ", format_number));
  while (const auto line = source.next_line()) {
    if (trimmed(*line).empty() || (line->starts_with('#') && line->find('\t') == std::string_view::npos))
      continue;
    const std::vector<std::string_view> fields = split(trimmed(*line), '\t');
    if (fields.size() != key_fields + 1)
      source.fail("an entry of a baseline has six fields, with tabs between them");
    baseline.entries_.emplace(joined_words(std::vector<std::string>(fields.begin(), fields.end() - 1), "\t"),
                              Entry{std::string(fields.back())});
  }
  return baseline;
}

std::string Baseline::place_of(const std::filesystem::path& file) const {
  if (file.empty() || file.string().find("://") != std::string::npos) return field(file.string());
  const std::filesystem::path whole = std::filesystem::absolute(file);
  return field((std::filesystem::weakly_canonical(whole.parent_path()) / whole.filename())
                   .lexically_relative(folder_)
                   .string());
}

void Baseline::forgive(JudgedFile& file) {
  if (file.inspection.more_faults)
    throw InputError(concat(file.name, " has more than ", most_faults_in_all,
                            " faults, which is too many for a baseline"));
  const Placements& placements = file.placements;
  const std::string own = place_of(placements.given.path);
  seen_.insert(own);
  // A fault on a shared image stays the same fault, whichever files hold its boxes.
  std::vector<std::string> pages;
  for (const Page& page : placements.pages) {
    pages.push_back(page.shared_as.empty() ? own + '\t' + field(page.name)
                                           : *seen_.insert(place_of(page.shared_as)).first + "\t-");
  }
  file.inspection.known = std::erase_if(file.inspection.faults, [&](const Flaw& flaw) {
    const auto [boxes, names] = boxes_of(placements, flaw);
    const std::string key =
        concat(pages[placements.page(flaw.index)], '\t', kind_name(flaw.kind), '\t', boxes);
    // Unless identical boxes are aliases, each further one is a further fault.
    const auto [first, last] = entries_.equal_range(key);
    auto entry =
        std::find_if(first, last, [&](const auto& one) { return file.aliases_allowed || !one.second.met; });
    if (entry == last && !learns_) return false;
    if (entry == last) entry = entries_.emplace(key, Entry{names});
    entry->second.met = true;
    return true;
  });
}

std::vector<std::string> Baseline::stale() const {
  std::vector<std::string> lines;
  for (const auto& [key, entry] : entries_) {
    const std::string place = key.substr(0, key.find('\t'));
    std::error_code absent;
    if (!entry.met && (seen_.contains(place) || !std::filesystem::exists(folder_ / place, absent)))
      lines.push_back(key + '\t' + entry.names);
  }
  return lines;
}

std::string Baseline::text() const {
  std::vector<std::string> lines;
  lines.reserve(entries_.size());
  for (const auto& [key, entry] : entries_) lines.push_back(concat(key, '\t', entry.names, '\n'));
  std::sort(lines.begin(), lines.end());
  return concat(title, format_number, '\n', joined_words(lines, ""));
}

}  // namespace squarecheck::cli
