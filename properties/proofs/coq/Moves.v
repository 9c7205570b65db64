(** What the rules for strips and big squares can do, as formulas about the frontier before and after. *)
From Coq Require Import Lra Lia.
From Lanes Require Import Packer Arithmetic.

Lemma at_most_spec a b : reflect (a <= b) (a <=? b).
Proof. unfold at_most. destruct Rle_dec; now constructor. Qed.

Definition each_lane (P : nat -> Prop) := P 0%nat /\ P 1%nat /\ P 2%nat /\ P 3%nat.
Definition other_top (lane : nat) := (5 - lane)%nat.
Definition no_big_square f := reach f + drop f <= 0.

Definition is_greater (m a b : R) := a <= m /\ b <= m /\ (m <= a \/ m <= b).
Definition is_lesser (m a b : R) := m <= a /\ m <= b /\ (a <= m \/ b <= m).

Lemma Rmax_is_greater a b : is_greater (Rmax a b) a b.
Proof. unfold is_greater, Rmax. destruct Rle_dec; lra. Qed.

(** * Strips *)

Definition fits f width lane := used f lane + width <= limit f lane.
Definition parks f width lane := no_big_square f /\ used f lane + width <= park.

Definition strip_chooses f width (lane : nat) :=
  let is_shorter := used f lane <= used f (other_top lane) in
  match lane with
  | 0%nat => fits f width 0
  | 1%nat => ~ fits f width 0 /\ ~ parks f width 2 /\ ~ parks f width 3 /\ fits f width 1
  | _ => ~ fits f width 0 /\
         (parks f width lane /\ is_shorter \/
          ~ fits f width 1 /\ fits f width lane /\ (is_shorter \/ ~ fits f width (other_top lane)))
  end.

Definition with_strip f width lane :=
  {| used := update (used f) lane (used f lane + width); limit := limit f; row := row f; reach := reach f; drop := drop f |}.

Definition strip_is_refused f width := each_lane (fun lane => ~ fits f width lane).

Variant strip_move f width : answer -> Prop :=
| Strip_placed lane : In lane [0; 1; 2; 3]%nat -> strip_chooses f width lane ->
                      strip_move f width (Some (used f lane, bottom lane, with_strip f width lane))
| Strip_refused : strip_is_refused f width -> strip_move f width None.

Lemma strip_moves f width : strip_move f width (strip f width).
Proof.
  unfold strip, into, or_else.
  repeat match goal with |- context [?a <=? ?b] => destruct (at_most_spec a b) end;
    constructor; try (simpl; tauto); cbv [strip_is_refused each_lane strip_chooses fits parks no_big_square other_top Nat.sub];
    lra.
Qed.

(** * Big squares *)

Definition touched y side lane := y < bottom lane + 1 / 4 /\ bottom lane < y + side.
Definition clear_of_strips f x y side := each_lane (fun lane => touched y side lane -> used f lane <= x).

Definition can_stand f y side := y + side + drop f <= 1 /\ clear_of_strips f (row f - side) y side.
Definition can_hang f side := reach f <= 1 - side /\ clear_of_strips f (limit f 3 - side) (1 - side) side.
Definition can_join_second_row f side := side <= 1 / 2 /\ can_stand f (1 / 4) side.

Variant big_row := Floor | Ceiling | Second_row.

Definition big_chooses f side (chosen : big_row) :=
  match chosen with
  | Floor => can_stand f 0 side
  | Ceiling => ~ can_stand f 0 side /\ can_hang f side /\ (row f <= limit f 3 \/ ~ can_join_second_row f side)
  | Second_row => ~ can_stand f 0 side /\ can_join_second_row f side /\ (limit f 3 < row f \/ ~ can_hang f side)
  end.

Definition big_x f side (chosen : big_row) := match chosen with Ceiling => limit f 3 - side | _ => row f - side end.
Definition big_y side (chosen : big_row) := match chosen with Floor => 0 | Ceiling => 1 - side | Second_row => 1 / 4 end.

Definition lanes_end f x y side (new_limit : nat -> R) :=
  each_lane (fun lane => (touched y side lane -> is_lesser (new_limit lane) (limit f lane) x) /\
                         (~ touched y side lane -> new_limit lane = limit f lane)).

(** [edge] is the new [drop] for a square that hangs, and the new [reach] for one that stands. *)
Definition with_big f side (chosen : big_row) new_limit edge :=
  match chosen with
  | Ceiling => {| used := used f; limit := new_limit; row := row f; reach := reach f; drop := edge |}
  | _ => {| used := used f; limit := new_limit; row := row f - side; reach := edge; drop := drop f |}
  end.

