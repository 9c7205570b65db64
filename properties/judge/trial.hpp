// The one way through: every source of input sends its events to a Trial, which has them packed and judged.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "properties/judge/geometry.hpp"
#include "properties/subject/subject.hpp"

namespace squarecheck {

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
  /// Sends a piece that the subject takes. Does nothing once the trial is over.
  void put(Size piece) {
    if (over_) return;
    if (subject_.terms.free) pieces_.push_back({steps_.size(), false});
    send(piece.width, piece.height);
  }
  /// Does nothing unless the piece is in place.
  void free(std::size_t piece);
  /// Waits for every answer that is due.
  void catch_up();
  /// Ends the sequence: the checker has its turn, and the outcomes are final. A slow batch packer may be
  /// spared the end of it.
  void finish();
  /// All of it at once, however slow the packer is.
  void run(const Case& given);
  void run(const Events& events) { run({usual_sheet_, events}); }

  /// After `finish`: calls `visit`, then runs each refusal within the budget that the observer foresaw, so
  /// that the packer itself confirms it, and calls `visit` for each of those too.
  void visit_with_sequels(const std::function<void()>& visit);

  /// A trial that keeps readings is one that will be reported, so it waits for each answer: that shows the
  /// packer to be online.
  void keep_readings(Keep which) { card_.keep = which; }
  /// Limits the squares that the "is packed" margins think of sending next.
  void set_menu(Groups menu) { now_.menu = aims_ != nullptr ? menu : 0; }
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
  /// The numbers of the pieces in place, in rising order, and the step of each. Only for a subject that
  /// frees.
  [[nodiscard]] std::vector<std::size_t> pieces_in_place() const;
  [[nodiscard]] const Step& step_of(std::size_t piece) const { return steps_[pieces_[piece].step]; }
  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] ClaimSet claims() const { return card_.claims; }
  [[nodiscard]] Size sheet() const { return sheet_; }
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
  /// Its indices are those of steps.
  [[nodiscard]] const std::optional<checker::Fault>& fault() const { return fault_; }
  [[nodiscard]] bool violates(const Claim& claim) const;
  /// The part with the claim's least margin, or null.
  [[nodiscard]] const Outcome* tightest(const Claim& claim) const;

  /// The first `count` events sent, or all.
  [[nodiscard]] Case sent(std::size_t count = ~std::size_t{0}) const;
  /// The sequence that reaches an outcome's least margin.
  [[nodiscard]] Case witness(const Outcome& outcome) const;

 private:
  struct Piece {
    std::size_t step;
    bool freed;
  };

  void choose_bands();
  // An Event would come through the stack, in two stores and one load, which stalls the processor.
  void send(Length width, Length height);
  void enter(const Step& step);
  void judge();
  void judge_geometry();

  Subject subject_;
  std::unique_ptr<Packer> packer_;
  std::unique_ptr<Observer> observer_;
  const Aims* aims_;
  Size usual_sheet_;
  AfterRefusal after_refusal_;
  bool online_;
  bool takes_ahead_;

  Size sheet_;
  Length side_;
  std::vector<Length> bands_;
  Moment now_;
  Scorecard card_;
  std::size_t first_judged_ = 0, end_of_judged_ = 0;  // No outcome outside these is ever entered.
  bool over_ = false;
  std::vector<Step> steps_;
  std::size_t answered_ = 0;
  Area awaited_area_;
  std::vector<Piece> pieces_;
  GeometryJudge geometry_;
  std::optional<checker::Fault> fault_;
};

}  // namespace squarecheck
