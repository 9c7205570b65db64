#include "adversaries/search/remembering.hpp"

#include <map>
#include <utility>

namespace squarecheck {
namespace {

constexpr std::size_t most_answers = 200'000;

class Remembering final : public Packer {
 public:
  explicit Remembering(std::unique_ptr<Packer> inner) : inner_(std::move(inner)) {}

  void reset() override {
    if (answers_.size() > most_answers) answers_.clear();
    recalled_.clear();
    node_ = 0;
    live_ = false;
  }

  Step put(Length side) override {
    auto known = answers_.find({node_, side});
    if (known == answers_.end()) {
      if (!live_) catch_up();
      const Answer answer{inner_->put(side), answers_.size() + 1};
      known = answers_.emplace(std::pair(node_, side), answer).first;
    } else {
      recalled_.push_back(known->second.step);
    }
    node_ = known->second.node;
    return known->second.step;
  }

  void settle(std::span<Step> steps) override {
    if (live_) inner_->settle(steps);
  }

 private:
  struct Answer {
    Step step;
    std::size_t node;  // Stands for the sequence that ends with this step.
  };

  void catch_up() {
    inner_->reset();
    Sides sent;
    for (const Step& before : recalled_) {
      sent.push_back(before.side);
      if (inner_->put(before.side).at == before.at) continue;
      throw Misbehaviour("unrepeatable",
                         "it answered the last side differently when this sequence was sent again", sent);
    }
    live_ = true;
  }

  std::unique_ptr<Packer> inner_;
  std::map<std::pair<std::size_t, Length>, Answer> answers_;  // A tree of sequences, whose root is node 0.
  std::vector<Step> recalled_;
  std::size_t node_ = 0;
  bool live_ = false;  // The packer has been sent the whole of the present sequence.
};

}  // namespace

Subject remembering(const Subject& subject) {
  Subject wrapped = subject;
  wrapped.maker = [subject] { return std::make_unique<Remembering>(subject.make_packer()); };
  return wrapped;
}

}  // namespace squarecheck
