#include "engine/driver/supervisor.hpp"

#include <algorithm>

namespace squarecheck {
namespace {

constexpr Supervisor::Clock::time_point never = Supervisor::Clock::time_point::max();
std::atomic<Supervisor::Clock::time_point> interrupted_at = never;

}  // namespace

void Supervisor::interrupt() {
  Clock::time_point not_yet = never;
  interrupted_at.compare_exchange_strong(not_yet, Clock::now());
}

bool Supervisor::interrupted() { return interrupted_at.load() != never; }

Supervisor::Clock::time_point Supervisor::deadline() const {
  const std::chrono::seconds moment(shrinking() ? 1 : 2);
  return std::min(deadline_.load(), interrupted() ? interrupted_at.load() + moment : never);
}

Supervisor::Deadline::Deadline(Supervisor& supervisor, Clock::time_point end)
    : supervisor_(supervisor), outer_(supervisor.deadline_) {
  supervisor.deadline_ = std::min(outer_, end);
}

Supervisor::Shrinking::Shrinking(Supervisor& supervisor)
    : supervisor_(supervisor),
      earlier_(supervisor, supervisor.deadline_.load() - (supervisor.deadline_.load() - Clock::now()) / 3) {
  ++supervisor.shrinking_;
}

Supervisor::Shrinking::~Shrinking() {
  if (Clock::now() >= supervisor_.deadline() && !supervisor_.shrinking_ran_out_.exchange(true)) {
    supervisor_.on_note(concat(interrupted() ? "a signal came" : "the time ran out",
                               " while a case was shrunk; `replay --shrink` goes on from there"));
  }
  --supervisor_.shrinking_;
}

void Supervisor::note(const std::function<void(Notes&)>& change) {
  const std::scoped_lock lock(mutex_);
  change(notes_);
}

Supervisor::Notes Supervisor::notes() const {
  const std::scoped_lock lock(mutex_);
  return notes_;
}

std::vector<std::string> Supervisor::Notes::left_out() const {
  constexpr std::string_view too_slow = " left out as too slow. A longer --timeout allows more.";
  std::vector<std::string> sentences;
  if (shortest_cut_batch) {
    sentences.push_back(concat("Long batches were cut, to as few as ", *shortest_cut_batch,
                               " pieces, and the rest was", too_slow));
  }
  if (longest_repack)
    sentences.push_back(concat("Repacking more than ", *longest_repack, " pieces was", too_slow));
  if (cut_a_history) sentences.push_back(concat("The end of some long histories was", too_slow));
  if (ended_at_refusal)
    sentences.emplace_back("The packer stopped after a refusal, so the squares after that were left out.");
  return sentences;
}

}  // namespace squarecheck
