(** Whatever the packer places lies inside the container, and no two squares overlap. This holds at any area.

    A point is available if it is free ground, or lies above the squares in an open column. Each square covers only
    points that were available, and they never are again. *)
From Coq Require Import Lra.
From Lanes Require Import Packer Moves Ground Classes.

Definition covers (a : square) := box (x_of a) (y_of a) (side_of a) (side_of a).

Lemma inside_by_points a : 0 < side_of a -> (forall px py, covers a px py -> box 0 0 1 1 px py) -> inside a.
Proof.
  unfold covers, box, inside. intros positive all.
  pose proof (all (x_of a) (y_of a)). pose proof (all 1 (y_of a)). pose proof (all (x_of a) 1). lra.
Qed.

Lemma apart_by_points a b : 0 < side_of a -> 0 < side_of b ->
  (forall px py, covers a px py -> ~ covers b px py) -> apart a b.
Proof.
  intros positive_a positive_b all. specialize (all (Rmax (x_of a) (x_of b)) (Rmax (y_of a) (y_of b))).
  unfold covers, box, apart, Rmax in *. repeat destruct Rle_dec; lra.
Qed.

Section Fit.
  Variable round : R -> R.
  Hypothesis down : rounds_down round.

  Definition kept_by (k : nat) (c : column) :=
    box (column_x c) (column_y c + filled c) (width round k) (1 / 4 - filled c).

  (** A point can be available as free ground, which is [None] here, or in the column of some class. *)
  Definition holds (s : state) (holder : option nat) :=
    match holder with None => free (front s) | Some k => kept_by k (open_column s k) end.

  Definition available s px py := exists holder, holds s holder px py.
  Definition held_once s := forall px py a b, holds s a px py -> holds s b px py -> a = b.
  Definition tidy s := in_order (front s) /\ held_once s.

  Definition is_a_step s taken s' := tidy s' /\ forall px py, gives_out (available s) (available s') taken px py.

  Lemma ground_is_taken s taken f : tidy s -> in_order f ->
    (forall px py, gives_out (free (front s)) (free f) taken px py) ->
    is_a_step s taken {| front := f; open_column := open_column s |}.
  Proof.
    intros [_ once] order given. set (s' := Build_state _ _).
    assert (earlier : forall holder px py, holds s' holder px py -> holds s holder px py)
      by (intros [k|] px py; [easy|apply given]).
    split; [split; [exact order|intros px py a b; eauto]|].
    intros px py. split; [|intros [holder]; exists holder; auto].
    intros [was_free not_free]%given. split; [now exists None|].
    intros [holder held]. rewrite (once px py holder None) in held; auto.
  Qed.

  (** The unfilled part of the column [c] is either that of the class's open column, or ground just taken. *)
  Lemma square_is_stacked s f k c side : tidy s -> in_order f -> in_class round k side -> filled c + side <= 1 / 4 ->
    (forall px py, free f px py -> free (front s) px py) ->
    (forall px py, kept_by k c px py -> holds s (Some k) px py \/ free (front s) px py /\ ~ free f px py) ->
    let (placed, s') := stack s f k c (width round k) side in is_a_step s (covers placed) s'.
  Proof.
    intros [_ once] order class room shrinks source. unfold stack. set (s' := Build_state _ _).
    pose proof (class_is_very_small round down k side class). destruct class as [_ narrow].
    assert (own : forall px py, holds s' (Some k) px py -> kept_by k c px py /\ column_y c + filled c + side <= py).
    { intros px py. simpl. unfold update. rewrite Nat.eqb_refl. unfold kept_by, box. simpl. lra. }
    assert (others : forall holder px py, holds s' holder px py ->
                     holder = Some k \/ holds s holder px py /\ ~ kept_by k c px py).
    { intros [j|] px py; simpl; unfold update; [destruct (Nat.eqb_spec j k) as [->|]; [now left|]|];
        intros held; right; (split; [auto|]); intros [there|[there gone]]%source; try easy.
      - specialize (once px py (Some j) (Some k) held there). congruence.
      - now specialize (once px py (Some j) None held there).
      - now specialize (once px py None (Some k) (shrinks _ _ held) there). }
    assert (was_available : forall px py, kept_by k c px py -> available s px py)
      by (intros px py [|[]]%source; [now exists (Some k)|now exists None]).
    split; [split; [exact order|]|].
    - intros px py a b held_a held_b.
      destruct (others _ _ _ held_a) as [->|[was_a not_a]], (others _ _ _ held_b) as [->|[was_b not_b]].
      + reflexivity.
      + now apply own in held_a.
      + now apply own in held_b.
      + exact (once px py a b was_a was_b).
    - intros px py. split.
      + intros covered.
        assert (kept_by k c px py /\ py < column_y c + filled c + side) as [kept below]
          by (unfold covers, kept_by, box in *; simpl in covered; lra).
        split; [auto|]. intros [holder held].
        destruct (others _ _ _ held) as [->|[]]; [apply own in held; lra|easy].
      + intros [holder held]. destruct (others _ _ _ held) as [->|[]]; [now apply was_available, own|now exists holder].
  Qed.

  Lemma place_is_a_step s side placed s' : tidy s -> is_side round side -> place round s side = Some (placed, s') ->
    side_of placed = side /\ is_a_step s (covers placed) s'.
  Proof.
    intros neat valid. pose proof (proj1 neat) as order. pose proof (proj1 valid) as positive.
    unfold place. destruct (_ || _); [easy|]. destruct (at_most_spec side (1 / 8)) as [very_small|_].
    - destruct (class_of_finds round down side valid very_small) as (k & -> & class).
      pose proof (class_is_very_small round down k side class) as (_ & wide & _).
      destruct (at_most_spec (filled (open_column s k) + side) (1 / 4)) as [room|_].
      + intros [= <- <-]. split; [easy|]. apply square_is_stacked; auto.
      + destruct (strip_moves (front s) (width round k)) as [lane known chosen|]; [|easy].
        pose proof (fun px py => strip_takes_free_ground _ _ _ px py known order wide chosen) as given.
        intros [= <- <-]. split; [easy|].
        apply (square_is_stacked s (with_strip (front s) (width round k) lane) k
                 {| column_x := used (front s) lane; column_y := bottom lane; filled := 0 |});
          auto using strip_keeps_order; [simpl; lra|apply given|].
        intros px py kept. right. apply (proj1 (given px py)). unfold kept_by, box in *. cbn [column_x column_y filled] in kept. lra.
    - destruct (at_most_spec side (1 / 4)) as [small|is_big%Rnot_le_lt].
      + destruct (strip_moves (front s) side) as [lane known chosen|]; [|easy].
        intros [= <- <-]. split; [easy|]. apply ground_is_taken; auto using strip_keeps_order.
        intros px py. destruct (strip_takes_free_ground _ _ _ px py known order positive chosen) as [taken shrinks].
        split; trivial. intros covered. apply taken. unfold covers, box in *. simpl in covered. lra.
      + destruct (big_moves (front s) side); [|easy].
        intros [= <- <-]. split; [easy|]. apply ground_is_taken; auto using big_keeps_order.
        intros px py. now apply big_takes_free_ground.
  Qed.

  Lemma pack_stays_in_available sides : Forall (is_side round) sides -> forall s squares, tidy s ->
    pack round s sides = Some squares ->
    map side_of squares = sides /\ ForallOrdPairs apart squares /\
    Forall (fun a => 0 < side_of a /\ forall px py, covers a px py -> available s px py) squares.
  Proof.
    induction 1 as [|side later valid _ IH]; intros s squares neat; simpl; [intros [= <-]; repeat constructor|].
    destruct (place round s side) as [[placed s']|] eqn:step; [|easy].
    destruct (place_is_a_step _ _ _ _ neat valid step) as (<- & neat' & given).
    specialize (IH s'). destruct (pack round s' later) as [others|]; [|easy]. intros [= <-].
    destruct (IH others neat' eq_refl) as (<- & pairs & contained), valid as [positive _].
    repeat split; constructor; trivial.
    - revert contained. apply Forall_impl. intros b [? in_available].
      apply apart_by_points; trivial. intros px py [_ gone]%given. auto.
    - split; trivial. now intros px py []%given.
    - revert contained. apply Forall_impl. intros b [? in_available]. split; trivial.
      intros px py covered. now apply given, in_available.
  Qed.

  Lemma only_free_ground_at_the_start holder px py : holds empty holder px py -> holder = None.
  Proof. destruct holder; trivial. unfold holds, kept_by, box. simpl. lra. Qed.

  Theorem placed_squares_fit sides squares : Forall (is_side round) sides -> pack round empty sides = Some squares ->
    map side_of squares = sides /\ Forall inside squares /\ ForallOrdPairs apart squares.
  Proof.
    intros valid packed.
    assert (neat : tidy empty).
    { split; [exact in_order_at_the_start|].
      now intros px py a b ->%only_free_ground_at_the_start ->%only_free_ground_at_the_start. }
    destruct (pack_stays_in_available sides valid empty squares neat packed) as (? & ? & contained).
    repeat split; trivial. revert contained. apply Forall_impl. intros a [positive in_available].
    apply inside_by_points; trivial. intros px py [holder held]%in_available.
    rewrite (only_free_ground_at_the_start _ _ _ held) in held. apply held.
  Qed.
End Fit.
