// A hand-built family of sequences, aimed at one case of one proof.
#pragma once

#include <string_view>

#include "adversaries/generators/player.hpp"
#include "properties/brubach/observer.hpp"

namespace squarecheck::brubach::families {

struct Parameters {
  Length eps;              ///< By how much a border or a gap is missed.
  std::size_t size_class;  ///< From 1. A family without very small squares takes it as a count.
};

/// Moves that the families share, in the paper's words.
class Script {
 public:
  Script(Player& sender, const Parameters& parameters)
      : player(sender),
        book(ledger_of(*sender.trial().observer())),
        eps(parameters.eps),
        k(parameters.size_class) {}

  [[nodiscard]] Length least(std::size_t band) const { return player.floor(band) + eps; }
  [[nodiscard]] Length least_small() const { return least(band::small); }
  [[nodiscard]] Length least_medium() const { return least(band::medium); }
  [[nodiscard]] Length least_of_class(std::size_t size_class) const {
    return least(band::small + size_class);
  }

  void send(Length side, std::size_t times = 1) const {
    for (; times > 0 && player.send(side); --times) {
    }
  }

  template <class Condition>
  void send_while(Length side, Condition condition) const {
    while (condition() && player.send(side)) {
    }
  }

  /// Closes the class's open column with equal squares, as many and as small as can be.
  void close_column(std::size_t size_class) const {
    if (size_class >= book.layout().classes()) return;
    const Length gap = book.column_gap(size_class);
    const Length least_side = least_of_class(size_class);
    const Length side = std::max(least_side, gap / (gap.units / least_side.units + 1) + eps);
    const std::int64_t closed = book.size_class(size_class).closed_columns;
    send_while(side, [&] { return book.size_class(size_class).closed_columns == closed; });
  }

  /// Sends least small squares until p1 and p2 have closed, or one more would close them.
  void fill_bottom(bool close) const {
    const auto room = [&] { return std::max(book.gap(Shelf::p1), book.gap(Shelf::p2)) >= least_small(); };
    send_while(least_small(), [&] { return !book.closed().bottom_to_strips && (close || room()); });
  }

  Player& player;
  const Ledger& book;
  Length eps;
  std::size_t k;
};

struct Family {
  std::string_view name;
  std::string_view claim;  ///< The claim that it presses hardest.
  std::string_view aim;
  void (*play)(const Script& s);
};

}  // namespace squarecheck::brubach::families
