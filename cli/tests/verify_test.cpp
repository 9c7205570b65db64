#include <fmt/format.h>

#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

using Verify = Program;

// Runs the first replay command that the script prints.
std::string replaying(const std::string& script, const std::string& label = "replay") {
  return script + " >log; eval \"$(sed -n 's/^ *" + label + ": //p' log | head -n 1)\"";
}

TEST_F(Verify, ExercisesEveryClaimAndRefutesOnlyTheErrata) {
  const nlohmann::json run = expect(0, "squarecheck verify --cases 1e4 --format json").json();
  EXPECT_EQ(run["cases"], 10'000);
  ASSERT_EQ(run["claims"].size(), 20U);
  for (const auto& claim : run["claims"]) {
    const bool erratum = claim["id"] == "lemma-8" || claim["id"] == "lemma-12";
    EXPECT_EQ(claim["verdict"], erratum ? "refuted" : "holds") << claim["id"];
    EXPECT_EQ(claim["expected"], claim["verdict"]);
    EXPECT_EQ(claim["violations"]["generated"] > 0, erratum) << claim["id"];
  }
}

TEST_F(Verify, PrintsItsSeedFirstAndCommandsThatReplay) {
  const std::string run = "squarecheck verify --seed 5 --cases 1000 --claim lemma-8";
  EXPECT_TRUE(expect(0, run, {"0.042*6 0.193"}).out.starts_with("seed 5"));
  expect(1, replaying(run),
         {"lemma-8 is violated", "square 7", "shelf p1", "S >= l_u / 4", "short by 0.000417"});
  expect(1, replaying(run, "as generated"), {"lemma-8 is violated"});
}

TEST_F(Verify, FindsTheTheoremHoldingUnderEveryReading) {
  for (const std::string reading : {"own-start", "frontier", "with-b0", "from-b0"})
    expect(0, "squarecheck verify --cases 5000 --claim theorem-15,lemma-14 --set top-rule=" + reading);
}

TEST_F(Verify, GivesAReplayableCaseWhereTheTheoremIsBroken) {
  for (const std::string flags : {"--set r1=0.67", "--budget 0.376"}) {
    const std::string run = "squarecheck verify --cases 5000 --claim theorem-15 " + flags;
    expect(1, run, {"refuted (unexpected)"});
    expect(1, replaying(run), {"theorem-15 is violated", "was refused"});
  }
}

TEST_F(Verify, IsUndecidedIfAClaimWasNeverExercised) {
  expect(3, "squarecheck verify --cases 1", {"unexercised"});
  expect(0, "for i in 0 1; do squarecheck verify --cases 2 --shard $i/2 --out run || exit; done");
  expect(3, "squarecheck merge run");
}

TEST_F(Verify, TriesTwoClaimsOnARival) {
  for (const std::string packer : {"bricks", "moon-moser"}) {
    const auto claims =
        expect(0, "squarecheck verify --cases 2000 --format json --packer " + packer).json()["claims"];
    ASSERT_EQ(claims.size(), 2U);
    EXPECT_EQ(claims[1]["id"], "guarantee");
  }
}

// The count is that of the first release. Stored seed tokens and checkpoints rely on the cases staying the
// same.
TEST_F(Verify, SendsTheCasesOfItsGeneratorVersion) {
  EXPECT_EQ(expect(0, "squarecheck verify --cases 40000 --format json").json()["squares"], 1969624);
}

TEST_F(Verify, WritesJunit) {
  expect(1, "squarecheck verify --cases 600 --set r1=0.7 --claim lemma-5,geometry --junit j.xml");
  expect(0, "cat j.xml", {R"(tests="2" failures="1")", R"(name="lemma-5" time="0.)", "<failure"});
}

const std::string long_run = "squarecheck verify --claim lemma-6,theorem-15 --format json ";

TEST_F(Verify, GivesOneResultWhateverTheJobsOrShards) {
  const std::string run = long_run + "--cases 6000 ";
  const std::string whole = expect(0, run + "--jobs 1").out;
  EXPECT_EQ(expect(0, run + "--jobs 3").out, whole);
  expect(0, run + "--shard 0/3 --out a && " + run + "--shard 2/3 --out a");
  expect(2, "squarecheck merge a", {"missing 1 shard: 1/3"});
  expect(0, run + "--shard 1/3 --seed 2 --out other");
  expect(2, "squarecheck merge a other", {"differ in the seed"});
  expect(0, "env -u PMI_RANK SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=3 " + run + "--shard auto --out b");
  EXPECT_EQ(expect(0, "squarecheck merge a b --format json").out, whole);
  expect(2, "squarecheck merge a b b", {"twice"});
}

TEST_F(Verify, ResumesAfterCtrlCOrAKillToTheSameResult) {
  for (const std::string signal : {"INT", "KILL"}) {
    const std::string run = long_run + "--jobs 1 --out run";
    expect(0, fmt::format("rm -rf run; set -m; {} --cases 1e12 & until [ -e run/shard-0-of-1.json ]; do "
                          "sleep 0.05; done; kill -{} $!; wait; true",
                          run, signal));
    const auto done = nlohmann::json::parse(read("run/shard-0-of-1.json"))["cases_done"].get<int>();
    const std::string cases = " --cases " + std::to_string(done + 1000);
    EXPECT_EQ(expect(0, run + cases, {"resuming after"}).out, expect(0, long_run + cases).out);
  }
}

TEST_F(Verify, KeepsItsCheckpointWholeWhenTheDiskIsFull) {
  expect(0, long_run + "--cases 1000 --out run");
  const std::string saved = read("run/shard-0-of-1.json");
  expect(2, "(ulimit -f 0; " + long_run + "--cases 2000 --out run) 2>&1 | cat",
         {"cannot write", "\"cases\": 2000"});
  EXPECT_EQ(read("run/shard-0-of-1.json"), saved);
  expect(0, long_run + "--cases 2000 --out run", {"resuming after 1,000"});
}

}  // namespace
}  // namespace squarecheck::cli
