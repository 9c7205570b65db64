// What real machines do to a run: signals, terminals, schedulers, full disks and odd files.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Machines : public Program {
 protected:
  Machines() {
    write(
        "full.sh",
        "echo $$ >>pids; while read -r word n; do [ $word = new ] && continue; eval \"$1\"; echo full; done");
  }
};

TEST_F(Machines, AJobThatWasSuspendedHasNotHung) {
  const Ran ran = expect(
      0,
      R"(set -m; squarecheck verify --jobs 1 --cases 2 --timeout 1 --exec 'sh full.sh "touch asked; sleep 0.3"' &
      until [ -e asked ]; do sleep 0.01; done; kill -STOP $! -$(cat pids | xargs ps -o pgid= | tr -d ' '); sleep 1.5
      kill -CONT $!; sleep 0.1; kill -CONT -- -$(head -n 1 pids | xargs ps -o pgid= | tr -d ' '); until wait $!; code=$?; ((code < 128)); do :; done; ((code != 1)))");
  EXPECT_EQ(ran.err.find("hang"), std::string::npos) << ran.err;
}

TEST_F(Machines, ACrashThatDoesNotRepeatIsToldButNotBlamed) {
  expect(3,
         "squarecheck verify --jobs 1 --cases 3 --exec 'sh full.sh \"mkdir once 2>/dev/null && kill -TERM "
         "\\$\\$\"'",
         {"not blamed", "did not repeat"});
}

TEST_F(Machines, APackerThatKeepsCrashingAtRandomIsBlamed) {
  expect(
      1,
      R"sh(squarecheck verify --jobs 1 --cases 900 --exec 'sh full.sh "[ \$((i += 1)) -lt 90 ] || exit 9"')sh",
      {"misbehaved (crash)"});
}

TEST_F(Machines, EndingTheWholeJobIsNoCrash) {
  const Ran ran = expect(
      0,
      R"(set -m; squarecheck verify --seconds 100 --exec 'sh full.sh' & until [ -s pids ]; do sleep 0.01; done
      kill -TERM $!; for i in 1 2 3 4 5 6; do kill -TERM $(cat pids) 2>/dev/null; sleep 0.02; done; wait $!; (($? != 1)))",
      {"interrupted"});
  EXPECT_EQ(ran.out.find("misbehaved"), std::string::npos);
}

TEST_F(Machines, ThePackerInheritsNoIgnoredSignalAndMayWriteToATerminal) {
  expect(3,
         "trap '' PIPE INT; squarecheck verify --cases 2 --exec 'sh -c \"kill -PIPE \\$\\$\"; echo $? "
         ">status; sh full.sh'");
  EXPECT_EQ(read("status"), "141\n");
  expect(
      3,
      R"(script -qec 'stty tostop; squarecheck verify --cases 2 --timeout 1 --exec "sh full.sh \"echo said >&2\""' /dev/null)",
      {"said"});
}

TEST_F(Machines, APackerThatWaitsForMoreInputIsNotOnline) {
  expect(1,
         "squarecheck verify --cases 50 --timeout 0.3 --exec 'cat | (read -r a; read -r b; read -r c; echo "
         "full; echo full; sh full.sh)'",
         {"hang"});
}

TEST_F(Machines, APackerOfSquaresMayEndAtItsRefusal) {
  write("ends.sh",
        "while read -r word n; do [ $word = new ] && x=0 && continue; [ $x = over ] && exit 1\n"
        "if [ $((x + n)) -gt 64 ]; then x=over; echo full; else echo $x 0; x=$((x + n)); fi; done");
  expect(0, "squarecheck verify --cases 20 --pixels 64 --exec 'sh ends.sh'", {"Not tried: rectangles"});
  // The last square is never put to it, so that is no refusal within the budget.
  write("case.txt", "10 60 1");
  expect(0, "squarecheck replay case.txt --budget 1/2 --pixels 64 --exec 'sh ends.sh'");
}

