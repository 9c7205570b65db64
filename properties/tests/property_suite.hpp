// What the RapidCheck properties share: one seed, one depth, and a way to reproduce a failure.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <string>

namespace squarecheck {

inline std::string suite_setting(const char* name, const char* otherwise) {
  const char* value = std::getenv(name);
  std::string text = value != nullptr ? value : otherwise;
  if (text.empty() || text.size() > 9 || text.find_first_not_of("0123456789") != std::string::npos)
    throw std::invalid_argument(std::string(name) +
                                " must be a whole number of up to 9 digits, such as 1000000");
  return text;
}

/// Runs a property, which RapidCheck shrinks and prints if it fails.
template <class Property>
::testing::AssertionResult holds(Property property, const char* default_cases = "5000") {
  const std::string seed = suite_setting("SQUARECHECK_SEED", "1");
  const std::string cases = suite_setting("SQUARECHECK_CASES", default_cases);
  // RC_PARAMS is set rather than read: it ignores a misspelt key, and `reproduce` passes all other
  // properties.
  setenv("RC_PARAMS", ("seed=" + seed + " max_success=" + cases).c_str(), 1);
  if (rc::check(property)) return ::testing::AssertionSuccess();
  const ::testing::TestInfo& test = *::testing::UnitTest::GetInstance()->current_test_info();
  return ::testing::AssertionFailure()
         << "reproduce: SQUARECHECK_SEED=" << seed << " SQUARECHECK_CASES=" << cases
         << " build/bin/properties_tests --gtest_filter=" << test.test_suite_name() << '.' << test.name();
}

/// Both ends included. Without the resize, RapidCheck would keep near the low end for most of a run.
template <class T>
rc::Gen<T> from_to(T least, T most) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange<T>(least, most + 1));
}

}  // namespace squarecheck
