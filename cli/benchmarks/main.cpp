// Runs all benchmarks, three times each in random order, and ends with each one's best as a ratio to its
// peer's.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cmath>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace {

class RatioReporter final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& context) override {
    PrintBasicContext(&GetErrorStream(), context);
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const std::string name =
          run.run_name.function_name + (run.run_name.args.empty() ? "" : '/' + run.run_name.args);
      failed = failed || run.error_occurred;
      const auto [kept, first] = best_.try_emplace(name, run);
      if (run.GetAdjustedRealTime() < kept->second.GetAdjustedRealTime()) kept->second = run;
      if (first) fmt::print(stderr, "{} {}\n", name, run.error_message);
    }
  }

  void Finalize() override {
    fmt::print("\n{:58} {:>8}  {:10} {}\n", "", "ratio", "target", "ns per item");
    ratio("stb_rect_pack's time over the packer's", "packer/stb", "packer/brubach", ">= 10");
    ratio("the same for rectangles", "packer/stb-rectangles", "packer/rectangles", ">= 10");
    for (const std::string count : {"10000", "100000"})
      ratio("the hybrid's time over stb_rect_pack's, " + count + " pieces", "dense/hybrid/" + count,
            "dense/stb/" + count, count == "10000" ? "<= 5" : "");
    for (const char* count : {"30", "300", "10000", "1000000"}) checker_rows(count);
    ratio("--jobs 1 over --jobs 2", "jobs/1", "jobs/2", ">= 1.8");
    ratio("pack and check: 10^7 squares over 10^6", "scale/10000000", "scale/1000000", "<= 13");
    for (const char* name : {"scale/1000000", "scale/10000000"}) {
      if (!best_.contains(name)) continue;
      fmt::print("{}: pack takes {:.0f} MB, check {:.0f} MB\n", name, counter(name, "pack_MB"),
                 counter(name, "check_MB"));
    }
    for (const std::string layout : {"usual", "big-among-tiny", "herringbone"})
      ratio("boxes that go, " + layout + ": 10^5 over 10^3", "moving/" + layout + "/100000",
            "moving/" + layout + "/1000", "<= 3");
    for (const std::string load :
         {"cpp/long-run", "node/long-run", "cpp/verify", "node/verify", "cpp/exhaustive", "node/exhaustive"})
      ratio("an adapter from a file over piped: " + load, "pipe/" + load + "/file", "pipe/" + load + "/piped",
            ">= 0.5");
    ratio("a bare loop over soak, through a pipe", "soak/bare", "soak/piped", ">= 0.8");
    ratio("the same over soak in this process", "soak/bare", "soak/here", "<= 1000 ns");
    ratio("check: 10^6 boxes at one place over 10^6 apart", "heap/together", "heap/apart", "<= 1");
    fault_rows();
  }

  bool failed = false;

 private:
  [[nodiscard]] double counter(const std::string& name, const std::string& key) const {
    const benchmark::UserCounters& counters = best_.at(name).counters;
    return counters.contains(key) ? counters.at(key).value : 0;
  }
  [[nodiscard]] double nanoseconds(const std::string& name) const {
    return 1e9 / counter(name, "items_per_second");
  }

  void ratio(const std::string& label, const std::string& above, const std::string& below,
             const char* target) const {
    if (!best_.contains(above) || !best_.contains(below)) return;
    fmt::print("{:58} {:8.2f}  {:10} {:.4g} / {:.4g}\n", label, nanoseconds(above) / nanoseconds(below),
               target, nanoseconds(above), nanoseconds(below));
  }

  void checker_rows(const std::string& count) const {
    const std::string usual = "checker/usual/" + count;
    ratio("GEOS over the checker, " + count + " squares", "checker/geos/" + count, usual, ">= 3");
    std::string slowest;
    for (const auto& entry : best_) {
      const std::string& name = entry.first;
      if (!name.starts_with("checker/awkward-") || !name.ends_with('/' + count)) continue;
      if (slowest.empty() || nanoseconds(name) > nanoseconds(slowest)) slowest = name;
    }
    ratio("  " + slowest + " over usual", slowest, usual, "<= 3");
  }

  void fault_rows() const {
    const auto cell = [&](const std::string& name) {
      return fmt::format("{}{:.0f}", counter(name, "found") == 0 ? "over " : "", counter(name, "events"));
    };
    bool first = true;
    double logarithms = 0;
    int hard = 0;
    for (const auto& entry : best_) {
      const std::string fault = entry.first.substr(0, entry.first.rfind('/'));
      if (!entry.first.ends_with("/verify") || !best_.contains(fault + "/plain")) continue;
      if (std::exchange(first, false))
        fmt::print("\n{:40} {:>14} {:>14}\n", "events to find, median of 9 seeds", "verify", "a plain loop");
      fmt::print("{:40} {:>14} {:>14}\n", fault, cell(entry.first), cell(fault + "/plain"));
      // A fault that the loop never finds would flatter the mean.
      if (counter(fault + "/plain", "events") <= 1000 || counter(fault + "/plain", "found") == 0) continue;
      logarithms += std::log(counter(entry.first, "events") / counter(fault + "/plain", "events"));
      ++hard;
    }
    if (hard > 0)
      fmt::print(
          "Over the {} that the loop finds only after 1,000 events, verify needs {:.2f} of its events "
          "(geometric mean; target <= 0.33).\n",
          hard, std::exp(logarithms / hard));
  }

  std::map<std::string, Run> best_;
};

}  // namespace

int main(int argc, char** argv) {
  std::vector<std::string> defaults{"--benchmark_repetitions=3",
                                    "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> words(argv, argv + argc);
  for (std::string& word : defaults) words.insert(words.begin() + 1, word.data());
  int count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data());
  if (benchmark::ReportUnrecognizedArguments(count, words.data())) return 2;
  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  return reporter.failed ? 1 : 0;
}
