// A stored libFuzzer input stands for the same events in every release, even for a type that has more operations.
#include <gtest/gtest.h>

#include <squarecheck/fuzz.hpp>

#include "shelves.hpp"

namespace {

int sheets = 0;
std::uint64_t digest = 0;

// Digests what the first sheet of each input is sent.
template <bool more>
struct Recorded {
  using Slot = Shelves<true>::Slot;

  Recorded(std::int64_t width, std::int64_t height) : shelves(width, height), fresh(shelves) { note(width, height); }
  std::optional<Slot> place(std::int64_t width, std::int64_t height) {
    note(width, height);
    return shelves.place(width, height);
  }
  void free(const Slot& slot) {
    note(-slot.x, -slot.y);
    shelves.free(slot);
  }
  void clear() requires more {
    note(-1, 1);
    shelves = fresh;
  }
  void note(std::int64_t a, std::int64_t b) const {
    if (first) digest = (digest * 1'000'003 + static_cast<std::uint64_t>(a)) * 1'000'003 + static_cast<std::uint64_t>(b);
  }

  bool first = sheets++ == 0;
  Shelves<true> shelves, fresh;
};

template <class P>
std::uint64_t digest_of_many_inputs() {
  digest = 0;
  std::uint32_t state = 1;
  for (int input = 0; input < 400; ++input) {
    std::vector<std::uint8_t> bytes(162);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>((state = state * 1'664'525 + 1'013'904'223) >> 24U);
    sheets = 0;
    squarecheck::fuzz_one_input<P>(bytes.data(), bytes.size());
  }
  return digest;
}

TEST(FuzzInputs, KeepTheirMeaning) {
  EXPECT_EQ(digest_of_many_inputs<Recorded<false>>(), 8775562174996050623U);
  EXPECT_EQ(digest_of_many_inputs<Recorded<true>>(), 8775562174996050623U);
}

}  // namespace
