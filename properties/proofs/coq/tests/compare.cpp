// `compare_with_lanes COMMAND` sends the lanes packer and a command of the square protocol the same generated
// cases. It exits with 1 if any answer differs.
#include <iostream>
#include <span>

#include "adversaries/generators/generator.hpp"
#include "adversaries/lanes/descriptor.hpp"
#include "engine/pipe/line_packer.hpp"
#include "properties/proofs/comparison.hpp"

int main(int count, char** words) try {
  using namespace squarecheck;
  const std::span arguments(words, static_cast<std::size_t>(count));
  if (arguments.size() != 2) throw std::invalid_argument("usage: compare_with_lanes COMMAND");
  const auto adapter = std::make_shared<Adapter>(arguments[1], std::chrono::minutes(1));
  const auto outside = [&](const Subject& subject) {
    std::unique_ptr<Packer> packer = make_line_packer(adapter, subject, subject.supervisor);
    packer->reset(subject.sheet());
    return packer;
  };
  const auto [answers, difference] =
      proof::compare_with_model(Subject(lanes::descriptor()), outside, play_generated, 1);
  if (!difference.empty()) {
    std::cout << "The C++ packer differs: " << difference << ".\n";
    return 1;
  }
  std::cout << "The C++ packer agrees on all " << answers << " answers.\n";
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
