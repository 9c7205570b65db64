// Every flag, with its help. The parser, the man page and the shell completion are all made from these.
#pragma once

#include <string_view>
#include <vector>
#include "properties/subject/keys.hpp"

namespace squarecheck::cli {

struct Flag {
  std::string_view name;
  std::string_view value;  ///< What its value is called; empty for a switch.
  std::string_view help;
  bool repeats = false;
};

inline Flag of_key(const SubjectKey& key) { return {key.flag, key.value, key.help, key.repeats}; }

namespace flag {

inline const Flag packer = of_key(*subject_key("packer"));
inline constexpr Flag exec{"--exec", "COMMAND",
                           "Test an outside packer: a shell command that speaks the line protocol"};
inline constexpr Flag timeout{"--timeout", "SECONDS",
                              "How long an outside packer may take over one answer (default 5)"};
inline const Flag set = of_key(*subject_key("set"));
inline const Flag budget = of_key(*subject_key("budget"));
inline const Flag container = of_key(*subject_key("container"));
inline const Flag pixels = of_key(*subject_key("pixels"));
inline const Flag pieces = of_key(*subject_key("pieces"));
inline const Flag can = of_key(*subject_key("can"));
inline const Flag padding = of_key(*subject_key("padding"));
inline const Flag border = of_key(*subject_key("border"));
inline const Flag sheets = of_key(*subject_key("sheets"));
inline const Flag sides = of_key(*subject_key("sides"));
inline const Flag like = of_key(*subject_key("like"));
inline const Flag aliases = of_key(*subject_key("aliases"));
inline constexpr Flag no_aliases{"--no-aliases", "",
                                 "Take identical rectangles for an overlap, in an atlas too"};
inline constexpr Flag turned{"--turned", "WHEN",
                             "In a plain table, a turned row's sides are from before or after the turn"};
inline constexpr Flag sheet_container{"--container", "WxH",
                                      "The container's size, in any unit (default 1x1)"};
inline constexpr Flag sheet_pixels{"--pixels", "WxH",
                                   "The container's size in pixels (default for a sprite sheet: its own)"};

inline constexpr Flag seed{"--seed", "N", "Chooses the sequences (default 1)"};
inline constexpr Flag seconds{"--seconds", "N", "How long to run"};
inline constexpr Flag jobs{"--jobs", "N", "How many cores to use (default: all)"};
inline constexpr Flag out{"--out", "DIR", "Where files go (default squarecheck-out)"};
inline constexpr Flag format{"--format", "FORMAT", "text (the default), json or csv"};

inline constexpr Flag claims{"--claim", "ID", "Try only this claim or trait; may be repeated", true};
inline constexpr Flag cases{"--cases", "N", "Run exactly this many cases, counted over all shards"};
inline constexpr Flag events{"--events", "N", "Send exactly this many events"};
inline constexpr Flag workload{"--workload", "NAME",
                               "fill, cache, churn or crowd (default: cache with --can free, or else fill)"};
inline constexpr Flag trace{"--trace", "FILE",
                            "Send the events of a case file or of a log of protocol lines, over and over"};
inline constexpr Flag min_fill{"--min-fill", "SHARE", "Fail if the fill over the second half is lower"};
inline constexpr Flag life_claims{
    "--claim", "ID", "Fail if fill-holds, speed-holds or memory-holds is broken; may be repeated", true};
inline constexpr Flag against{"--against", "COMMAND", "The outside packer to compare with"};
inline constexpr Flag against_packer{"--against-packer", "NAME", "The built-in packer to compare with"};
inline constexpr Flag require{"--require", "WHAT",
                              "Fail unless the answers are the `same`, or the fill is `no-worse`", true};
inline constexpr Flag margin{"--margin", "SHARE",
                             "A difference in fill up to this counts as none (default 0.005)"};
inline constexpr Flag runs{"--runs", "N", "The most runs of each workload"};
inline constexpr Flag compared_cases{"--cases", "N",
                                     "How many of verify's cases both are sent (default 1300)"};
inline constexpr Flag workloads{"--workload", "NAME",
                                "Use only this of fill, cache, churn and crowd; may be repeated", true};
inline constexpr Flag exhaustive{"--exhaustive", "N",
                                 "Try every sequence of up to N events on small sheets, and nothing else"};
inline constexpr Flag shard{"--shard", "I/N", "Run only shard I of N, from 0; auto asks Slurm or mpirun"};
inline constexpr Flag report{"--report", "FILE", "Write a self-contained HTML report"};
inline constexpr Flag junit{"--junit", "FILE", "Write the verdicts as JUnit XML"};
inline constexpr Flag svg{"--svg", "FILE", "Draw the packing"};
inline constexpr Flag keep_going{"--keep-going", "", "Go on after a refusal"};
inline constexpr Flag tolerance{"--tolerance", "T", "Forgive overlaps and overhangs up to this deep"};
inline constexpr Flag exclude{"--exclude", "GLOB",
                              "Leave out the files and folders that match; may be repeated", true};
inline constexpr Flag baseline{"--baseline", "FILE", "Fail only for faults that are not in this file"};
inline constexpr Flag write_baseline{"--write-baseline", "FILE",
                                     "Record today's faults in this file, and accept them"};
inline constexpr Flag verbose{"--verbose", "", "List each file that is passed over, and why"};
inline constexpr Flag attacked_claim{"--claim", "ID", "Minimise this claim's margin instead"};
inline constexpr Flag classes{"--classes", "LIST", "Use only these of large,medium,small,very-small"};
inline constexpr Flag steps{"--steps", "N", "Try exactly this many recipes"};
inline constexpr Flag shrink{"--shrink", "", "Shrink each violation, and save the result as a new case"};
inline constexpr Flag fuzzed_claim{"--claim", "ID",
                                   "Fuzz only this claim, and stop at its first counterexample"};
inline constexpr Flag fuzz_seed{"--seed", "N",
                                "libFuzzer's seed, with --jobs 1; a campaign does not repeat exactly"};
inline constexpr Flag target{"--target", "NAME", "Fuzz only this target: recipes, sides, checker or readers"};
inline constexpr Flag artifact_target{"--target", "NAME",
                                      "Read each file as a raw input of this fuzz target"};
inline constexpr Flag proved_claims{"--claim", "ID", "Prove only this claim; may be repeated", true};
inline constexpr Flag also_claims{"--claim", "ID", "Judge this claim too, if it is not judged anyway", true};
inline constexpr Flag emit{"--emit", "DIR", "Write each obligation as an SMT-LIB file"};
inline constexpr Flag solver_seconds{"--seconds", "N",
                                     "How long the solver may take over one obligation (default 60)"};

}  // namespace flag

/// A command's own flags, and those that describe a subject.
inline std::vector<Flag> with_subject_flags(std::vector<Flag> own, bool with_budget = true) {
  own.insert(own.end(), {flag::exec, flag::timeout});
  for (const SubjectKey& key : subject_keys()) {
    if (with_budget || key.flag != flag::budget.name) own.push_back(of_key(key));
  }
  return own;
}

}  // namespace squarecheck::cli
