// A user's C++ type that frees, grows, clears and repacks, through each way of testing it.
#include <gtest/gtest.h>
#include <unistd.h>
#include <fstream>
#include <sstream>

#include "engine/base/random.hpp"
#include "squarecheck/rapidcheck.hpp"

namespace squarecheck {
namespace {

enum class Slip : std::uint8_t { none, grow, clear, repack, short_repack };

// One row, with widths rounded up to 2. A freed piece's room comes back at the next repack.
template <Slip slip>
class Strip {
 public:
  struct Slot {
    std::int64_t x, y;
    Extent held;
  };

  Strip(std::int64_t width, std::int64_t height) : sheet_{width, height} {}

  std::optional<Slot> place(std::int64_t width, std::int64_t height) {
    width += width % 2;
    if (end_ + width > sheet_.width || height > sheet_.height) return std::nullopt;
    return slots_.emplace_back(Slot{std::exchange(end_, end_ + width), 0, {width, height}});
  }
  void free(const Slot& slot) {
    if (std::erase_if(slots_, [&](const Slot& one) { return one.x == slot.x; }) != 1)
      throw std::logic_error("no such slot");
  }
  void grow(std::int64_t width, std::int64_t height) {
    sheet_ = {width, slip == Slip::grow ? width : height};
  }
  void clear() {
    slots_.clear();
    if (slip != Slip::clear) end_ = 0;
  }
  std::vector<std::optional<Slot>> repack() {
    end_ = 0;
    for (Slot& slot : slots_) slot.x = std::exchange(end_, end_ + slot.held.width);
    if (slip == Slip::repack && slots_.size() > 2) end_ -= 2;
    return {slots_.begin(), slots_.end() - (slip == Slip::short_repack && !slots_.empty() ? 1 : 0)};
  }

 private:
  Extent sheet_;
  std::int64_t end_ = 0;
  std::vector<Slot> slots_;
};

const TestPlan aligned{.cases = 600, .align = 2};

template <Slip slip>
void expect_found(const std::string& words) {
  const std::optional<Counterexample> found = find_counterexample<Strip<slip>>({}, aligned);
  EXPECT_NE(found.value().explanation.find(words), std::string::npos) << found->explanation;
  EXPECT_TRUE(replay<Strip<slip>>(found->case_file)) << found->case_file;
  EXPECT_FALSE(replay<Strip<Slip::none>>(found->case_file)) << found->case_file;
}

TEST(OwnAllocator, PassesIfItIsSoundAndItsAlignmentIsStated) {
  EXPECT_FALSE(find_counterexample<Strip<Slip::none>>({}, aligned));
  EXPECT_NE(find_counterexample<Strip<Slip::none>>({}, {.cases = 200}).value().explanation.find("--align 2"),
            std::string::npos);
  EXPECT_FALSE(find_counterexample<Strip<Slip::none>>({}, {.cases = 200, .skip = {"empty-sheet"}}));
}

TEST(OwnAllocator, IsCaughtInEachOperation) {
  expect_found<Slip::grow>("grow ");
  expect_found<Slip::clear>("a cleared sheet refused");
  expect_found<Slip::repack>("repack 1");
  expect_found<Slip::short_repack>("0 answers for 1 pieces");
}

TEST(OwnAllocator, MustKeepTheTraitsThatThePlanNames) {
  EXPECT_FALSE(find_counterexample<Strip<Slip::none>>(
      {}, {.cases = 300, .align = 2, .traits = {"monotone", "clear-is-fresh"}}));
  EXPECT_TRUE(find_counterexample<Strip<Slip::none>>({}, {.cases = 300, .align = 2, .traits = {"refit"}}));
  EXPECT_THROW(find_counterexample<Strip<Slip::none>>({}, {.traits = {"pages-take-all"}}),
               std::invalid_argument);
}

TEST(OwnAllocator, IsCaughtByRapidCheckAndByFuzzInputs) {
  using Wrong = Strip<Slip::repack>;
  const auto cases = gen::cases<Wrong>(aligned);
  int by_rapidcheck = 0;
  int by_bytes = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    by_rapidcheck += replay<Wrong>(cases(rc::Random(seed), 50).value()) ? 1 : 0;
    Random random(seed);
    std::vector<std::uint8_t> bytes(200);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random.next());
    if (by_bytes == 0 &&
        detail::try_fuzz_input(detail::own_type<Wrong>(), bytes.data(), bytes.size(), aligned))
      ++by_bytes;
    EXPECT_FALSE(
        detail::try_fuzz_input(detail::own_type<Strip<Slip::none>>(), bytes.data(), bytes.size(), aligned));
  }
  EXPECT_GT(by_rapidcheck, 0);
  EXPECT_GT(by_bytes, 0);
}

// Each member has a name that we know, and another form.
struct NearMisses {
  struct Slot {
    std::int64_t x, y;
    std::pair<int, int> held;
  };
  NearMisses(std::int64_t /*width*/, std::int64_t /*height*/) {}
  static std::optional<Slot> place(std::int64_t /*width*/, std::int64_t /*height*/) { return {}; }
  static void free(int /*id*/) {}
  void grow(std::int64_t /*side*/) {}
  void grow(const std::string& /*name*/) {}
  void clear() {}
  void repack() {}
};

TEST(OwnAllocator, IsToldWhatWasSentAndWhatWasPassedOver) {
  EXPECT_EQ(what_is_sent<Strip<Slip::none>>(), "sent: rectangles, free, grow, clear, repack");
  const std::string told = what_is_sent<NearMisses>();
  EXPECT_TRUE(told.starts_with("sent: rectangles, clear;")) << told;
  for (const std::string member : {"free", "grow", "repack", "held"})
    EXPECT_NE(told.find("passed over: " + member), std::string::npos) << told;
  EXPECT_THROW(find_counterexample<NearMisses>({}, {.operations = {"free"}}), std::invalid_argument);
  EXPECT_FALSE(find_counterexample<Strip<Slip::none>>({}, {.cases = 50, .align = 2, .operations = {"free"}}));
}

struct Asserts : Strip<Slip::none> {
  using Strip::Strip;
  static void clear() { std::abort(); }
};

TEST(OwnAllocator, LeavesItsCaseInTheTraceWhenItAsserts) {
  const std::string path = ::testing::TempDir() + "trace-" + std::to_string(getpid());
  EXPECT_DEATH((setenv("SQUARECHECK_TRACE", path.c_str(), 1), find_counterexample<Asserts>({}, aligned)), "");
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  std::remove(path.c_str());
  EXPECT_TRUE(text.str().ends_with("clear\n")) << text.str();
  EXPECT_DEATH(replay<Asserts>(text.str()), "");
}

}  // namespace
}  // namespace squarecheck
