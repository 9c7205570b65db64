#include "cli/check/reader_check.hpp"

#include <optional>

#include "adversaries/packers/list.hpp"
#include "cli/check/inspection.hpp"
#include "cli/input/cases/sequence.hpp"
#include "engine/text/error.hpp"

namespace squarecheck::cli {
namespace {

constexpr std::uint64_t squares_per_input = 2'000;

struct ReadCase {
  Subject subject;
  Events events;

  friend bool operator==(const ReadCase& a, const ReadCase& b) {
    return a.events == b.events &&
           words_of(a.subject.on(a.subject.sheet())) == words_of(b.subject.on(b.subject.sheet()));
  }
};

ReadBytes in_pieces(std::string_view text, std::size_t piece) {
  return [read = bytes_in_memory(text), piece](char* buffer, std::size_t size) {
    return read(buffer, std::min(size, piece));
  };
}

std::optional<ReadCase> read_case(std::string_view text, std::size_t piece) {
  try {
    Source source("input", in_pieces(text, piece));
    const CaseHeader header = read_case_header(source, known_packers());
    ReadCase found{subject_of(header.subject, known_packers()), {}};
    read_sequence(source, header, found.subject, squares_per_input, [&](const EventRun& run) {
      found.events.insert(found.events.end(), run.count, run.event);
      return true;
    });
    return found;
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const BadValue&) {
    return std::nullopt;  // The header's lines contradict each other.
  }
}

std::optional<std::vector<checker::Box>> read_boxes(std::string_view text, std::size_t piece) {
  try {
    Source source("input", in_pieces(text, piece));
    const Placements placements = read_placements(source, {});
    for (const Flaw& fault : judge(placements, {}, placements.is_atlas).faults) {
      if (fault.kind != checker::FaultKind::empty && fault.depth.numerator <= 0)
        throw std::logic_error("a fault has no depth");
    }
    return placements.boxes;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::string reader_fault(std::span<const std::uint8_t> bytes) {
  const std::string text(bytes.begin(), bytes.end());
  constexpr std::size_t piece = 3;
  try {
    const std::optional<ReadCase> found = read_case(text, text.size() + 1);
    if (found != read_case(text, piece)) return "a sequence depends on how its bytes arrive";
    if (read_boxes(text, text.size() + 1) != read_boxes(text, piece))
      return "placements depend on how their bytes arrive";
    if (!found) return {};
    const Subject& subject = found->subject;
    for (const Event& event : found->events) {
      if (event.is<Put>() && !subject.takes(event.piece(), subject.sheet())) return "a piece is out of range";
    }
    const std::string written =
        case_text(subject, subject.catalog()[general::geometry].bit, {subject.sheet(), found->events});
    return found == read_case(written, written.size()) ? ""
                                                       : "a case changes when it is written and read again";
  } catch (const std::exception& error) {
    return std::string("a reader threw: ") + error.what();
  }
}

}  // namespace squarecheck::cli
