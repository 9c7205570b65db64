// All that is special about one kind of packer. General code asks this, and never which packer it has.
// Only the name and `packer` are needed; docs/code/architecture.md shows how to write one.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "engine/driver/packer.hpp"
#include "engine/events/capabilities.hpp"
#include "properties/claims/fraction.hpp"
#include "properties/general/list.hpp"
#include "properties/subject/narrator.hpp"
#include "properties/subject/observer.hpp"

namespace squarecheck {

struct Subject;
class Trial;
namespace proof {
struct Argument;
}

/// Something that `--set` changes: one of some words, or else a decimal in a range.
struct Setting {
  std::string name;
  std::int64_t usual = 0;  ///< The index of a word, or the decimal times 10^18.
  std::int64_t least = 0;
  std::int64_t most = 0;
  std::vector<std::string> words{};
};

/// Sequences that were built by hand, and numbered.
struct Families {
  std::size_t cases = 0;
  std::function<void(Trial&, std::size_t number)> play{};  ///< Starts and finishes the trial.
};

struct Descriptor {
  template <class Part>
  using Maker = std::function<Part(const Subject&)>;

  std::string name;
  Maker<std::unique_ptr<Packer>> packer{};
  std::vector<Setting> settings{};
  std::optional<Fraction> guarantee{};

  bool usual = false;  ///< The one that is meant where none is named, as in the oldest case files.
  /// Somebody else's packer. It talks in pixels, and its user says what it can do.
  bool outside = false;
  bool rectangles = false;  ///< It is built in, takes rectangles and may rotate them.
  bool offline = false;     ///< It answers a sequence as a whole.
  std::int64_t grain = 1;   ///< It uses the largest multiple of this within the container.

  /// The general claims and its own, and the one of them that says that the budget is packed.
  std::shared_ptr<const Catalog> catalog = general::Claims::catalog();
  std::string packing_claim = "guarantee";
  std::string source{};  ///< For reports: where its claims come from, and what their symbols mean.
  Maker<std::unique_ptr<Observer>> observer{};

  Families families{};  ///< Without any, the general ones.
  /// Raise it with any change to what a seed and a case number stand for: the moves, the generator, the
  /// families or the search. Seed tokens of another version are refused.
  int generator_version = 3;

  Maker<std::unique_ptr<Narrator>> narrator{};
  /// The flag is false if the user chose no setting that has words, so that all may be proved.
  std::function<proof::Argument(const Subject&, bool words_chosen)> proof{};

  /// What it can do unless its user says more.
  [[nodiscard]] Capabilities capabilities() const { return {.rectangles = rectangles, .rotate = rectangles}; }
};

}  // namespace squarecheck
