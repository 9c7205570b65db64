(** Columns pay for their ground.

    A column of width w is credited with w/8, which is half its area. A closed column covers that much, so a class
    can only be in debt for its open column. The debts of all classes add up to less than [deficit]. *)
From Coq Require Import Lra Lia.
From Lanes Require Import Packer Classes.

Definition deficit := 304 / 10000.

Fixpoint sum_below (n : nat) (amount : nat -> R) := match n with O => 0 | S k => sum_below k amount + amount k end.

Lemma sum_grows amount n m : (forall k, 0 <= amount k) -> (n <= m)%nat -> sum_below n amount <= sum_below m amount.
Proof. intros positive. induction 1 as [|m]; simpl; [|specialize (positive m)]; lra. Qed.

Lemma sum_changes old new k n : (forall j, j <> k -> new j = old j) ->
  sum_below n new = sum_below n old + if (k <? n)%nat then new k - old k else 0.
Proof.
  intros others. induction n as [|n IH]; [simpl; lra|]. cbn [sum_below]. rewrite IH.
  destruct (Nat.ltb_spec k n), (Nat.ltb_spec k (S n)); try lia; try (rewrite (others n) by lia; lra).
  replace n with k by lia. lra.
Qed.

Section Columns.
  Variable round : R -> R.
  Hypothesis down : rounds_down round.
  Local Notation width := (width round).
  Local Notation least := (least round).

  (** Squares that are stacked to some height cover at least [least k] times that height. *)
  Definition debt (k : nat) (height : R) := Rmax 0 (width k / 8 - least k * height).

  (** A column holds one square, or at least two. *)
  Definition is_stack (k : nat) (height : R) := least k < height <= width k \/ 2 * least k < height.

  (** The credit passes the true area by [excess], and the open columns' debts account for that. *)
  Definition columns_owe (columns : nat -> column) (excess : R) :=
    (forall k, is_stack k (filled (columns k))) /\
    exists classes, excess <= sum_below classes (fun k => debt k (filled (columns k))).

  Lemma first_widths :
    width 1 <= 885 / 10000 /\ width 2 <= 57525 / 1000000 /\ width 3 <= 33191925 / 1000000000.
  Proof.
    pose proof (next_width round down 0) as first. pose proof (next_width round down 1).
    pose proof (next_width round down 2). change (least 0) with (708 / 1000 * (1 / 8)) in first.
    unfold Classes.least, ratio in *. cbn [nth] in *. lra.
  Qed.

  Lemma later_least k : least (3 + k) = 540 / 1000 * width (3 + k).
  Proof. now destruct k. Qed.

  Lemma later_widths k : width (3 + k) <= 33191925 / 1000000000.
  Proof.
    induction k as [|k IH]; [apply first_widths|].
    pose proof (next_width round down (3 + k)) as next. rewrite later_least in next.
    change (3 + S k)%nat with (S (3 + k)). lra.
  Qed.

  (** This is what the ratios are chosen for. Class 0 needs no such room, since it closes with two squares. *)
  Lemma ratios_leave_room k : width (S k) / 8 <= least (S k) / 4 - least (S k) * least (S k).
  Proof.
    pose proof first_widths. pose proof (next_width round down k) as [positive _].
    destruct k as [|[|k]]; [unfold Classes.least, ratio; cbn [nth]; nra..|].
    pose proof (later_widths k). change (S (S (S k))) with (3 + k)%nat in *. rewrite later_least. nra.
  Qed.

  Lemma columns_at_the_start : columns_owe (open_column empty) 0.
  Proof.
    split; [|exists 0%nat; simpl; lra]. intros k. right. simpl. unfold Classes.least.
    pose proof (ratio_range k). pose proof (width_range round down k). pose proof (pos_INR k).
    assert (width k <= 1 / 8) by nra. nra.
  Qed.

  Lemma one_column_changes columns excess k column change :
    columns_owe columns excess -> is_stack k (filled column) ->
    debt k (filled (columns k)) + change <= debt k (filled column) ->
    columns_owe (update columns k column) (excess + change).
  Proof.
    intros [stacks [classes owed]] stack paid. unfold update. split.
    - intros j. destruct (Nat.eqb_spec j k) as [->|]; trivial.
    - set (old := fun j => debt j (filled (columns j))) in *. exists (classes + S k)%nat.
      pose proof (sum_grows old classes (classes + S k) (fun j => Rmax_l _ _) ltac:(lia)).
      rewrite (sum_changes old _ k) by (intros j ->%Nat.eqb_neq; easy).
      rewrite Nat.eqb_refl, (proj2 (Nat.ltb_lt _ _)) by lia. fold (old k) in paid. lra.
  Qed.

  Lemma square_is_stacked columns excess k side column :
    columns_owe columns excess -> in_class round k side -> filled column = filled (columns k) + side ->
    columns_owe (update columns k column) (excess + - (side * side)).
  Proof.
    intros owed [] height. pose proof (proj1 owed k) as stack. pose proof (next_width round down k).
    apply one_column_changes; trivial; rewrite height; unfold is_stack, debt, Rmax in *; [lra|].
    repeat destruct Rle_dec; nra.
  Qed.

  Lemma column_is_opened columns excess k side column :
    columns_owe columns excess -> in_class round k side -> 1 / 4 < filled (columns k) + side -> filled column = side ->
    columns_owe (update columns k column) (excess + (width k / 8 - side * side)).
  Proof.
    intros owed [] full height. pose proof (proj1 owed k) as stack. pose proof (next_width round down k).
    apply one_column_changes; trivial; rewrite height; [now left|].
    assert (closes_paid : width k / 8 - least k * filled (columns k) <= side * side - least k * side).
    { destruct k as [|k].
      - unfold is_stack, Classes.least, ratio in *. simpl in *. nra.
      - pose proof (ratios_leave_room k). pose proof (Rle_0_sqr (side - least (S k))). unfold Rsqr in *. nra. }
    unfold debt, Rmax. repeat destruct Rle_dec; nra.
  Qed.

  (** A class owes most when its open column holds one square of the least side. *)
  Lemma greatest_debt k height : is_stack k height -> debt k height <= width k / 8 - least k * least k.
  Proof.
    intros stack. pose proof (next_width round down k). pose proof (ratio_range k).
    pose proof (width_range round down k). pose proof (pos_INR k).
    assert (width k <= 1 / 8) by nra. assert (least k <= width k) by (unfold Classes.least; nra).
    unfold is_stack in stack. apply Rmax_lub; nra.
  Qed.

  Theorem debts_are_small columns excess : columns_owe columns excess -> excess <= deficit.
  Proof.
    intros [stacks [classes owed]]. set (debts := fun k => debt k (filled (columns k))) in *.
    pose proof (fun k => greatest_debt k _ (stacks k) : debts k <= _) as most.
    (* From class 4 on, the widths are at most a geometric series with the ratio 0.54. *)
    assert (all : forall n, sum_below (4 + n) debts + width (4 + n) / 8 / (46 / 100) <= deficit).
    { induction n as [|n IH].
      - pose proof first_widths. pose proof (fun k => proj1 (width_range round down k)) as positive.
        assert (debts 0%nat <= 7793 / 1000000) by (specialize (most 0%nat); unfold Classes.least, ratio in most; simpl in most; lra).
        assert (debts 1%nat <= 7754 / 1000000 /\ debts 2%nat <= 6089 / 1000000 /\ debts 3%nat <= 3828 / 1000000).
        { repeat split; (eapply Rle_trans; [apply most|]); unfold Classes.least, ratio; cbn [nth]; nra. }
        pose proof (next_width round down 3) as next. rewrite (later_least 0 : least 3 = _) in next.
        unfold deficit. cbn [sum_below Nat.add] in *. lra.
      - pose proof (next_width round down (4 + n)) as next. rewrite (later_least (S n) : least (4 + n) = 540 / 1000 * width (4 + n)) in next.
        specialize (most (4 + n)%nat). change (4 + S n)%nat with (S (4 + n)). cbn [sum_below]. nra. }
    pose proof (sum_grows debts classes (4 + classes) (fun j => Rmax_l _ _) ltac:(lia)).
    pose proof (width_range round down (4 + classes)). specialize (all classes). lra.
  Qed.
End Columns.
