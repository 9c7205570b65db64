// Spreads numbered units of work over threads, and hands the results over in the order of their numbers.
// That order is what makes a run independent of the count of threads, and any moment of it a clean prefix.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace squarecheck {

template <class Result>
class OrderedPool {
 public:
  using Worker = std::function<Result(std::uint64_t unit)>;

  /// Runs the units 0 to `units` - 1. Each thread makes its own worker. `consume` and `keep_going` run on the
  /// calling thread; the second is asked several times a second, and once it says no, no further unit starts.
  /// An exception from a worker is thrown here when its unit's turn comes.
  void run(std::uint64_t units, unsigned jobs, const std::function<Worker()>& make_worker,
           const std::function<void(Result&)>& consume, const std::function<bool()>& keep_going) {
    end_ = units;
    window_ = std::uint64_t{jobs} * 256;
    Threads threads;
    try {
      for (unsigned i = 0; i < jobs && i < units; ++i) threads.all.emplace_back([&] { work(make_worker); });
      while (collect(consume)) {
        if (!keep_going()) stop();
      }
    } catch (...) {
      stop();
      throw;
    }
  }

  /// Set once no further unit will start. A worker may cut its unit short then.
  [[nodiscard]] const std::atomic<bool>& stopping() const { return stopping_; }

 private:
  // Some standard libraries have no std::jthread.
  struct Threads {
    std::vector<std::thread> all;
    ~Threads() {
      for (std::thread& thread : all) thread.join();
    }
  };

  struct Slot {
    std::optional<Result> result;
    std::exception_ptr error;
  };

  void work(const std::function<Worker()>& make_worker) {
    Worker worker;
    std::unique_lock lock(mutex_);
    while (true) {
      room_.wait(lock, [&] { return next_ >= end_ || next_ < consumed_ + window_; });
      if (next_ >= end_) return;
      const std::uint64_t unit = next_++;
      lock.unlock();
      Slot slot;
      try {
        if (!worker) worker = make_worker();
        slot.result = worker(unit);
      } catch (...) {
        slot.error = std::current_exception();
      }
      lock.lock();
      if (slot.error) end_ = std::min(end_, next_);
      done_.emplace(unit, std::move(slot));
      if (next_ >= end_ || done_.size() * 4 >= window_) ready_.notify_one();
    }
  }

  // False once every unit that was started has been consumed.
  bool collect(const std::function<void(Result&)>& consume) {
    std::unique_lock lock(mutex_);
    ready_.wait_for(lock, std::chrono::milliseconds(20));
    for (auto node = done_.extract(consumed_); node; node = done_.extract(++consumed_)) {
      lock.unlock();
      if (node.mapped().error) std::rethrow_exception(node.mapped().error);
      consume(*node.mapped().result);
      lock.lock();
    }
    room_.notify_all();
    return consumed_ < end_;
  }

  void stop() {
    const std::scoped_lock lock(mutex_);
    end_ = std::min(end_, next_);
    stopping_ = true;
    room_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable room_;
  std::condition_variable ready_;
  std::map<std::uint64_t, Slot> done_;
  std::uint64_t next_ = 0;
  std::uint64_t consumed_ = 0;
  std::uint64_t end_ = 0;
  std::uint64_t window_ = 0;  // How far the workers may run ahead, which keeps memory flat.
  std::atomic<bool> stopping_ = false;
};

}  // namespace squarecheck
