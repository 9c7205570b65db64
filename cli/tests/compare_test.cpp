#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class CompareCommand : public Program {
 protected:
  static std::string compare(
      const std::string& newer, const std::string& other,
      const std::string& flags = " --cases 20 --pixels 128 --sides 8..32 --workload cache") {
    return "squarecheck compare --pieces rectangles --can free --exec 'planted-adapter " + newer +
           "' --against 'planted-adapter " + other + "'" + flags + ' ';
  }
};

TEST_F(CompareCommand, PassesAPackerAgainstItself) {
  const auto json = expect(0, compare("shelf-allocator", "shelf-allocator") +
                                  "--require same --require no-worse --format json")
                        .json();
  EXPECT_EQ(json["same_answers"], true);
  EXPECT_TRUE(json["first_difference"].is_null() && json["worst_case"].is_null());
  EXPECT_EQ(json["workloads"][0]["verdict"], "same");
  EXPECT_GT(json["workloads"][0]["time_ratio"], 0);
}

TEST_F(CompareCommand, FailsOnlyForWhatIsRequired) {
  const std::string worse = compare("slots-shrink", "shelf-allocator");
  const auto json = expect(0, worse + "--format json --svg a.svg --report r.html").json();
  EXPECT_EQ(json["workloads"][0]["verdict"], "worse");
  EXPECT_LE(json["first_difference"]["pieces"].size(), 4U);
  expect(0, "grep -c 'for the other packer' a.svg r.html", {"a.svg:1", "r.html:1"});
  expect(0,
         "squarecheck replay " + json["worst_case"]["file"].get<std::string>() +
             " --exec 'planted-adapter slots-shrink'",
         {"was refused"});
  expect(1, worse + "--require same");
  expect(1, worse + "--require no-worse --junit j.xml");
  expect(0, "grep 'name=\"cache\"' j.xml", {"<failure"});
  expect(0, compare("shelf-allocator", "slots-shrink") + "--require no-worse", {"better"});
  expect(3, worse + "--require no-worse --runs 1", {"undecided"});
}

TEST_F(CompareCommand, FindsADifferenceForOneWidthRightAfterAFreeAtLength) {
  write("odd.sh",
        "while read -r line; do [ \"$last ${line% *}\" = 'free put 613' ] && line=\"put 614 ${line##* }\"; "
        "last=${line%% *}; echo \"$line\"; done | planted-adapter slots-keep-their-size");
  const auto json =
      expect(
          1,
          "squarecheck compare --pieces rectangles --can free --exec 'sh odd.sh' --against 'planted-adapter "
          "slots-keep-their-size' --require same --cases 1 --runs 1 --workload fill --format json")
          .json();
  EXPECT_LE(json["first_difference"]["pieces"].size(), 4U) << json;
}

TEST_F(CompareCommand, SaysWhichPackerIsBroken) {
  expect(1, compare("shelf-allocator", "merge-ignores-height", " --cases 200 --runs 1"),
         {"Of the other packer: geometry is refuted"});
  expect(1, "squarecheck compare --exec 'read -r line; exit 4' --against-packer lanes",
         {"Of the new packer: The packer misbehaved"});
}

TEST_F(CompareCommand, TakesBuiltInPackersAndRefusesWhatCannotBeCompared) {
  const std::string out =
      expect(0, "squarecheck compare --packer lanes --against-packer brubach --cases 50 --require no-worse",
             {"better"})
          .out;
  expect(0, out.substr(out.rfind("squarecheck replay")));
  expect(2, "squarecheck compare --packer lanes", {"--against"});
  expect(2, "squarecheck compare --packer lanes --against-packer rectangles", {"same pieces"});
  expect(2, "squarecheck compare --against-packer lanes --require better", {"no-worse"});
}

}  // namespace
}  // namespace squarecheck::cli
