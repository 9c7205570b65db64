// Every flag, with its help. The parser, the man page and the shell completion are all made from these.
#pragma once

#include <string_view>
#include <vector>

namespace squarecheck::cli {

struct Flag {
  std::string_view name;
  std::string_view value;  ///< What its value is called; empty for a switch.
  std::string_view help;
  bool repeats = false;
};

namespace flag {

inline constexpr Flag packer{"--packer", "NAME", "A built-in packer; the first is the default:"};
inline constexpr Flag exec{"--exec", "COMMAND",
                           "Test an outside packer: a shell command that speaks the line protocol"};
inline constexpr Flag timeout{"--timeout", "SECONDS",
                              "How long an outside packer may take over one answer (default 5)"};
inline constexpr Flag set{"--set", "KEY=VALUE", "Change a setting of the packer:", true};
inline constexpr Flag budget{
    "--budget", "AREA", "The share of the container that must be packed (default: the packer's guarantee)"};
inline constexpr Flag container{"--container", "W", "The container's side, in any unit (default 1)"};
inline constexpr Flag pixels{"--pixels", "W[xH]",
                             "The container's size in pixels: all lengths are whole numbers"};
inline constexpr Flag pieces{"--pieces", "KIND",
                             "What an outside packer is sent: squares (the default) or rectangles"};
inline constexpr Flag can{"--can", "LIST",
                          "What an outside packer does, of rotate,free,pages,batch,grow,clear,repack", true};
inline constexpr Flag padding{"--padding", "N", "The least distance between pieces"};
inline constexpr Flag border{"--border", "N", "The least distance from the sheet's edge"};
inline constexpr Flag align{"--align", "N", "Corners are multiples of N, and sides may be rounded up to one"};
inline constexpr Flag sheets{"--sheets", "MIN..MAX",
                             "Vary the sheet's sides, and grow them, only within this range"};
inline constexpr Flag skip{"--skip", "CLAIM", "Waive a claim that the design forgoes; may be repeated", true};
inline constexpr Flag sides{"--sides", "MIN..MAX", "Send only such sides"};
inline constexpr Flag like{"--like", "FILE",
                           "Send only sizes that are in this file: any that pack or check reads"};
inline constexpr Flag aliases{"--aliases", "", "Let identical rectangles share one place"};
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
inline constexpr Flag exhaustive{"--exhaustive", "N",
                                 "Try every sequence of up to N events on small sheets, and nothing else"};
inline constexpr Flag shard{"--shard", "I/N", "Run only shard I of N, from 0; auto asks Slurm or mpirun"};
inline constexpr Flag report{"--report", "FILE", "Write a self-contained HTML report"};
inline constexpr Flag junit{"--junit", "FILE", "Write the verdicts as JUnit XML"};
inline constexpr Flag svg{"--svg", "FILE", "Draw the packing"};
inline constexpr Flag keep_going{"--keep-going", "", "Go on after a refusal"};
inline constexpr Flag tolerance{"--tolerance", "T", "Forgive overlaps and overhangs up to this deep"};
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
  using namespace flag;
  own.insert(own.end(), {packer, set, container, pixels, exec, timeout, pieces, can, padding, border, align,
                         sides, like, sheets, aliases, skip});
  if (with_budget) own.push_back(budget);
  return own;
}

}  // namespace squarecheck::cli
