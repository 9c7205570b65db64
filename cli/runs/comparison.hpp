// The result of `compare`, in each form.
#pragma once

#include "adversaries/compare/answers.hpp"
#include "adversaries/compare/fills.hpp"
#include "adversaries/compare/worst.hpp"
#include "cli/output/finding.hpp"
#include "cli/output/result.hpp"

namespace squarecheck::cli {

inline constexpr std::array<std::string_view, 2> side_names{"the new packer", "the other packer"};

struct SavedCase {
  fs::path path;
  std::array<std::string, 2> replays;  ///< The command for each packer.
};

class Comparison final : public Result {
 public:
  explicit Comparison(Pair both) : sides(std::move(both)) {}

  [[nodiscard]] std::string text() const override;
  [[nodiscard]] std::string notes() const override;
  [[nodiscard]] std::string json() const override;
  [[nodiscard]] std::string csv() const override;
  [[nodiscard]] JunitSuite junit() const override;
  [[nodiscard]] std::string report() const override;
  [[nodiscard]] std::string svg() const override;

  Pair sides;
  std::string title;  ///< The new packer, and what both are sent.
  std::array<std::vector<Finding>, 2> findings;
  bool must_be_same = false;
  bool must_be_no_worse = false;
  AnswersCompared answers;
  std::vector<FillsCompared> workloads;
  std::optional<WorstCase> worst;
  SavedCase saved_difference, saved_worst;

 private:
  [[nodiscard]] std::string answers_text() const;
  [[nodiscard]] std::string worst_text() const;
};

}  // namespace squarecheck::cli
