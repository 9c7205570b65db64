// Sends events to a packer, takes its answers, and knows what is in place. It judges nothing.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "engine/driver/packer.hpp"

namespace squarecheck {

/// What becomes of a case once a piece is refused.
enum class AfterRefusal : std::uint8_t {
  stop,              ///< It ends, as it does in the papers.
  check_placements,  ///< It goes on, but the packer no longer owes any piece a place.
  go_on,
};

/// Thrown for a case that would pass the limits of `Driver::set_sheet_limits`.
struct SheetLeftOut {};

/// Runs one sequence after another on one packer. Not for use by two threads. Whoever wants to follow the
/// answers derives from it.
///
/// A packer behind a pipe is sent many events at once. Until `catch_up` or `finish`, the latest steps may
/// then lack their answers, and are taken to be placed.
class Driver {
 public:
  /// The sheet is that which it has until `start` gives it another.
  Driver(std::unique_ptr<Packer> packer, Size sheet, AfterRefusal after_refusal, bool online);
  Driver(Driver&&) = default;
  virtual ~Driver() = default;

  /// If it is `paced`, a slow packer may be spared the end of the sequence.
  void start(Size sheet, bool paced = true);
  /// Each does nothing once the sequence is over. The packer must take the piece or have the operation.
  void put(Size piece) {
    if (over_) return;
    Step& step = trace_.steps.emplace_back(piece);
    if (sends_ahead_) return await(step);
    packer_->answer(step);
    enter_piece(step);
  }
  /// False if the event is left out because it does not apply, such as freeing a piece that is not in place.
  bool send(const Event& event);
  /// Waits for every answer that is due.
  void catch_up() {
    if (answered_ < trace_.steps.size()) take_answers();
  }
  /// Ends the sequence. An offline packer gives its answers only now.
  void finish();

  /// All of it at once.
  void run(const TestCase& given, bool paced = false);
  /// Runs each case, and calls `visit` with its index while it is the finished one. Cases that begin alike
  /// are sent to a packer behind a pipe many at a time.
  void run_each(std::span<const TestCase> cases, const std::function<void(std::size_t)>& visit);

  /// What the packer has used so far, if that can be measured.
  [[nodiscard]] std::optional<Usage> usage() const { return packer_->usage(); }
  /// Drops the steps so far, for a sequence that has no end. The occupancy keeps what is in place, or else
  /// nothing, after which only pieces may be sent.
  void forget(bool keeps_places = true);

  /// What is to be reported is sent so, since that shows the packer to be online.
  void wait_for_each_answer() { sends_ahead_ = false; }
  void set_sheet_limits(std::optional<Range> sides) { sheet_limits_ = sides; }
  void set_after_refusal(AfterRefusal what) { after_refusal_ = what; }
  [[nodiscard]] AfterRefusal after_refusal() const { return after_refusal_; }
  [[nodiscard]] bool goes_on_after_refusals() const { return after_refusal_ != AfterRefusal::stop; }

  [[nodiscard]] bool over() const { return over_; }
  /// Whether the last piece was refused, or sent past the first page.
  [[nodiscard]] bool refused() const { return !steps().empty() && steps().back().turned_away(); }
  /// Of the pieces in place, and of one whose refusal ended the sequence.
  [[nodiscard]] Area area() const { return area_; }
  [[nodiscard]] const std::vector<Step>& steps() const { return trace_.steps; }
  /// After the steps that have been answered.
  [[nodiscard]] const Occupancy& occupancy() const;
  /// As it was at the start, and as it has grown since.
  [[nodiscard]] Size sheet() const { return trace_.sheet; }
  [[nodiscard]] Size current_sheet() const { return current_sheet_; }

 protected:
  virtual void on_start() {}
  /// With the area of the pieces up to this one, even if it was refused.
  virtual void on_piece(const Step& /*step*/, const Area& /*area*/) {}
  /// Comes before `on_piece` for a piece with notices. The occupancy has them, and the piece too.
  virtual void on_notices(const Step& /*step*/) {}
  virtual void on_operation(const Step& /*step*/) {}
  virtual void on_finish() {}

  /// Nothing more is sent, and any later answers are dropped.
  void end() { over_ = true; }
  [[nodiscard]] bool online() const { return online_; }
  [[nodiscard]] std::size_t answered() const { return answered_; }

  [[nodiscard]] const SheetSteps& trace() const { return trace_; }
  Packer& packer() { return *packer_; }

 private:
  void enter_piece(const Step& step) {
    if (step.unasked) return drop_the_rest();
    if (step.notices.empty()) {
      ++answered_;
      area_ += step.piece().area();
    } else {
      enter_notices(step);
    }
    on_piece(step, area_);
    if (!step.refused()) return;
    over_ = over_ || !goes_on_after_refusals();
    if (!over_) area_ = area_ - step.piece().area();
  }
  void enter_notices(const Step& step);
  void enter_operation(const Step& step);
  void enter_all();
  void drop_the_rest();
  void await(const Step& step);
  void take_answers();

  std::unique_ptr<Packer> packer_;
  AfterRefusal after_refusal_;
  bool online_;
  bool sends_ahead_;
  std::optional<Range> sheet_limits_;

  SheetSteps trace_;
  Size current_sheet_;
  bool over_ = false;
  std::size_t answered_ = 0;
  Area area_;
  Area awaited_area_;  // The part of it that has no answers yet.
  // It is brought up to date only when it is needed, and then holds so many of the steps.
  mutable Occupancy occupancy_;
  mutable std::size_t entered_ = 0;
};

}  // namespace squarecheck
