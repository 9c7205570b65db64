// Every way in which a run can end, crossed with every way in which that is told.
#include <map>
#include <squarecheck/gtest.hpp>

#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

// Puts the first piece at the origin. `second` answers for a second piece, where there is room for both.
template <std::optional<Corner> (*second)()>
struct TwoPieces {
  explicit TwoPieces(std::int64_t /*side*/) {}
  std::optional<Corner> place(std::int64_t side) {
    if (side > 2048) return std::nullopt;
    return ++pieces == 1 ? Corner{} : pieces == 2 ? second() : std::nullopt;
  }
  int pieces = 0;
};

std::optional<Corner> apart() { return Corner{2048, 0}; }
std::optional<Corner> on_top() { return Corner{}; }
std::optional<Corner> thrown() { throw std::logic_error("broken"); }

struct NoPieces {
  explicit NoPieces(std::int64_t /*side*/) {}
  static std::optional<Corner> place(std::int64_t /*side*/) { return std::nullopt; }
};

template <class P>
std::string in_process() {
  const TestPlan plan{.cases = 60};
  const std::optional<Counterexample> found = find_counterexample<P>(std::nullopt, plan);
  EXPECT_EQ(static_cast<bool>(places_validly<P>(plan)), !found);
  if (!found || found->undecided) return found ? "undecided" : "passed";
  return replay<P>(found->case_file) ? "failed" : "failed, but passes its replay";
}

struct Way {
  std::string name;
  std::string verdict;
  std::string second_piece;           // What the packer does for it, in the shell.
  std::string (*in_cpp)() = nullptr;  // Null if a C++ type cannot end a run so.
  std::string before{};               // Runs before the program, in its shell.
  std::string extent = "--cases 60";
};

void PrintTo(const Way& way, std::ostream* out) { *out << way.name; }

const std::string apart_in_sh = "echo 2048 0";

const std::vector<Way> ways{
    {"clean", "passed", apart_in_sh, in_process<TwoPieces<apart>>},
    {"violation", "failed", "echo 0 0", in_process<TwoPieces<on_top>>},
    {"crash", "failed", "exit 5", in_process<TwoPieces<thrown>>},
    {"hang", "failed", "sleep 1000"},
    {"rubbish", "failed", "echo oops"},
    {"flood", "failed", "yes '2048 0'"},
    {"unrepeatable", "failed", "echo 2048 $((turn += 1))"},
    {"nothing_exercised", "undecided", "", in_process<NoPieces>, "touch refuse;"},
    {"signal", "undecided", "[ $((turn += 1)) != 30 ] || kill -TERM $(cat pid); " + apart_in_sh, nullptr, "",
     "--seconds 1000"},
    {"full_disk", "error", apart_in_sh, nullptr, "ulimit -f 0;"},
};

bool has(const std::string& text, const char* words) { return text.find(words) != std::string::npos; }

std::string of_code(const Ran& ran) {
  return std::array{"passed", "failed", "error", "undecided"}.at(static_cast<std::size_t>(ran.code));
}
std::string of_text(const std::string& text) {
  if (has(text, ": nothing unexpected.")) return "passed";
  if (has(text, ": something unexpected was found.")) return "failed";
  return has(text, ": undecided, since") ? "undecided" : has(text, "could not be written") ? "error" : text;
}
std::string of_csv(const std::string& text) {
  if (has(text, ",refuted,")) return "failed";
  return has(text, ",undecided,") || has(text, ",unexercised,") ? "undecided"
         : has(text, ",holds,")                                 ? "passed"
                                                                : text;
}
std::string of_junit(const std::string& text) {
  if (has(text, "<error message=\"error")) return "error";
  if (has(text, "<failure")) return "failed";
  return has(text, "<error message=\"undecided")               ? "undecided"
         : has(text, R"(failures="0" errors="0" skipped="0")") ? "passed"
                                                               : text;
}
std::string of_report(const std::string& text) {
  if (has(text, ">Error: ")) return "error";
  if (has(text, ">Refuted: ") || has(text, ">The packer misbehaved: ")) return "failed";
  return has(text, ">Undecided: ") ? "undecided" : has(text, ">Nothing was refuted") ? "passed" : "nothing";
}

