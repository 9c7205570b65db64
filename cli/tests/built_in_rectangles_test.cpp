// The commands on a built-in packer that takes rectangles.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

using BuiltInRectangles = Program;

TEST_F(BuiltInRectangles, ArePackedWithoutFurtherFlagsAndPassTheChecker) {
  write("p.txt", "0.3x0.1 0.6x0.05 0.2 0.01x0.1");
  expect(0, "squarecheck pack p.txt --packer rectangles --format csv",
         {"x,y,width,height,page,turned\n0.25,0,0.1,0.3,0,true\n"});
  expect(0, "squarecheck pack p.txt --packer rectangles --format json >p.json && squarecheck check p.json");
  expect(0, "echo 300x100 | squarecheck pack - --packer rectangles --pixels 1000 --can rotate",
         {"at (250, 0)"});
}

TEST_F(BuiltInRectangles, TakeNoOtherCapabilities) {
  expect(2, "squarecheck verify --packer rectangles --can free", {"--can needs --exec"});
  expect(2, "squarecheck verify --packer rectangles --pixels 100x200", {"square sheet"});
  expect(2, "squarecheck verify --packer lanes --pieces rectangles", {"--packer rectangles"});
}

TEST_F(BuiltInRectangles, ARefusalIsShrunkStoredMergedAndReplayed) {
  const std::string run = "squarecheck verify --packer rectangles --budget 0.31 --cases 300 --out run";
  expect(1, run, {"bound is refuted"});
  expect(1, "squarecheck merge run", {"bound is refuted"});
  expect(1, "squarecheck replay run", {"bound is violated"});
  expect(0, "head -4 run/bound-*.txt", {"# packer: rectangles\n# budget: 0.31\n"});
}

TEST_F(BuiltInRectangles, AreTriedExhaustively) {
  expect(0, "squarecheck verify --packer rectangles --exhaustive 2", {"every sequence of up to 2 events"});
}

}  // namespace
}  // namespace squarecheck::cli