Definition big_is_placed f side chosen new_limit edge :=
  big_chooses f side chosen /\ lanes_end f (big_x f side chosen) (big_y side chosen) side new_limit /\
  match chosen with
  | Ceiling => is_greater edge (drop f) side
  | _ => is_greater edge (reach f) (big_y side chosen + side)
  end.

Definition big_is_refused f side := ~ can_stand f 0 side /\ ~ can_hang f side /\ ~ can_join_second_row f side.

Variant big_move f side : answer -> Prop :=
| Big_placed chosen new_limit edge :
    big_is_placed f side chosen new_limit edge ->
    big_move f side (Some (big_x f side chosen, big_y side chosen, with_big f side chosen new_limit edge))
| Big_refused : big_is_refused f side -> big_move f side None.

Lemma touches_spec y side lane : reflect (touched y side lane) (touches y side lane).
Proof.
  unfold touches, touched.
  destruct (at_most_spec (bottom lane + 1 / 4) y), (at_most_spec (y + side) (bottom lane)); constructor; lra.
Qed.

Lemma clears_spec f x y side : reflect (clear_of_strips f x y side) (clears f x y side).
Proof.
  assert (one : forall lane, (touched y side lane -> used f lane <= x) <->
                             implb (touches y side lane) (used f lane <=? x) = true).
  { intros lane. destruct (touches_spec y side lane), (at_most_spec (used f lane) x); simpl; intuition easy. }
  apply iff_reflect. unfold clears, clear_of_strips, each_lane. cbn [forallb]. rewrite !andb_true_iff, !one. tauto.
Qed.

Lemma cut_ends_lanes f x y side : lanes_end f x y side (cut f x y side).
Proof.
  unfold lanes_end, each_lane, cut, is_lesser, Rmin.
  repeat apply conj; case touches_spec; try easy; destruct Rle_dec; lra.
Qed.

Lemma and_spec P Q p q : reflect P p -> reflect Q q -> reflect (P /\ Q) (p && q).
Proof. intros [] []; constructor; tauto. Qed.

Lemma big_moves f side : big_move f side (big f side).
Proof.
  assert (stands : forall y, reflect (can_stand f y side) ((y + side + drop f <=? 1) && clears f (row f - side) y side))
    by (intro; apply and_spec; [apply at_most_spec|apply clears_spec]).
  assert (hangs : reflect (can_hang f side) ((reach f <=? 1 - side) && clears f (limit f 3 - side) (1 - side) side))
    by (apply and_spec; [apply at_most_spec|apply clears_spec]).
  unfold big, stand, hang, or_else.
  destruct (stands 0), (stands (1 / 4)), hangs, (at_most_spec side (1 / 2)),
           (at_most_spec (row f) (limit f 3)) as [|?%Rnot_le_lt];
    first [apply (Big_placed f side Floor)|apply (Big_placed f side Ceiling)|apply (Big_placed f side Second_row)
          |apply Big_refused];
    try (split; [|split; [apply cut_ends_lanes|apply Rmax_is_greater]]);
    unfold big_is_refused, big_chooses, can_join_second_row; tauto.
Qed.

(** * The order of the frontier *)

Definition in_order f :=
  each_lane (fun lane => 0 <= used f lane <= limit f lane /\ limit f lane <= 1) /\
  limit f 1 <= limit f 0 /\ limit f 1 <= row f <= 1 /\ limit f 2 <= limit f 3 /\
  0 <= reach f /\ 0 <= drop f /\ reach f + drop f <= 1 /\
  (no_big_square f -> limit f 1 = 1 /\ limit f 2 = 1).

(** Unfolds every definition down to arithmetic, and decides that. *)
Ltac decide_arithmetic :=
  clear; repeat match goal with record : ?T |- _ => is_ind T; destruct record end;
  cbv beta iota zeta delta -[Rplus Rminus Rmult Rdiv Rle Rlt IZR not]; by_cases.

Ltac each_of_the_lanes := intros [<-|[<-|[<-|[<-|[]]]]].

Lemma in_order_at_the_start : in_order (front empty).
Proof. decide_arithmetic. Qed.

Lemma strip_keeps_order f width lane : In lane [0; 1; 2; 3]%nat ->
  in_order f -> 0 < width -> strip_chooses f width lane -> in_order (with_strip f width lane).
Proof. each_of_the_lanes; decide_arithmetic. Qed.

Lemma big_keeps_order f side chosen new_limit edge :
  in_order f -> 1 / 4 < side -> big_is_placed f side chosen new_limit edge ->
  in_order (with_big f side chosen new_limit edge).
Proof. destruct chosen; decide_arithmetic. Qed.
