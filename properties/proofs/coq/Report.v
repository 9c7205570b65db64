(** Shows that the claims of Packer.v are what was proved, and from which axioms. *)
From Lanes Require Bound.
From Lanes Require Import Packer.

Definition theorem : packs_real_sides /\ packs_on_every_grid :=
  conj Bound.lanes_packs_real_sides Bound.lanes_packs_on_every_grid.

Check theorem.
Print packs_real_sides.
Print packs_on_every_grid.
Print packs.
Print bound.
Redirect "assumptions" Print Assumptions theorem.