class Endings : public Program, public ::testing::WithParamInterface<Way> {
 protected:
  Endings() {
    write("packer.sh",
          "while read -r word n; do\n[ $word = new ] && pieces=0 && continue\n"
          "if [ $n -gt 2048 ] || [ -e refuse ] || [ $((pieces += 1)) -gt 2 ]; then echo full\n"
          "elif [ $pieces = 1 ]; then echo 0 0; else " +
              GetParam().second_piece + "\n:; fi; done");
  }

  // The output goes through pipes, which a limit on files leaves alone.
  [[nodiscard]] Ran verify(const std::string& flags) const {
    return sh("{ (echo $BASHPID >pid; " + GetParam().before +
              " exec squarecheck verify --exec 'sh packer.sh' --timeout 1 " + GetParam().extent +
              " --out run " + flags + ") 2>&3 | cat >&4; } 4>&1 3> >(cat >&2)");
  }
  [[nodiscard]] Ran afresh(const std::string& flags) const {
    std::filesystem::remove_all(folder / "run");
    return verify(flags);
  }
};

TEST_P(Endings, AreToldAlikeEverywhere) {
  const std::string& verdict = GetParam().verdict;
  const bool error = verdict == "error";

  const Ran json = afresh("--format json");
  EXPECT_EQ(of_code(json), verdict) << json.err;
  EXPECT_EQ(json.json()["verdict"], verdict);
  EXPECT_EQ(json.json()["claims"][0]["verdict"] == "holds", verdict == "passed");

  // A table of claims has no row for an error, but none of them may hold.
  const Ran csv = afresh("--format csv");
  EXPECT_EQ(of_code(csv), verdict);
  EXPECT_EQ(of_csv(csv.out), error ? "undecided" : verdict);

  const Ran text = afresh("--junit /dev/stdout --report /dev/stdout");
  EXPECT_EQ(of_code(text), verdict);
  EXPECT_EQ(of_text(text.out), verdict);
  EXPECT_EQ(of_junit(text.out), verdict);
  EXPECT_EQ(of_report(text.out), verdict);

  const Ran merged = sh("squarecheck merge run --junit j.xml --report r.html");
  EXPECT_EQ(of_code(merged), verdict) << merged.err;
  if (!error) {
    EXPECT_EQ(of_text(merged.out), verdict);
    EXPECT_EQ(of_junit(read("j.xml")), verdict);
    EXPECT_EQ(of_report(read("r.html")), verdict);
  }

  // Resuming with one more case forgets nothing, and only an interruption is made good by it.
  const std::string resume = "squarecheck verify --exec 'sh packer.sh' --timeout 1 --out run ";
  if (GetParam().name == "signal") {
    EXPECT_EQ(of_code(sh("sed -i s/kill/:/ packer.sh; " + resume + "--seconds 0.3")), "passed");
  } else if (!error) {
    EXPECT_EQ(of_code(sh(resume + "--cases 61")), verdict);
  }

  if (GetParam().in_cpp != nullptr) {
    EXPECT_EQ(GetParam().in_cpp(), verdict);
  }
}

INSTANTIATE_TEST_SUITE_P(Each, Endings, ::testing::ValuesIn(ways));

// The other commands, each in every way that it can end.
struct OtherWay {
  std::string name;
  std::string verdict;
  std::string script;  // Flags for the outputs follow it.
};
void PrintTo(const OtherWay& way, std::ostream* out) { *out << way.name; }

std::vector<OtherWay> ways_of_proofs() {
  return {{"prove_clean", "passed", "squarecheck prove --packer lanes --claim geometry"},
          {"prove_violation", "failed", "squarecheck prove --claim lemma-14 --set r1=0.67"},
          {"prove_no_time", "undecided", "squarecheck prove --packer lanes --claim bound --seconds 0.001"},
          {"prove_full_disk", "error", "ulimit -f 0; squarecheck prove --claim lemma-8"}};
}

