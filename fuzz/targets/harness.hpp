// What the libFuzzer targets share. Alone, a target aborts on a finding, as libFuzzer expects. In a campaign
// it leaves the input in the inbox and goes on.
#pragma once

#include <string_view>

#include "fuzz/channel.hpp"
#include "fuzz/inputs.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace squarecheck::fuzz {

class Harness {
 public:
  /// Reads the environment on its first use.
  static Harness& instance();

  [[nodiscard]] const Subject& subject() const { return subject_; }
  /// The claims to judge: the one that was asked for, or all.
  [[nodiscard]] ClaimSet claims() const;
  [[nodiscard]] const Claim* claim() const { return claim_; }

  /// Counts a finished trial and the refusals that it foresaw, and reports what they violate.
  void judge(Trial& trial, Target target, Bytes input);
  /// Counts a run of a target that checks itself, and aborts if `fault` is not empty.
  void require_no(std::string_view fault);

 private:
  Harness();
  void report(std::size_t part, std::size_t squares, Target target, Bytes input);

  Subject subject_;
  const Claim* claim_ = nullptr;
  bool in_campaign_ = false;
  std::shared_ptr<Counters> counters_ = std::make_shared<Counters>();
  std::vector<bool> reported_ = std::vector<bool>(most_parts);
};

/// libFuzzer's own mutations, on all but the tag.
std::size_t mutate_tagged(Target target, std::uint8_t* data, std::size_t size, std::size_t max_size);

}  // namespace squarecheck::fuzz
