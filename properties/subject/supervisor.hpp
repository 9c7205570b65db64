// What a run and all the copies of its packer share: how much time is left, and what there is to tell the
// user.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace squarecheck {

/// Any thread may use it.
class Supervisor {
 public:
  using Clock = std::chrono::steady_clock;

  /// While this is set, answers are no longer wanted. Only a silence is waited out, since it may be a hang.
  std::atomic<bool> overdue = false;
  /// From then on, nothing is waited for.
  std::atomic<Clock::time_point> deadline = Clock::time_point::max();

  /// These get a remark for the user, and what a packer wrote to its standard error.
  std::function<void(const std::string&)> on_note = [](const std::string&) {};
  std::function<void(const std::string&)> on_stderr = [](const std::string&) {};

  /// While one of these lives, the packer's standard error is not passed on, and the deadline is earlier, to
  /// leave time for explaining the result.
  class Shrinking {
   public:
    explicit Shrinking(Supervisor& supervisor);
    Shrinking(const Shrinking&) = delete;
    Shrinking& operator=(const Shrinking&) = delete;
    ~Shrinking();

   private:
    Supervisor& supervisor_;
    Clock::time_point deadline_;
  };
  [[nodiscard]] bool shrinking() const { return shrinking_; }

  void note_cut_batch(std::size_t pieces);
  void note_end_at_refusal();
  /// The deadline came in a long silence, which may or may not have been a hang.
  void note_silence(const std::string& words);

  /// What the packer kept the run from trying, in sentences.
  [[nodiscard]] std::vector<std::string> left_out() const;
  [[nodiscard]] std::string silence() const;

 private:
  std::atomic<bool> shrinking_ = false;
  std::atomic<bool> shrinking_ran_out_ = false;
  mutable std::mutex mutex_;
  std::optional<std::size_t> shortest_cut_;
  bool ended_at_refusal_ = false;
  std::string silence_;
};

}  // namespace squarecheck
