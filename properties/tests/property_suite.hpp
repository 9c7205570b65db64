// What the RapidCheck properties share: one seed, one depth, and a way to reproduce a failure.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <iostream>
#include <string>

namespace squarecheck {

inline int suite_setting(const char* name, int otherwise) {
  const char* value = std::getenv(name);
  if (value == nullptr) return otherwise;
  const std::string text = value;
  if (text.empty() || text.size() > 9 || text.find_first_not_of("0123456789") != std::string::npos)
    throw std::invalid_argument(std::string(name) +
                                " must be a whole number of up to 9 digits, such as 1000000");
  return std::stoi(text);
}

/// Runs a property, which RapidCheck shrinks and prints if it fails.
template <class Property>
::testing::AssertionResult holds(Property property, int default_cases = 5000) {
  // Not through RC_PARAMS, which is read once in a process, ignores a misspelt key, and with `reproduce`
  // passes all other properties.
  rc::detail::TestParams settings;
  settings.seed = static_cast<std::uint64_t>(suite_setting("SQUARECHECK_SEED", 1));
  settings.maxSuccess = suite_setting("SQUARECHECK_CASES", default_cases);

  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata{}, settings);
  rc::detail::printResultMessage(result, std::cerr);
  std::cerr << '\n';
  if (result.template is<rc::detail::SuccessResult>()) return ::testing::AssertionSuccess();
  const ::testing::TestInfo& test = *::testing::UnitTest::GetInstance()->current_test_info();
  return ::testing::AssertionFailure()
         << "reproduce: SQUARECHECK_SEED=" << settings.seed << " SQUARECHECK_CASES=" << settings.maxSuccess
         << " build/bin/properties_tests --gtest_filter=" << test.test_suite_name() << '.' << test.name();
}

/// Both ends included. Without the resize, RapidCheck would keep near the low end for most of a run.
template <class T>
rc::Gen<T> from_to(T least, T most) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange<T>(least, most + 1));
}

}  // namespace squarecheck
