// What the paper's claims are judged on.
//
// A claim is a struct with its words (`info`, `parts`) and a function `judge(moment, sink)`, which is called
// after every square that is placed within the budget, and tells the sink wherever a part's premise is met.
// It is a template, because the proof runs it on symbols. A claim that squares are packed names the groups
// that are `allowed` and `required`: see `judge_packed`.
#pragma once

#include "properties/brubach/ledger/ledger.hpp"
#include "properties/judge/packed.hpp"

namespace squarecheck::brubach {

using Moment = LedgerMoment<Ledger>;

}  // namespace squarecheck::brubach
