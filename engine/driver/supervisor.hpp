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

#include "engine/driver/misbehaviour.hpp"

namespace squarecheck {

/// Thrown out of work whose result is no longer wanted, because time is up.
struct Abandoned {};

/// Any thread may use it.
class Supervisor {
 public:
  using Clock = std::chrono::steady_clock;

  /// Leaves every run of this process a moment to say what it has. A signal handler may call it.
  static void interrupt();
  [[nodiscard]] static bool interrupted();

  /// From then on, nothing is waited for.
  [[nodiscard]] Clock::time_point deadline() const;

  /// Holds while it lives, unless an earlier one does.
  class Deadline {
   public:
    Deadline(Supervisor& supervisor, Clock::time_point end);
    Deadline(const Deadline&) = delete;
    Deadline& operator=(const Deadline&) = delete;
    ~Deadline() { supervisor_.deadline_ = outer_; }

   private:
    Supervisor& supervisor_;
    Clock::time_point outer_;
  };

  /// While one of these lives, the packer's standard error is not passed on, and the deadline is earlier, to
  /// leave time for explaining the result.
  class Shrinking {
   public:
    explicit Shrinking(Supervisor& supervisor);
    ~Shrinking();

   private:
    Supervisor& supervisor_;
    Deadline earlier_;
  };
  [[nodiscard]] bool shrinking() const { return shrinking_ > 0; }

  /// Once `begin` is called, and while this lives, answers are no longer wanted. Only a silence is waited
  /// out, since it may be a hang.
  class Stopping {
   public:
    explicit Stopping(Supervisor& supervisor) : supervisor_(supervisor) {}
    Stopping(const Stopping&) = delete;
    Stopping& operator=(const Stopping&) = delete;
    ~Stopping() { supervisor_.stopping_ = false; }
    void begin() { supervisor_.stopping_ = true; }

   private:
    Supervisor& supervisor_;
  };
  [[nodiscard]] bool stopping() const { return stopping_; }

  /// How long a packer may take over one long history, before the rest of that is left out.
  std::chrono::milliseconds patience{2500};

  /// These get a remark for the user, and what a packer wrote to its standard error.
  std::function<void(const std::string&)> on_note = [](const std::string&) {};
  std::function<void(const std::string&)> on_stderr = [](const std::string&) {};

  struct Notes {
    std::optional<std::size_t> shortest_cut_batch;
    std::optional<std::size_t> longest_repack;  ///< If longer ones were left out.
    bool ended_at_refusal = false;
    bool cut_a_history = false;
    std::string silence;  ///< The deadline came in a long one, which may or may not have been a hang.
    std::optional<Misbehaviour> unconfirmed;  ///< It happened, but not when all was sent again.

    /// What the packer kept the run from trying, in sentences.
    [[nodiscard]] std::vector<std::string> left_out() const;
  };
  void note(const std::function<void(Notes&)>& change);
  [[nodiscard]] Notes notes() const;

 private:
  std::atomic<Clock::time_point> deadline_ = Clock::time_point::max();
  std::atomic<bool> stopping_ = false;
  std::atomic<int> shrinking_ = 0;
  std::atomic<bool> shrinking_ran_out_ = false;
  mutable std::mutex mutex_;
  Notes notes_;
};

}  // namespace squarecheck
