// What the RapidCheck properties share: one seed, one depth, counted premises, and a way to reproduce a
// failure.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <iostream>
#include <map>
#include <squarecheck/rapidcheck.hpp>

#include "library/subject_cases.hpp"

namespace squarecheck {

inline std::string suite_setting(const char* name, const char* otherwise) {
  const char* value = std::getenv(name);
  std::string text = value != nullptr ? value : otherwise;
  if (text.empty() || text.size() > 9 || text.find_first_not_of("0123456789") != std::string::npos)
    throw std::invalid_argument(std::string(name) +
                                " must be a whole number of up to 9 digits, such as 1000000");
  return text;
}

/// Both ends included. Without the resize, RapidCheck would keep near the low end for most of a run.
template <class T>
rc::Gen<T> from_to(T least, T most) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange<T>(least, most + 1));
}

inline std::map<std::string, int> premises_met;

/// Says that a property has this premise, and whether the present case meets it.
inline bool premise(const std::string& words, bool met = true) {
  premises_met[words] += met ? 1 : 0;
  return met;
}

/// Runs a property, which RapidCheck shrinks and prints if it fails. It also fails if a premise is never met.
/// One whose cases `cost` so many times as much gets so many times fewer.
template <class Property>
::testing::AssertionResult holds(const std::string& sentence, Property property, int cost = 1) {
  const std::string seed = suite_setting("SQUARECHECK_SEED", "1");
  const std::string cases = suite_setting("SQUARECHECK_CASES", "3000");
  setenv("RC_PARAMS", ("seed=" + seed + " max_success=" + cases).c_str(), 1);
  premises_met.clear();
  const auto now_and_then = [&] {
    if (cost == 1 || *rc::gen::noShrink(from_to(1, cost)).as("1 if it is tried") == 1) property();
  };
  if (!rc::check(sentence, now_and_then)) {
    const ::testing::TestInfo& test = *::testing::UnitTest::GetInstance()->current_test_info();
    return ::testing::AssertionFailure()
           << "reproduce: SQUARECHECK_SEED=" << seed << " SQUARECHECK_CASES=" << cases << " ./run test -R '"
           << test.test_suite_name() << '.' << test.name() << '\'';
  }
  if (premises_met.empty()) return ::testing::AssertionFailure() << "it names no premise";
  for (const auto& [words, count] : premises_met) {
    std::cerr << "  " << count << " times: " << words << '\n';
    if (count == 0) return ::testing::AssertionFailure() << "a premise was never met: " << words;
  }
  return ::testing::AssertionSuccess();
}

/// `gen::cases`, or as often `gen::squares` within the guarantee of a packer of squares.
inline rc::Gen<TestCase> squares_for(const Subject& subject) {
  const Fraction promise = subject.kind->guarantee.value();
  const Share budget{static_cast<std::int32_t>(promise.numerator),
                     static_cast<std::int32_t>(promise.denominator)};
  const auto as_case = [sheet = subject.sheet()](const std::vector<std::int64_t>& sides) {
    TestCase given{sheet, {}};
    for (const std::int64_t side : sides) given.events.emplace_back(Length{side});
    return given;
  };
  return rc::gen::oneOf(rc::gen::map(gen::squares(subject.sheet().width.units, budget), as_case),
                        gen::cases(subject));
}

/// A name for a parameterised test.
inline std::string test_name(const ::testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

}  // namespace squarecheck
