// The one way through: every source of input sends its squares to a Trial, which has them packed and judged.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "checker/checker.hpp"
#include "properties/claims/catalog.hpp"
#include "properties/claims/ledger.hpp"
#include "properties/judge/outcome.hpp"
#include "properties/subject.hpp"

namespace squarecheck {

inline checker::Box box_of(const Step& step) {
  return {step.at.x.units, step.at.y.units, step.side.units, step.side.units};
}

/// Runs one sequence after another on one packer. Not for use by two threads.
class Trial {
 public:
  Trial(const Subject& subject, ClaimSet claims);
  explicit Trial(const Subject& subject) : Trial(subject, claims_about(subject)) {}

  void start();
  /// Sends a square whose side is from one grid unit to the container's. Does nothing once the trial is over.
  void put(Length side);
  /// Ends the sequence: the checker has its turn, and the outcomes are final.
  void finish();
  /// All three at once.
  void run(std::span<const Length> sides);

  /// After `finish`: calls `visit`, then runs each refusal within the budget that the ledger foresaw, so that
  /// the packer itself confirms it, and calls `visit` for each of those too.
  void visit_with_sequels(const std::function<void()>& visit);

  /// Which judgements `readings()` holds from now on.
  enum class Keep : std::uint8_t { nothing, first_violations, everything };
  void keep_readings(Keep which) { keep_ = which; }

  /// Limits the squares that the "is packed" margins think of sending next.
  void set_menu(Groups menu) { menu_ = menu; }

  /// A refusal ends a trial, and so does a packing that is too broken to go on with.
  [[nodiscard]] bool over() const { return over_; }
  [[nodiscard]] bool refused() const { return !steps_.empty() && !steps_.back().at; }
  /// Of all squares sent, a refused one included.
  [[nodiscard]] Area area() const { return area_; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] const Subject& subject() const { return subject_; }
  [[nodiscard]] ClaimSet claims() const { return claims_; }
  [[nodiscard]] Length side() const { return side_; }
  [[nodiscard]] bool online() const { return packer_->online(); }
  /// For a packer other than Brubach's it stays empty, and its classes are only a scale of sizes.
  [[nodiscard]] const Ledger& ledger() const { return ledger_; }
  [[nodiscard]] bool has_ledger() const { return has_ledger_; }

  /// By index into `all_parts()`.
  [[nodiscard]] const std::vector<Outcome>& outcomes() const { return outcomes_; }
  [[nodiscard]] const std::vector<Reading>& readings() const { return readings_; }
  [[nodiscard]] const std::optional<checker::Fault>& fault() const { return fault_; }
  [[nodiscard]] bool violates(const Claim& claim) const;
  /// The part with the claim's least margin, or null.
  [[nodiscard]] const Outcome* tightest(const Claim& claim) const;

  /// The first `count` sides sent, or all.
  [[nodiscard]] Sides sides(std::size_t count = ~std::size_t{0}) const;
  /// The sequence that reaches an outcome's least margin.
  [[nodiscard]] Sides witness(const Outcome& outcome) const;

 private:
  template <class C, bool keep>
  class Sink;
  template <class C, bool keep = true, class Judge>
  void with_sink(Judge judge);
  template <bool keep>
  void judge_step(const Step& step);
  void judge_geometry();
  void judge_guarantee();

  Subject subject_;
  std::unique_ptr<Packer> packer_;
  Ledger ledger_;
  ClaimSet claims_;
  Groups menu_ = group::all;
  Length side_;
  Area whole_;
  Area budget_;
  bool has_ledger_;
  Keep keep_ = Keep::nothing;

  bool over_ = false;
  Area area_;
  Groups sent_ = 0;
  std::size_t judged_after_ = 0;
  std::vector<Step> steps_;
  std::vector<checker::Box> boxes_;
  std::vector<Outcome> outcomes_;
  std::vector<Reading> readings_;
  std::optional<checker::Fault> fault_;
};

}  // namespace squarecheck
