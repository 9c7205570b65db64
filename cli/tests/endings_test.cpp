// Every way in which a run can end, crossed with every way in which that is told.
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

  static bool has(const std::string& text, const char* words) {
    return text.find(words) != std::string::npos;
  }

  static std::string of_code(const Ran& ran) {
    return std::array{"passed", "failed", "error", "undecided"}.at(static_cast<std::size_t>(ran.code));
  }
  static std::string of_text(const std::string& text) {
    if (has(text, ": nothing unexpected.")) return "passed";
    if (has(text, ": something unexpected was found.")) return "failed";
    return has(text, ": undecided, since") ? "undecided" : has(text, "could not be written") ? "error" : text;
  }
  static std::string of_csv(const std::string& text) {
    if (has(text, ",refuted,")) return "failed";
    return has(text, ",undecided,") || has(text, ",unexercised,") ? "undecided"
           : has(text, ",holds,")                                 ? "passed"
                                                                  : text;
  }
  static std::string of_junit(const std::string& text) {
    if (has(text, "<error message=\"error")) return "error";
    if (has(text, "<failure")) return "failed";
    return has(text, "<error message=\"undecided")               ? "undecided"
           : has(text, R"(failures="0" errors="0" skipped="0")") ? "passed"
                                                                 : text;
  }
  static std::string of_report(const std::string& text) {
    if (has(text, ">Error: ")) return "error";
    if (has(text, ">Refuted: ") || has(text, ">The packer misbehaved: ")) return "failed";
    return has(text, ">Undecided: ") ? "undecided" : has(text, ">Nothing was refuted") ? "passed" : "nothing";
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

using Reports = Program;

TEST_F(Reports, OneThatCannotBeWrittenIsAnErrorInTheOthers) {
  const std::string run = "squarecheck verify --claim geometry --cases 100 --format json ";
  EXPECT_EQ(expect(2, run + "--junit /dev/full --report r.html").json()["verdict"], "error");
  expect(2, run + "--junit j.xml --report /dev/full");
  expect(0, "cat r.html j.xml", {">Error: cannot write", "<error message=\"error: cannot write"});
}

}  // namespace
}  // namespace squarecheck::cli
