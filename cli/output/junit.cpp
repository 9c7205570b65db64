#include "cli/output/junit.hpp"

#include <fmt/format.h>

#include <array>

#include "cli/output/formats.hpp"
#include "engine/base/units.hpp"

namespace squarecheck::cli {

void JunitSuite::add(const std::string& name, Result result, const std::string& message,
                     const std::vector<std::string>& lines) {
  std::string body = xml_escaped(message) + '\n';
  for (const std::string& line : lines) body += xml_escaped(line) + '\n';
  constexpr std::array tags{"system-out", "failure", "error", "skipped"};
  const std::size_t use = ++uses_[name];
  tests_.push_back(
      {use == 1 ? name : fmt::format("{} ({})", name, use), result,
       fmt::format("<{0}{1}>{2}</{0}>", tags.at(static_cast<std::size_t>(result)),
                   result == Result::passed ? "" : " message=\"" + xml_escaped(message) + '"', body)});
}

std::string JunitSuite::text(std::chrono::nanoseconds time) const {
  const std::int64_t milliseconds = std::chrono::duration_cast<std::chrono::milliseconds>(time).count();
  std::array<std::size_t, 4> counts{};  // By result.
  std::string cases;
  for (const Test& test : tests_) {
    ++counts.at(static_cast<std::size_t>(test.result));
    cases +=
        fmt::format("    <testcase classname=\"squarecheck\" name=\"{}\" time=\"{}\">{}</testcase>\n",
                    xml_escaped(test.name), decimal_text(milliseconds / std::ssize(tests_), 3), test.inside);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"squarecheck: {}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" "
      "time=\"{}\">\n"
      "{}  </testsuite>\n</testsuites>\n",
      xml_escaped(name_), tests_.size(), counts[1], counts[2], counts[3], decimal_text(milliseconds, 3),
      cases);
}

}  // namespace squarecheck::cli
