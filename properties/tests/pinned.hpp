// Notices any change to what a packer's claims count and measure, which a test that they hold cannot.
#pragma once

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "adversaries/generators/generator.hpp"
#include "properties/subject/case_header.hpp"
#include "properties/trial/trial.hpp"

namespace squarecheck {

/// For each part, over the stored cases of a folder, on 1000 pixels and on 64: how often it was met and
/// violated, and the sum of the cases' least margins. After a change that is meant, run the test with
/// SQUARECHECK_REPIN=1 and read the difference.
inline void expect_pinned(const Descriptor& packer, const std::string& folder) {
  std::ostringstream found;
  for (const std::int64_t pixels : {1000, 64}) {
    Subject subject(packer);
    subject.units = Units::of_pixels(pixels);
    Trial trial(subject);
    std::vector<std::array<std::int64_t, 3>> sums(subject.catalog().parts().size());
    const std::string cases = concat(SOURCE_DIR "/", folder, "/pinned-cases-", pixels, ".txt");
    std::ifstream lines(cases);
    for (std::string line; std::getline(lines, line);) {
      Source source(cases, bytes_in_memory(line));
      trial.run(read_events(source, {}, subject));
      for (std::size_t part = 0; part < sums.size(); ++part) {
        const Outcome& outcome = trial.outcomes()[part];
        sums[part][0] += static_cast<std::int64_t>(outcome.met);
        sums[part][1] += outcome.violated_after ? 1 : 0;
        sums[part][2] += outcome.least ? static_cast<std::int64_t>(outcome.least->slack.units) : 0;
      }
    }
    for (std::size_t part = 0; part < sums.size(); ++part) {
      const auto [met, violated, margins] = sums[part];
      if (met > 0)
        found << pixels << ' ' << subject.part(part).claim->id << ' ' << met << ' ' << violated << ' '
              << margins << '\n';
    }
  }
  const std::string path = SOURCE_DIR "/" + folder + "/pinned.txt";
  if (std::getenv("SQUARECHECK_REPIN") != nullptr) std::ofstream(path) << found.str();
  std::ostringstream pinned;
  pinned << std::ifstream(path).rdbuf();
  EXPECT_EQ(found.str(), pinned.str());
}

}  // namespace squarecheck
