// Traits: the promises that some sound designs make and others do not.
#pragma once

#include <map>

#include "properties/general/general_claims.hpp"

namespace squarecheck {

/// Judges those that the card asks for, from a finished trace.
class TraitJudge {
 public:
  /// The packer is asked how a fresh sheet answers, which resets it.
  explicit TraitJudge(Packer& packer) : packer_(packer) {}
  void judge(const Trace& trace, Scorecard& card);

 private:
  void judge_space_returns(const Trace& trace, Scorecard& card);
  void judge_growth_is_usable(const Trace& trace, Scorecard& card);
  void judge_clear_is_fresh(const Trace& trace, Scorecard& card);
  bool fresh_sheet_takes(Size sheet, Size piece);
  const std::vector<Step>& fresh_answers(const TestCase& question);

  Packer& packer_;
  std::map<TestCase, std::vector<Step>> known_;  // Exhaustive runs ask the same again and again.
};

}  // namespace squarecheck
