// Each command that uses several cores gives what it gives on one. CI also runs these under TSan.
#include "cli/tests/program.hpp"

namespace squarecheck::cli {
namespace {

class Threads : public Program {
 protected:
  void expect_alike(int code, const std::string& words) const {
    const auto on = [&](const char* jobs) {
      return expect(code, "squarecheck " + words + " --format csv --jobs " + jobs).out;
    };
    EXPECT_EQ(on("3"), on("1"));
  }
};

TEST_F(Threads, VerifyABuiltInPacker) { expect_alike(0, "verify --packer lanes --cases 1600"); }

TEST_F(Threads, VerifyAnAdapter) {
  expect_alike(
      0, "verify --cases 40 --pieces rectangles --can free,repack --exec 'planted-adapter shelf-allocator'");
  expect_alike(1, "verify --cases 40 --pieces rectangles --exec 'planted-adapter too-wide-accepted'");
}

TEST_F(Threads, Compare) {
  const std::string run =
      "squarecheck compare --packer lanes --against-packer bricks --pixels 256 --cases 30 --runs 8 --format "
      "csv --jobs ";
  EXPECT_EQ(expect(0, run + "3 | cut -d , -f 1-7").out, expect(0, run + "1 | cut -d , -f 1-7").out);
}

TEST_F(Threads, Attack) { expect_alike(0, "attack --packer bricks --pixels 64 --steps 600"); }

TEST_F(Threads, ProveAtLength) { expect_alike(0, "prove --claim lemma-5"); }

}  // namespace
}  // namespace squarecheck::cli
