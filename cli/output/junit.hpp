#pragma once

#include <chrono>
#include <map>
#include <string>
#include <vector>

namespace squarecheck::cli {

/// A file of JUnit XML. All that it is given stays text.
class JunitSuite {
 public:
  enum class Result : std::uint8_t { passed, failed, error, skipped };

  explicit JunitSuite(std::string name) : name_(std::move(name)) {}

  /// A name that repeats gets a number, since CI systems take two tests of one name for one. The message
  /// opens the body too, which is all that some of them show.
  void add(const std::string& name, Result result, const std::string& message,
           const std::vector<std::string>& lines = {});
  /// The tests are judged together, so each gets an equal share of the time.
  [[nodiscard]] std::string text(std::chrono::nanoseconds time) const;

 private:
  struct Test {
    std::string name;
    Result result;
    std::string inside;
  };
  std::string name_;
  std::vector<Test> tests_;
  std::map<std::string, std::size_t> uses_;
};

}  // namespace squarecheck::cli
