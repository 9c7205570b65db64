// One target's libFuzzer processes, running in a campaign's folder.
#pragma once

#include <optional>
#include <vector>

#include "engine/pipe/process.hpp"
#include "fuzz/channel.hpp"
#include "fuzz/inputs.hpp"

namespace squarecheck::fuzz {

struct SessionPlan {
  Subject subject;
  std::filesystem::path programs{};  ///< Where the targets are.
  std::filesystem::path folder{};
  Target target = Target::recipes;
  const Claim* claim = nullptr;
  unsigned jobs = 1;
  std::optional<std::uint64_t> seed{};
};

std::string program_name(Target target);

/// The processes end when this object goes, or when our own process does. Throws std::system_error.
class Session {
 public:
  explicit Session(const SessionPlan& plan);

  /// Waits a moment. False if libFuzzer has ended by itself, which it does only after many crashes.
  bool running();
  /// Ends the processes. The counters stay.
  void stop() { process_.reset(); }
  [[nodiscard]] const Counters& counters() const { return *counters_; }

 private:
  std::shared_ptr<Counters> counters_;
  std::optional<Process> process_;
};

/// Inputs that violate a claim. They stay until the campaign has saved them as cases and removes them.
std::vector<std::filesystem::path> inbox(const std::filesystem::path& folder);
/// Inputs on which a target crashed, hung or failed its own check. One that was only slow is none.
std::vector<std::filesystem::path> artifacts(const std::filesystem::path& folder);

}  // namespace squarecheck::fuzz
