// Reproducing a finding is what the printed commands are for.
#include <regex>

#include "adversaries/faults/planted_fault.hpp"
#include "cli/tests/program.hpp"
#include "properties/subject/words.hpp"
#include "properties/suite/holds.hpp"

namespace squarecheck::cli {
namespace {

class PrintedCommandProperty : public Program {
 protected:
  // Runs each `replay` that the output has, and gives how many there are.
  int replay_all(const std::string& output) const {
    const std::regex heading(R"(^(\S+) is refuted|^The packer misbehaved)");
    int commands = 0;
    std::string finding;
    std::istringstream lines(output);
    for (std::string line; std::getline(lines, line);) {
      if (std::smatch found; std::regex_search(line, found, heading))
        finding = found[1].matched ? found.str(1) + " is violated" : found.str(0);
      const std::size_t at = line.find("squarecheck replay ");
      if (at == std::string::npos) continue;
      const Ran again = sh(line.substr(at));
      RC_LOG() << line << '\n' << again.out << again.err;
      RC_ASSERT(again.code == 1);
      RC_ASSERT(again.out.find(finding) != std::string::npos);
      ++commands;
    }
    return commands;
  }
};

TEST_F(PrintedCommandProperty, RepeatsItsFinding) {
  std::vector<std::string> runs{"verify --set r1=0.67 --cases 900",
                                "verify --packer lanes --budget 0.6 --cases 90",
                                "verify --pixels 999 --claim lemma-8 --cases 200"};
  for (const PlantedFault& fault : host_faults()) {
    std::string flags = concat("verify --cases 60 --exec 'planted-adapter ", fault.name, "'");
    for (const auto& [key, value] : words_of(fault.subject))
      flags += key == "packer" ? "" : concat(" --", key, ' ', value);
    runs.push_back(concat(flags, " --claim ", fault.claim));
    if (!fault.subject.online()) continue;
    runs.push_back(flags + " --claim finds-room --sides 3..40");
    runs.push_back(flags + " --budget 1/2 --pixels 64x48");
  }
  EXPECT_TRUE(holds(
      "every command that a run prints repeats the finding above it",
      [&] {
        const std::string run = concat("rm -rf squarecheck-out; squarecheck ", *rc::gen::elementOf(runs),
                                       " --seed ", *rc::gen::noShrink(from_to(1, 1000)));
        const std::string output = sh(run).out;
        premise("a command is printed", replay_all(output) > 0);
        premise("a seed token comes with a trait",
                std::regex_search(output, std::regex("generated: .* --claim")));
      },
      100));
}

}  // namespace
}  // namespace squarecheck::cli