// Those that wait for a silent packer, or the others.
std::vector<OtherWay> other_ways(bool waiting) {
  std::vector<OtherWay> all;
  // The second of two pieces does it. For `shrinking`, that is an overlap first, and this on smaller pieces.
  const std::map<std::string, std::pair<std::string, std::string>> packers{
      {"clean", {"passed", "echo 9 0"}},
      {"violation", {"failed", "echo 0 0"}},
      {"crash", {"failed", "exit 5"}},
      {"hang", {"failed", "sleep 1000"}},
      {"rubbish", {"failed", "echo oops"}},
      {"crash_once", {"undecided", "mkdir once && exit 5; echo 9 0"}},
      {"signal", {"undecided", "kill -TERM $(cat pid); sleep 1000"}}};
  const auto script = [](const std::string& command, const std::string& second) {
    return "rm -rf once; echo 9 9 >case.txt; echo $BASHPID >pid; exec squarecheck " + command +
           " case.txt --pixels 64 --exec " +
           shell_word(
               "while read -r word n; do if [ $word = new ]; then i=0; elif [ $((i += 1)) = 1 ]; then echo 0 "
               "0; else " +
               second + "; fi; done") +
           (second == "sleep 1000" ? " --timeout 0.3" : "");
  };
  for (const auto& [name, way] : packers) {
    if (waiting != way.second.ends_with("sleep 1000")) continue;
    all.push_back({"replay_" + name, way.first, script("replay", way.second)});
    all.push_back({"pack_" + name, way.first, script("pack", way.second)});
    all.push_back({"shrinking_" + name, "failed",
                   script("replay --shrink", "if [ $n = 9 ]; then echo 0 0; else " + way.second + "; fi") +
                       (name == "hang" ? " --timeout 0.3" : "")});
  }
  return all;
}

class OtherEndings : public Program, public ::testing::WithParamInterface<OtherWay> {};

TEST_P(OtherEndings, AreToldAlikeEverywhere) {
  const auto& [name, verdict, script] = GetParam();
  const auto run = [&, start = script](const std::string& flags) {
    return sh("{ (" + start + flags + ") 2>&3 | cat >&4; } 4>&1 3> >(cat >&2)");
  };
  const bool has_report = script.find("squarecheck replay") != std::string::npos;
  const Ran json = run(has_report ? " --format json --report r.html" : " --format json");
  EXPECT_EQ(of_code(json), verdict) << json.err;
  const std::map<std::string, std::string> of_proofs{{"proved", "passed"}, {"refuted", "failed"}};
  const std::string told = json.json()["verdict"];
  EXPECT_EQ(of_proofs.contains(told) ? of_proofs.at(told) : told, verdict);
  if (has_report) {
    EXPECT_EQ(of_report(read("r.html")), verdict);
  }
  EXPECT_EQ(of_code(run(" --format csv")), verdict);
  const Ran text = run("");
  EXPECT_EQ(of_code(text), verdict);
  EXPECT_EQ(has(text.out + text.err, "undecided"), verdict == "undecided") << text.out << text.err;
  EXPECT_EQ(of_code(run(" >/dev/full")), "error");
}

INSTANTIATE_TEST_SUITE_P(Each, OtherEndings, ::testing::ValuesIn(other_ways(false)));
INSTANTIATE_TEST_SUITE_P(WaitingAtLength, OtherEndings, ::testing::ValuesIn(other_ways(true)));
INSTANTIATE_TEST_SUITE_P(AtLength, OtherEndings, ::testing::ValuesIn(ways_of_proofs()));

using Reports = Program;

TEST_F(Reports, TellOfAFullStandardOutputAndOfARunThatWasKilled) {
  expect(2, "squarecheck verify --claim geometry --cases 100 --junit j.xml >/dev/full");
  expect(0, "cat j.xml", {"errors=\"1\"", ">error: cannot write to standard output"});
  expect(0,
         "squarecheck verify --claim geometry --cases 100 --junit j.xml; squarecheck verify --seconds 100 "
         "--junit j.xml >out & "
         "until [ -s out ]; do sleep 0.05; done; kill -KILL $!; grep 'did not come to an end' j.xml");
}

TEST_F(Reports, GiveEachJunitTestANameOfItsOwn) {
  const std::string flags = " --pieces rectangles --exec 'planted-adapter asserts-on-extreme-sheets'";
  expect(1, "squarecheck verify --cases 400 --junit j.xml" + flags);
  expect(0, "cat j.xml", {"name=\"protocol\"", "name=\"protocol (2)\""});
}

TEST_F(Reports, OneThatCannotBeWrittenIsAnErrorInTheOthers) {
  const std::string run = "squarecheck verify --claim geometry --cases 100 --format json ";
  EXPECT_EQ(expect(2, run + "--junit /dev/full --report r.html").json()["verdict"], "error");
  expect(2, run + "--junit j.xml --report /dev/full");
  expect(0, "cat r.html j.xml", {">Error: cannot write", "<error message=\"error: cannot write"});
}

}  // namespace
}  // namespace squarecheck::cli
