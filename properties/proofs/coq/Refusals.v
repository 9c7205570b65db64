(** Under the accounts, whatever is refused brings the area above the bound. This is where 0.418 comes from. *)
From Lanes Require Import Packer Moves Accounts.

Lemma strip_is_not_refused f h width extra :
  in_order f -> accounts f h -> is_a_strip width extra -> strip_is_refused f width ->
  ~ within_bound (credit f h + width / 8 + extra) (certain_area h + 2 * extra).
Proof. decide_arithmetic. Qed.

Lemma big_is_not_refused f h side :
  in_order f -> accounts f h -> 1 / 4 < side -> is_big_or_absent side -> big_is_refused f side ->
  ~ within_bound (credit f h + side * side) (certain_area h + side * side).
Proof. decide_arithmetic. Qed.
