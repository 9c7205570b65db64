#include "cli/input/like.hpp"

#include <set>

#include "adversaries/packers/list.hpp"
#include "cli/input/atlases/placements.hpp"
#include "cli/input/cases/sequence.hpp"
#include "engine/text/error.hpp"
#include "engine/text/limits.hpp"

namespace squarecheck::cli {
namespace {

std::set<Size> sizes_in_sequence(Source& source, Subject anything) {
  anything.capabilities = {.rectangles = true, .sides = {{Length{}, unit_side}}};
  Operations::for_each_optional([&]<class Op>() { anything.capabilities.*Op::capability = true; });
  if (anything.units.pixels) anything.units.container = eps;  // So that any growth is one.
  if (!anything.units.pixels) anything.capabilities = {};
  std::set<Size> sizes;
  read_sequence(source, read_case_header(source, known_packers()), anything, limits::streamed_squares,
                [&](const EventRun& run) {
                  if (run.event.is<Put>()) sizes.insert(run.event.piece());
                  return true;
                });
  return sizes;
}

std::set<Size> sizes_in_placements(Source& source, const Units& units) {
  const Placements placements = read_placements(source, {units, Turned::after});
  std::set<Size> sizes;
  for (std::size_t i = 0; i < placements.boxes.size(); ++i) {
    const std::optional<Size> size = placements.size_on(units, i);
    if (!size) throw InputError(source.name(), placements.lines[i], "this size is not on the packer's grid");
    sizes.insert(*size);
  }
  return sizes;
}

}  // namespace

std::vector<Size> sizes_in(const std::string& path, const Subject& subject) {
  const std::string bytes = read_bytes(path, limits::document_bytes);
  const auto source = [&] { return Source(path, bytes_in_memory(bytes)); };
  std::set<Size> sizes;
  try {
    Source as_placements = source();
    sizes = sizes_in_placements(as_placements, subject.units);
  } catch (const NoPlacements&) {
    Source as_sequence = source();
    sizes = sizes_in_sequence(as_sequence, subject);
  }
  std::erase_if(sizes, [](Size size) { return size.shorter() < eps; });
  if (sizes.empty()) throw InputError(source().name() + " holds no size with an area");
  return {sizes.begin(), sizes.end()};
}

}  // namespace squarecheck::cli
