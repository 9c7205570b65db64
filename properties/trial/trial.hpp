// The one way through: every source of input sends its events to a Trial, which is a driver and its judges.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Once a sequence is finished, the checker has had its turn and the outcomes are final. A packing that is
/// too broken to go on with ends its sequence.
class Trial final : public Driver {
 public:
  Trial(const Subject& subject, ClaimSet claims);
  explicit Trial(const Subject& subject) : Trial(subject, subject.claims()) {}

  /// Another sheet than the usual one is only for a subject whose sheet varies.
  using Driver::run;
  using Driver::start;
  void start() { start(usual_sheet_); }
  void run(const Events& events) { run({usual_sheet_, events}); }

  /// After `finish`: calls `visit`, then runs each refusal within the budget that the observer foresaw, so
  /// that the packer itself confirms it, and calls `visit` for each of those too.
  void visit_with_foreseen_refusals(const std::function<void()>& visit);

  void keep_judgements(Keep which) { card_.keep = which; }
  /// Limits the squares that the "is packed" margins think of sending next.
  void set_foreseen(Groups groups) { now_.foreseen = aims_ != nullptr ? groups : 0; }

  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] ClaimSet claims() const { return card_.claims; }

  /// The length that size groups are shares of.
  [[nodiscard]] Length side() const { return side_; }

  [[nodiscard]] const Observer* observer() const { return observer_.get(); }
  /// Null for a black box.
  [[nodiscard]] const Aims* aims() const { return aims_; }

  /// By index into the catalog's parts.
  [[nodiscard]] const std::vector<Outcome>& outcomes() const { return card_.outcomes; }
  [[nodiscard]] const std::vector<Judgement>& judgements() const { return card_.judgements; }
  [[nodiscard]] const std::optional<Misplacement>& fault() const { return fault_; }
  [[nodiscard]] bool violates(const Claim& claim) const;
  /// The part with the claim's least margin, or null.
  [[nodiscard]] const Outcome* tightest(const Claim& claim) const;

  /// The first `count` events sent, or all.
  [[nodiscard]] TestCase sent(std::size_t count = ~std::size_t{0}) const;
  /// The sequence that reaches an outcome's least margin.
  [[nodiscard]] TestCase witness(const Outcome& outcome) const;

 private:
  void on_start() override;
  void on_piece(const Step& step, const Area& area) override;
  void on_notices(const Step& step) override { on_operation(step); }
  void on_operation(const Step& step) override;
  void on_finish() override;
  [[nodiscard]] Length side_of(Size sheet) const {
    return subject_.capabilities.rectangles ? sheet.longer() : sheet.shorter();
  }

  Subject subject_;
  FreshSheets fresh_{packer()};
  std::unique_ptr<Observer> observer_;
  const Aims* aims_;
  Size usual_sheet_;

  Length side_;

  Area most_area_;  // That a sound packer can have placed.
  Moment now_;
  Scorecard card_;
  std::vector<std::size_t> judged_parts_;
  std::optional<Misplacement> fault_;
};

}  // namespace squarecheck
