(** The induction over the squares, and with it the two claims of Packer.v. *)
From Coq Require Import Lra.
From Lanes Require Import Packer Moves Classes Columns Accounts Induction Refusals Fit.

Section Bound.
  Variable round : R -> R.
  Hypothesis down : rounds_down round.

  (** The invariant, after squares of the total area [so_far]. *)
  Definition paid_for (s : state) (so_far : R) :=
    in_order (front s) /\
    exists h, accounts (front s) h /\ certain_area h <= so_far /\
              columns_owe round (open_column s) (credit (front s) h - so_far).

  (** A strip that the squares would pay for finds room. [columns] and [so_far] are as they would be afterwards. *)
  Lemma strip_finds_room f h width columns so_far : in_order f -> accounts f h -> 0 < width <= 1 / 4 ->
    certain_area h + 2 * surplus_of width <= so_far -> so_far <= bound ->
    (forall x y, columns_owe round (columns x y) (credit f h + width / 8 + surplus_of width - so_far)) ->
    exists x y f', strip f width = Some (x, y, f') /\ paid_for {| front := f'; open_column := columns x y |} so_far.
  Proof.
    intros order kept narrow certain within owed. pose proof (strip_has_its_surplus width narrow) as is_strip.
    destruct (strip_moves f width) as [lane known chosen|refused].
    - do 3 eexists. split; [reflexivity|]. split; [now apply strip_keeps_order|].
      exists (after_strip h lane (surplus_of width)). cbn [front open_column].
      destruct (strip_is_credited f h width (surplus_of width) lane known) as [-> ->].
      auto using strip_keeps_accounts.
    - destruct (strip_is_not_refused f h width _ order kept is_strip refused).
      pose proof (debts_are_small round down _ _ (owed 0 0)). split; lra.
  Qed.

  Lemma owing_the_same columns a b : columns_owe round columns a -> a = b -> columns_owe round columns b.
  Proof. now intros ? <-. Qed.

  Lemma square_finds_room s so_far side : paid_for s so_far -> is_side round side -> so_far + side * side <= bound ->
    exists placed s', place round s side = Some (placed, s') /\ paid_for s' (so_far + side * side).
  Proof.
    intros (order & h & kept & certain & owed) valid within. pose proof (proj1 valid) as positive.
    pose proof (certain_area_is_not_negative h (proj1 kept)).
    unfold place. destruct (at_most_spec side 0); [lra|]. destruct (at_most_spec side 1); [|unfold bound in *; nra].
    cbn [orb negb]. destruct (at_most_spec side (1 / 8)) as [very_small|not_very_small].
    - destruct (class_of_finds round down side valid very_small) as (k & -> & class).
      pose proof (class_is_very_small round down k side class).
      destruct (at_most_spec (filled (open_column s k) + side) (1 / 4)) as [_|full%Rnot_le_lt].
      + do 2 eexists. split; [reflexivity|]. split; trivial. exists h. split; trivial. split; [nra|].
        eapply owing_the_same; [now apply (Columns.square_is_stacked round down _ _ k side _ owed)|simpl; lra].
      + assert (none : surplus_of (width round k) = 0) by (unfold surplus_of; case at_most_spec; lra).
        destruct (strip_finds_room (front s) h (width round k)
                    (fun x y => update (open_column s) k {| column_x := x; column_y := y; filled := 0 + side |})
                    (so_far + side * side)) as (x & y & f & -> & paid); rewrite ?none; trivial; try nra.
        * intros x y. eapply owing_the_same; [apply (column_is_opened round down _ _ k side _ owed)|]; simpl; trivial; lra.
        * do 2 eexists. split; [reflexivity|exact paid].
    - destruct (at_most_spec side (1 / 4)) as [small|is_big%Rnot_le_lt].
      + assert (extra : surplus_of side = side * side - side / 8) by (unfold surplus_of; case at_most_spec; lra).
        destruct (strip_finds_room (front s) h side (fun _ _ => open_column s) (so_far + side * side))
          as (x & y & f & -> & paid); rewrite ?extra; trivial; try nra; [|eauto].
        intros _ _. apply (owing_the_same _ _ _ owed). lra.
      + pose proof (big_has_its_area side is_big) as its_area.
        destruct (big_moves (front s) side) as [chosen new_limit edge placed|refused].
        * do 2 eexists. split; [reflexivity|]. split; [now apply big_keeps_order|].
          exists (after_big h chosen side). cbn [front open_column].
          destruct (big_is_credited _ h _ _ _ _ (proj1 kept) (proj1 (proj2 kept)) order is_big placed) as [-> ->].
          split; [apply big_keeps_accounts; auto; lra|]. split; [lra|]. apply (owing_the_same _ _ _ owed). lra.
        * destruct (big_is_not_refused _ h side order kept is_big its_area refused).
          pose proof (debts_are_small round down _ _ owed). split; lra.
  Qed.

  Lemma area_is_not_negative sides : 0 <= area sides.
  Proof. induction sides; simpl; nra. Qed.

  Lemma nothing_is_refused sides : Forall (is_side round) sides -> forall s so_far,
    paid_for s so_far -> so_far + area sides <= bound -> exists squares, pack round s sides = Some squares.
  Proof.
    induction 1 as [|side later valid _ IH]; simpl; intros s so_far paid within; [eauto|].
    pose proof (area_is_not_negative later).
    destruct (square_finds_room s so_far side paid valid) as (placed & s' & -> & paid'); [lra|].
    destruct (IH s' _ paid') as [squares ->]; [lra|]. simpl. eauto.
  Qed.

  Lemma packs_within_the_bound sides : Forall (is_side round) sides -> area sides <= bound -> packs round sides.
  Proof.
    intros valid within. destruct (nothing_is_refused sides valid empty 0) as [squares packed]; [|lra|].
    - destruct accounts_at_the_start as (kept & no_area & no_credit).
      split; [exact in_order_at_the_start|]. exists no_history. split; trivial. split; [lra|].
      apply (owing_the_same _ _ _ (columns_at_the_start round down)). lra.
    - exists squares. eauto using placed_squares_fit.
  Qed.
End Bound.

Theorem lanes_packs_real_sides : packs_real_sides.
Proof.
  intros sides positive. destruct real_sides_need_no_rounding as [down valid].
  apply (packs_within_the_bound _ down). exact (Forall_impl _ valid positive).
Qed.

Theorem lanes_packs_on_every_grid : packs_on_every_grid.
Proof.
  intros n sides has_cells on_grid. apply (packs_within_the_bound _ (grid_rounds_down n has_cells)).
  revert on_grid. apply Forall_impl. intros side (cells & positive & ->). now apply grid_sides.
Qed.