TEST_F(Machines, AnInterruptedGateIsUndecided) {
  expect(3,
         "set -m; squarecheck attack --budget 0.3 --seconds 1000 >log & until [ -s log ]; do sleep 0.05; "
         "done; sleep 0.5; kill -INT $!; wait $!",
         {"undecided"});
}

TEST_F(Machines, CtrlCEndsAProof) {
  expect(130, "set -m; squarecheck prove & sleep 0.7; kill -INT $!; wait $!");
}

TEST_F(Machines, SlurmsVariablesNeverLoseCases) {
  const auto shard = [&](const std::string& variables, int code = 0) {
    return expect(code, "env -u PMI_RANK " + variables +
                            " squarecheck verify --cases 16 --claim geometry --shard auto --out $RANDOM");
  };
  const std::string array =
      "SLURM_JOB_ID=7 SLURM_PROCID=0 SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_ID=5 ";
  EXPECT_NE(shard("SLURM_JOB_ID=7 SLURM_PROCID=0 SLURM_NTASKS=4").out.find("\n16 cases"), std::string::npos);
  EXPECT_NE(shard("SLURM_PROCID=0 SLURM_NTASKS=8 SLURM_STEP_NUM_TASKS=4").out.find("shard 0/4"),
            std::string::npos);
  EXPECT_NE(
      shard(array + "SLURM_NTASKS=2 SLURM_ARRAY_TASK_MAX=13 SLURM_ARRAY_TASK_STEP=4").out.find("shard 1/4"),
      std::string::npos);
  EXPECT_NE(shard(array + "SLURM_ARRAY_TASK_MAX=7 SLURM_ARRAY_TASK_STEP=1").out.find("shard 2/4"),
            std::string::npos);
  EXPECT_NE(shard(array + "SLURM_ARRAY_TASK_MAX=10 SLURM_ARRAY_TASK_STEP=4", 2).err.find("not evenly spaced"),
            std::string::npos);
}

TEST_F(Machines, AFailedCheckpointIsToldWithWhereItResumes) {
  const std::string run = "squarecheck verify --claim geometry --out run --cases ";
  expect(0, run + "1000");
  const Ran ran = expect(2, "(ulimit -f 0; " + run + "1e12) 2>&1 | cat",
                         {"the checkpoint failed", "cut short", "resume after 1,000 cases"});
  EXPECT_EQ(ran.out.find("nothing unexpected"), std::string::npos);
}

TEST_F(Machines, HelpThatCannotBeWrittenIsAnError) {
  for (const std::string flag : {"--help", "--man", "--version", "--completion", "pack --help"})
    expect(2, "squarecheck " + flag + " >/dev/full", {"cannot write"});
}

TEST_F(Machines, WritingKeepsLinksDevicesAndModes) {
  const std::string draw = "echo 0.1 | squarecheck pack - --svg ";
  expect(0,
         "touch real; chmod 640 real; ln -s real link; ln -s absent dangling; " + draw + "link; " + draw +
             "dangling; [ -L link -a -L dangling -a -s absent ] && stat -c %a real && cat real",
         {"640", "<svg"});
  expect(0, "(echo before >&2; " + draw + "/dev/stderr; echo after >&2) 2>log; cat log",
         {"before\n<svg", "</svg>\nafter"});
}

TEST_F(Machines, AFolderMayMixBuiltInAndOutsideCases) {
  expect(
      0,
      R"(mkdir f; printf '# claim: geometry\n0.1' >f/a.txt; printf '# claim: geometry\n# packer: exec\n5' >f/b.txt)");
  expect(3, "squarecheck replay f", {"a.txt: brubach", "b.txt: skipped"});
  expect(0, "squarecheck replay f --exec 'sh full.sh'", {"a.txt: brubach", "b.txt: an outside packer"});
}

TEST_F(Machines, ARefutedConstantIsNamed) {
  expect(1, "squarecheck verify --cases 1 --set r1=0.67", {"the settings alone", "r1^2 is not above 1/2"});
}

}  // namespace
}  // namespace squarecheck::cli
