// Makes a libFuzzer target of your packer, so that its own coverage and sanitizers guide the campaign:
//
//   SQUARECHECK_FUZZ_TARGET(MyPacker)
//   SQUARECHECK_FUZZ_TARGET(MyPacker, .padding = 2)    // Anything further sets the fields of a TestPlan.
//
// Compile with clang's -fsanitize=fuzzer,address and link `squarecheck::testing`. A failing input is shrunk,
// and saved as a case file in the working directory, before libFuzzer gets its abort. Running the program on
// an artifact does the same. If SQUARECHECK_TRACE names a file, each case is written there as it is sent, for
// a crash that leaves no time to save it.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "squarecheck/own_packer.hpp"

namespace squarecheck {

template <TestablePacker P>
int fuzz_one_input(const std::uint8_t* data, std::size_t size, const TestPlan& plan = {}) {
  static const detail::OwnType type = [] {
    std::fprintf(stderr, "squarecheck %s\n", what_is_sent<P>().c_str());
    return detail::own_type<P>();
  }();
  const std::optional<Counterexample> found = detail::try_fuzz_input(type, data, size, plan);
  if (!found) return 0;
  const std::string name =
      "case-" + std::to_string(std::hash<std::string>()(found->case_file) % 100'000'000) + ".txt";
  const bool saved = static_cast<bool>(std::ofstream(name) << found->case_file << std::flush);
  std::fprintf(stderr, "squarecheck: %s\n%s %s\n", found->explanation.c_str(),
               saved ? "saved as" : "cannot write", name.c_str());
  std::abort();
}

}  // namespace squarecheck

#define SQUARECHECK_FUZZ_TARGET(Type, ...)                                                        \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {             \
    return ::squarecheck::fuzz_one_input<Type>(data, size, ::squarecheck::TestPlan{__VA_ARGS__}); \
  }
