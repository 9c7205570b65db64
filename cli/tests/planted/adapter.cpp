// `planted-adapter NAME` is the planted host of that name, behind the line protocol.
#include <iostream>

#include "adversaries/faults/planted_fault.hpp"
#include "engine/pipe/protocol.hpp"

namespace squarecheck {
namespace {

void print(std::span<const Answer> answers) {
  for (const Answer& answer : answers) std::cout << answer_line(answer) << '\n';
}

void serve(const Subject& subject) {
  const Protocol protocol{subject.only_squares(), subject.capabilities};
  const std::unique_ptr<Packer> packer = subject.make_packer();
  std::vector<TestCase> read;
  std::vector<Step> batch;
  Occupancy occupancy;
  for (std::string line; std::getline(std::cin, line);) {
    protocol.read_request(line, read);
    if (line.starts_with("new")) {
      read = {read.back()};
      packer->reset(read[0].sheet);
      occupancy.reset(read[0].sheet);
    } else if (line == "pack") {
      packer->settle(batch);
      for (Step& step : std::exchange(batch, {})) print(step.answers());
    } else if (subject.capabilities.batch) {
      packer->answer(batch.emplace_back(read[0].events.back()));
    } else {
      Step step(read[0].events.back());
      step.prepare(occupancy);
      packer->answer(step);
      step.enter_into(occupancy);
      for (const Notice& notice : step.notices) std::cout << notice_line(notice) << '\n';
      if (occupancy.steps() % 4096 == 0) {
        occupancy.forget();
        packer->forget();
      }
      print(step.answers());
    }
    read[0].events.clear();
    if (std::cin.rdbuf()->in_avail() == 0) std::cout.flush();
  }
}

}  // namespace
}  // namespace squarecheck

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  for (const auto& hosts :
       {squarecheck::host_faults(), squarecheck::sound_hosts(), squarecheck::ageing_hosts()}) {
    for (const squarecheck::PlantedFault& host : hosts) {
      if (argc != 2 || host.name != argv[1]) continue;
      squarecheck::serve(host.subject);
      return 0;
    }
  }
  return 2;
}
