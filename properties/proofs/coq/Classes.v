(** The size classes, for any way of rounding their widths down. *)
From Coq Require Import Lra Lia.
From Lanes Require Import Packer Moves.

Definition rounds_down (round : R -> R) := forall x, 0 <= x -> 0 <= round x <= x.

(** A positive side that rounding does not step over. On a grid, each whole number of cells is one. *)
Definition is_side (round : R -> R) (side : R) := 0 < side /\ forall x, round x < side -> x < side.

Lemma ratio_range k : 54 / 100 <= ratio k <= 708 / 1000.
Proof. destruct k as [|[|[|[|k]]]]; unfold ratio; simpl; lra. Qed.

Section Classes.
  Variable round : R -> R.
  Hypothesis down : rounds_down round.

  Fixpoint width (k : nat) : R := match k with O => 1 / 8 | S j => round (ratio j * width j) end.

  (** Every side of class k is longer than this. *)
  Definition least (k : nat) := ratio k * width k.
  Definition in_class (k : nat) (side : R) := least k < side <= width k.

  Lemma width_range k : 0 <= width k /\ width k * (INR k + 8) <= 1.
  Proof.
    induction k as [|k IH]; [simpl; lra|]. rewrite S_INR. cbn [width].
    pose proof (ratio_range k). pose proof (pos_INR k).
    assert (0 <= round (ratio k * width k) <= ratio k * width k) by (apply down; nra).
    assert (round (ratio k * width k) <= 3 / 4 * width k) by nra. nra.
  Qed.

  Lemma next_width k : 0 <= width (S k) <= least k.
  Proof. apply down. pose proof (ratio_range k). pose proof (width_range k). unfold least. nra. Qed.

  Lemma class_is_very_small k side : in_class k side -> 0 < side /\ 0 < width k <= 1 / 8.
  Proof. intros []. pose proof (next_width k). pose proof (width_range k). pose proof (pos_INR k). nra. Qed.

  Lemma narrowest_finds side : is_side round side -> forall steps k,
    side <= width k -> 1 < side * (INR steps + INR k) ->
    exists j, narrowest round steps k (width k) side = (j, width j) /\ in_class j side.
  Proof.
    intros [positive exact]. induction steps as [|steps IH]; intros k fits enough.
    - pose proof (width_range k). pose proof (pos_INR k). simpl in enough. nra.
    - cbn [narrowest]. destruct (at_most_spec side (round (ratio k * width k))) as [narrower|wider].
      + apply (IH (S k) narrower). rewrite S_INR in *. lra.
      + exists k. repeat split; trivial. apply exact. unfold least. lra.
  Qed.

  Lemma class_of_finds side : is_side round side -> side <= 1 / 8 ->
    exists k, class_of round side = (k, width k) /\ in_class k side.
  Proof.
    intros valid very_small. apply (narrowest_finds side valid _ 0%nat very_small).
    destruct valid as [positive _], (archimed (1 / side)) as [above _].
    assert (inverse : side * (1 / side) = 1) by (field; lra).
    rewrite INR_IZR_INZ, Z2Nat.id by (apply le_IZR; nra). simpl. nra.
  Qed.
End Classes.

Lemma real_sides_need_no_rounding : rounds_down (fun x => x) /\ forall side, 0 < side -> is_side (fun x => x) side.
Proof. split; [intros x; lra|now split]. Qed.

Section Grid.
  Variable n : Z.
  Hypothesis has_cells : (0 < n)%Z.

  Let cell_is_positive : 0 < / IZR n.
  Proof. now apply Rinv_0_lt_compat, IZR_lt. Qed.

  Let in_cells x : x = x * IZR n * / IZR n.
  Proof. field. now apply Rgt_not_eq, IZR_lt. Qed.

  Lemma grid_rounds_down : rounds_down (round_down n).
  Proof.
    intros x positive. unfold round_down, Rdiv. destruct (base_Int_part (x * IZR n)).
    pose proof (IZR_lt _ _ has_cells). pose proof (in_cells x).
    assert (-1 < Int_part (x * IZR n))%Z by (apply lt_IZR; nra).
    assert (0 <= IZR (Int_part (x * IZR n))) by (apply IZR_le; lia). nra.
  Qed.

  Lemma grid_sides cells : (0 < cells)%Z -> is_side (round_down n) (IZR cells / IZR n).
  Proof.
    intros positive%IZR_lt. unfold is_side, round_down, Rdiv. split; [nra|]. intros x below.
    destruct (base_Int_part (x * IZR n)). pose proof (in_cells x).
    assert (Int_part (x * IZR n) < cells)%Z by (apply lt_IZR; nra).
    assert (IZR (Int_part (x * IZR n)) + 1 <= IZR cells) by (rewrite <- plus_IZR; apply IZR_le; lia). nra.
  Qed.
End Grid.
