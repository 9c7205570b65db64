// What a fuzzing campaign has done so far, as the file `campaign.json`. docs/files.md gives the format.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cli/output/files.hpp"
#include "fuzz/channel.hpp"
#include "fuzz/inputs.hpp"

namespace squarecheck::cli {

struct Campaign {
  struct TargetTotals {
    std::uint64_t runs = 0;
    std::uint64_t squares = 0;
    std::uint64_t milliseconds = 0;
  };
  /// All violations of one part of a claim are one finding.
  struct PartTotals {
    std::uint64_t exercised = 0;
    std::uint64_t violations = 0;
    std::string file;  ///< The name of its case file in `findings`, if it has one.
  };

  explicit Campaign(Subject about) : subject(std::move(about)), parts(subject.catalog().parts().size()) {}

  Subject subject;
  std::array<TargetTotals, fuzz::target_names.size()> targets{};
  std::vector<PartTotals> parts;

  void add(fuzz::Target target, const fuzz::Counters& counters, std::chrono::milliseconds time);
};

void save_campaign(const Campaign& campaign, const fs::path& folder);
/// Whether the folder holds a readable campaign about this subject.
bool holds_campaign(const fs::path& folder, const Subject& subject);
/// A fresh one if the folder has none. Throws InputError if it has one about another subject.
Campaign open_campaign(const Subject& subject, const fs::path& folder);

}  // namespace squarecheck::cli
