// Every claim, in the order of the paper. A new claim is a header and an entry here.
#pragma once

#include "properties/brubach/claims/constants.hpp"
#include "properties/brubach/claims/corollary_13.hpp"
#include "properties/brubach/claims/corollary_2.hpp"
#include "properties/brubach/claims/lemma_1.hpp"
#include "properties/brubach/claims/lemma_10.hpp"
#include "properties/brubach/claims/lemma_11.hpp"
#include "properties/brubach/claims/lemma_12.hpp"
#include "properties/brubach/claims/lemma_12_repaired.hpp"
#include "properties/brubach/claims/lemma_14.hpp"
#include "properties/brubach/claims/lemma_3.hpp"
#include "properties/brubach/claims/lemma_4.hpp"
#include "properties/brubach/claims/lemma_5.hpp"
#include "properties/brubach/claims/lemma_6.hpp"
#include "properties/brubach/claims/lemma_7.hpp"
#include "properties/brubach/claims/lemma_8.hpp"
#include "properties/brubach/claims/lemma_8_repaired.hpp"
#include "properties/brubach/claims/lemma_9.hpp"
#include "properties/brubach/claims/rules.hpp"
#include "properties/brubach/claims/theorem_15.hpp"
#include "properties/general/list.hpp"

namespace squarecheck::brubach {

using Claims = ClaimList<FollowsSection3, Constants, Lemma1, Corollary2, Lemma3, Lemma4, Lemma5, Lemma6,
                         Lemma7, Lemma8, Lemma8Repaired, Lemma9, Lemma10, Lemma11, Lemma12, Lemma12Repaired,
                         Corollary13, Lemma14, Theorem15>;

}  // namespace squarecheck::brubach
