// Every short sequence of events on a few small sheets, by number.
#pragma once

#include <map>

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// The four least sides of a sheet on which the subject is owed a place for some piece.
Range least_sheets(const Subject& subject);

/// Shorter sequences come first, and sequences that begin alike are neighbours. The numbers do not depend on
/// any answer, so an event that turns out not to apply is left out when its sequence is run.
///
/// A piece's sides run to one past the sheet's, where the subject takes such pieces.
class Exhaustive {
 public:
  static constexpr std::size_t most_sheets = 1024;
  static constexpr std::size_t most_events = 32;

  /// `sides` counts if the subject's sheet varies, and also bounds growth. A fixed sheet may grow by one unit
  /// at a time. It stops before the first length at which there would be more than `most` sequences in all.
  /// Throws BadValue for too many sheets.
  Exhaustive(const Subject& subject, Range sides, std::size_t longest, std::uint64_t most);
  Exhaustive(const Exhaustive&) = delete;
  Exhaustive& operator=(const Exhaustive&) = delete;

  [[nodiscard]] std::size_t longest() const { return lengths_.size(); }
  [[nodiscard]] std::uint64_t count() const { return count_; }
  [[nodiscard]] TestCase operator[](std::uint64_t number) const;

  /// The greatest length up to which these counts of sequences, by length from 1, leave none out.
  [[nodiscard]] std::size_t reach(std::span<const std::uint64_t> tried) const;
  /// Such as `every sequence of up to 4 events on sheets up to 4x4`.
  [[nodiscard]] std::string statement(std::size_t length) const;

 private:
  // The pieces that a sheet is sent: those listed, or else those between two sizes.
  struct Pieces {
    std::vector<Size> listed;
    Length least;
    Size greatest;
    bool squares = false;

    [[nodiscard]] Int128 count() const;
    [[nodiscard]] Size operator[](std::uint64_t number) const;
  };
  // All the ways to go on from some prefix for some count of events.
  struct Node {
    Size sheet;
    Pieces pieces;
    const Node* after_a_piece = nullptr;
    std::vector<std::pair<Event, const Node*>> operations;
    std::uint64_t count = 1;
  };
  struct OfOneLength {
    std::vector<const Node*> sheets;
    std::uint64_t count = 0;
  };

  [[nodiscard]] Pieces pieces_on(Size sheet) const;
  const Node& node(Prefix prefix, std::size_t events);

  Subject subject_;
  Range sides_;
  std::uint64_t most_;
  std::map<std::tuple<Size, std::uint64_t, std::size_t>, Node> nodes_;
  std::vector<OfOneLength> lengths_;
  std::uint64_t count_ = 0;
};

}  // namespace squarecheck
