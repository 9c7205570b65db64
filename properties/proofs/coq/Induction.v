(** The accounts hold at the start, and each strip and each big square keeps them. *)
From Lanes Require Import Packer Moves Accounts.

Lemma accounts_at_the_start :
  accounts (front empty) no_history /\ certain_area no_history = 0 /\ credit (front empty) no_history = 0.
Proof. decide_arithmetic. Qed.

Lemma certain_area_is_not_negative h : well_formed h -> 0 <= certain_area h.
Proof. decide_arithmetic. Qed.

Lemma strip_is_credited f h width extra lane : In lane [0; 1; 2; 3]%nat ->
  credit (with_strip f width lane) (after_strip h lane extra) = credit f h + width / 8 + extra /\
  certain_area (after_strip h lane extra) = certain_area h + 2 * extra.
Proof. each_of_the_lanes; decide_arithmetic. Qed.

(** Each clause is proved from the same clause before the move, and from the few other facts that are named. *)
Lemma strip_keeps_accounts f h width extra lane : In lane [0; 1; 2; 3]%nat ->
  in_order f -> is_a_strip width extra -> strip_chooses f width lane ->
  accounts f h -> accounts (with_strip f width lane) (after_strip h lane extra).
Proof.
  intros lanes order strip chosen (formed & rows & lane_1 & lane_2 & lane_3 & hung & joined).
  pose proof (proj1 formed) as surpluses.
  refine (conj (conj _ (proj2 formed)) (conj rows (conj _ (conj _ (conj _ (conj _ _)))))).
  1: revert strip surpluses.
  2: revert order strip chosen surpluses lane_1.
  3: revert formed rows order strip chosen lane_2.
  4: revert formed rows order strip chosen lane_3.
  5: revert strip hung.
  6: revert strip joined.
  all: revert lanes; each_of_the_lanes; decide_arithmetic.
Qed.

Lemma big_is_credited f h side chosen new_limit edge :
  well_formed h -> rows_make_the_frontier f h -> in_order f ->
  1 / 4 < side -> big_is_placed f side chosen new_limit edge ->
  credit (with_big f side chosen new_limit edge) (after_big h chosen side) = credit f h + side * side /\
  certain_area (after_big h chosen side) = certain_area h + side * side.
Proof. destruct chosen; decide_arithmetic. Qed.

Lemma big_keeps_accounts f h side chosen new_limit edge :
  in_order f -> 1 / 4 < side /\ is_big_or_absent side -> big_is_placed f side chosen new_limit edge ->
  certain_area h + side * side <= bound ->
  accounts f h -> accounts (with_big f side chosen new_limit edge) (after_big h chosen side).
Proof.
  intros order big placed within (formed & rows & lane_1 & lane_2 & lane_3 & hung & joined).
  refine (conj _ (conj _ (conj _ (conj _ (conj _ (conj _ _)))))).
  1: revert formed big.
  2: revert formed within joined rows order big placed.
  3: revert order big placed lane_1.
  4: revert formed rows order big placed lane_2.
  5: revert formed rows order big placed lane_3.
  6: revert formed within rows order big placed hung.
  7: revert formed within lane_2 lane_3 rows order big placed joined.
  all: destruct chosen; decide_arithmetic.
Qed.
