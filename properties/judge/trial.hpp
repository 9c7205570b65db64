// The one way through: every source of input sends its events to a Trial, which has them packed and judged.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "properties/judge/geometry.hpp"
#include "properties/judge/traits.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

/// Thrown for a case that would pass the limits of `Trial::set_sheet_limits`.
struct SheetLeftOut {};

/// Runs one sequence after another on one packer. Not for use by two threads.
///
/// A packer behind a pipe is sent many events at once. Until `catch_up` or `finish`, the latest steps may
/// then lack their answers, and are taken to be placed.
class Trial {
 public:
  Trial(const Subject& subject, ClaimSet claims);
  explicit Trial(const Subject& subject) : Trial(subject, subject.claims()) {}

  /// Another sheet is only for a subject whose sheet varies.
  void start() { start(usual_sheet_); }
  void start(Size sheet);
  /// Each does nothing once the trial is over. The subject must take the piece or have the operation.
  void put(Size piece);
  /// An event that does not apply, such as freeing a piece that is not in place, is left out.
  void send(const Event& event);

  /// Waits for every answer that is due.
  void catch_up();
  /// Ends the sequence: the checker has its turn, and the outcomes are final. A slow batch packer may be
  /// spared the end of it.
  void finish();
  /// All of it at once, however slow the packer is.
  void run(const TestCase& given);
  void run(const Events& events) { run({usual_sheet_, events}); }
  /// Runs each case, and calls `visit` with its index while it is the finished one. Cases that begin alike
  /// are sent to a packer behind a pipe many at a time.
  void run_each(std::span<const TestCase> cases, const std::function<void(std::size_t)>& visit);

  /// After `finish`: calls `visit`, then runs each refusal within the budget that the observer foresaw, so
  /// that the packer itself confirms it, and calls `visit` for each of those too.
  void visit_with_foreseen_refusals(const std::function<void()>& visit);

  /// A trial that keeps readings is one that will be reported, so it waits for each answer: that shows the
  /// packer to be online.
  void keep_readings(Keep which) { card_.keep = which; }
  /// Limits the squares that the "is packed" margins think of sending next.
  void set_foreseen(Groups groups) { now_.foreseen = aims_ != nullptr ? groups : 0; }
  void set_sheet_limits(std::optional<Range> sides) { sheet_limits_ = sides; }
  /// At first this is as the subject says.
  void set_after_refusal(AfterRefusal what) { after_refusal_ = what; }
  [[nodiscard]] bool goes_on_after_refusals() const { return after_refusal_ != AfterRefusal::stop; }

  /// A refusal may end a trial, and so does a packing that is too broken to go on with.
  [[nodiscard]] bool over() const { return over_; }
  /// Whether the last piece was refused, or sent past the first page.
  [[nodiscard]] bool refused() const;
  /// Of the pieces in place, and of one whose refusal ended the trial.
  [[nodiscard]] Area area() const { return now_.area + awaited_area_; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  /// After the steps that have been answered.
  [[nodiscard]] const Occupancy& occupancy() const;

  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] ClaimSet claims() const { return card_.claims; }
  /// As it was at the start, and as it has grown since.
  [[nodiscard]] Size sheet() const { return sheet_; }
  [[nodiscard]] Size current_sheet() const { return current_sheet_; }
  /// The length that size groups and bands are shares of.
  [[nodiscard]] Length side() const { return side_; }
  /// The greatest side of each band, falling.
  [[nodiscard]] const std::vector<Length>& bands() const { return bands_; }
  [[nodiscard]] const Observer* observer() const { return observer_.get(); }
  /// Null for a black box.
  [[nodiscard]] const Aims* aims() const { return aims_; }

  /// By index into the catalog's parts.
  [[nodiscard]] const std::vector<Outcome>& outcomes() const { return card_.outcomes; }
  [[nodiscard]] const std::vector<Reading>& readings() const { return card_.readings; }
  [[nodiscard]] const std::optional<Misplacement>& fault() const { return fault_; }
  [[nodiscard]] bool violates(const Claim& claim) const;
  /// The part with the claim's least margin, or null.
  [[nodiscard]] const Outcome* tightest(const Claim& claim) const;

  /// The first `count` events sent, or all.
  [[nodiscard]] TestCase sent(std::size_t count = ~std::size_t{0}) const;
  /// The sequence that reaches an outcome's least margin.
  [[nodiscard]] TestCase witness(const Outcome& outcome) const;

 private:
  void choose_bands();
  void ask(Step& step);
  void enter(const Step& step);
  [[nodiscard]] bool is_beyond_repair(const Step& step) const;
  void enter_operation();
  void judge_answered(const SheetSteps& answered);
  void judge();
  void judge_geometry();

  Subject subject_;
  std::unique_ptr<Packer> packer_;
  TraitJudge traits_{*packer_};
  std::unique_ptr<Observer> observer_;
  const Aims* aims_;
  Size usual_sheet_;
  AfterRefusal after_refusal_;
  bool online_;
  bool takes_ahead_;
  std::optional<Range> sheet_limits_;

  Size sheet_;
  Size current_sheet_;
  Length side_;
  std::vector<Length> bands_;
  Moment now_;
  Scorecard card_;

  bool over_ = false;
  std::vector<Step> steps_;
  std::size_t answered_ = 0;
  Area awaited_area_;
  mutable Occupancy occupancy_;  // It is brought up to date only when it is needed.
  std::optional<Misplacement> fault_;
};

}  // namespace squarecheck
