#include "properties/subject/supervisor.hpp"

namespace squarecheck {

Supervisor::Shrinking::Shrinking(Supervisor& supervisor)
    : supervisor_(supervisor), deadline_(supervisor.deadline) {
  supervisor.shrinking_ = true;
  supervisor.deadline = deadline_ - (deadline_ - Clock::now()) / 3;
}

Supervisor::Shrinking::~Shrinking() {
  if (Clock::now() >= supervisor_.deadline.load() && !supervisor_.shrinking_ran_out_.exchange(true))
    supervisor_.on_note("the time ran out while a case was shrunk; `replay --shrink` goes on from there");
  supervisor_.shrinking_ = false;
  supervisor_.deadline = deadline_;
}

void Supervisor::note_cut_batch(std::size_t pieces) {
  const std::scoped_lock lock(mutex_);
  shortest_cut_ = std::min(pieces, shortest_cut_.value_or(pieces));
}

void Supervisor::note_end_at_refusal() {
  const std::scoped_lock lock(mutex_);
  ended_at_refusal_ = true;
}

void Supervisor::note_silence(const std::string& words) {
  const std::scoped_lock lock(mutex_);
  silence_ = words;
}

std::vector<std::string> Supervisor::left_out() const {
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> sentences;
  if (shortest_cut_) {
    sentences.push_back("Long batches were cut, to as few as " + std::to_string(*shortest_cut_) +
                        " pieces, and the rest was left out as too slow. A longer --timeout allows more.");
  }
  if (ended_at_refusal_)
    sentences.emplace_back("The packer stopped after a refusal, so the squares after that were left out.");
  return sentences;
}

std::string Supervisor::silence() const {
  const std::scoped_lock lock(mutex_);
  return silence_;
}

}  // namespace squarecheck
