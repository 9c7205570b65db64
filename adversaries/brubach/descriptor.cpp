#include "adversaries/brubach/descriptor.hpp"

#include "adversaries/brubach/families/list.hpp"
#include "properties/brubach/descriptor.hpp"
#include "properties/proofs/brubach/argument.hpp"

namespace squarecheck::brubach {

const Descriptor& descriptor() {
  static const Descriptor described = [] {
    Descriptor whole = bare_descriptor();
    whole.families = {families::all.size() * families::variants, [](Trial& trial, std::size_t number) {
                        families::play(trial, families::all[number % families::all.size()],
                                       number / families::all.size());
                      }};
    if constexpr (proof::has_solver) whole.proof = argument;
    return whole;
  }();
  return described;
}

}  // namespace squarecheck::brubach
