(** The accounts: what the squares so far have paid for the ground that they took.

    Induction.v shows that each move within the bound keeps them, and Refusals.v that under them nothing within
    the bound is refused. *)
From Coq Require Import Lra.
From Lanes Require Import Packer Moves Columns.

(** * What the proof remembers *)

(** The sides of the big squares in one row, the latest first. Those that have not come are zero. *)
Record sides := { latest : R; earlier : R; earliest : R }.

Definition push side r := {| latest := side; earlier := latest r; earliest := earlier r |}.
Definition total (measure : R -> R) r := measure (latest r) + measure (earlier r) + measure (earliest r).
Definition span := total (fun side => side).
Definition some_side (P : R -> Prop) r := P (latest r) \/ P (earlier r) \/ P (earliest r).

(** [P side a b] for each square in the row, where a and b came before it. *)
Definition each_square (P : R -> R -> R -> Prop) r :=
  (0 < latest r -> P (latest r) (earlier r) (earliest r)) /\
  (0 < earlier r -> P (earlier r) (earliest r) 0) /\
  (0 < earliest r -> P (earliest r) 0 0).

(** A strip of width w is credited with w/8. One that is a square of side w above 1/8 has a surplus over that. *)
Definition surplus_of (width : R) := if width <=? 1 / 8 then 0 else width * width - width / 8.

Record history := { surplus : nat -> R (* of each lane *); on_floor : sides; on_ceiling : sides; in_second_row : sides }.

Definition no_history :=
  let none := {| latest := 0; earlier := 0; earliest := 0 |} in
  {| surplus := fun _ => 0; on_floor := none; on_ceiling := none; in_second_row := none |}.

Definition after_strip h lane extra :=
  {| surplus := update (surplus h) lane (surplus h lane + extra);
     on_floor := on_floor h; on_ceiling := on_ceiling h; in_second_row := in_second_row h |}.

Definition after_big h chosen side :=
  {| surplus := surplus h;
     on_floor := match chosen with Floor => push side (on_floor h) | _ => on_floor h end;
     on_ceiling := match chosen with Ceiling => push side (on_ceiling h) | _ => on_ceiling h end;
     in_second_row := match chosen with Second_row => push side (in_second_row h) | _ => in_second_row h end |}.

(** * Area *)

Definition over_lanes (amount : nat -> R) := amount 0%nat + amount 1%nat + amount 2%nat + amount 3%nat.
Definition big_area h :=
  let area := total (fun side => side * side) in area (on_floor h) + area (on_ceiling h) + area (in_second_row h).

(** The area of all squares, if each column is counted as half covered. *)
Definition credit f h := over_lanes (used f) / 8 + over_lanes (surplus h) + big_area h.

(** The small squares cover at least twice their surplus. *)
Definition certain_area h := 2 * over_lanes (surplus h) + big_area h.

(** The true area is at least the credit less the deficit, by Columns.v, and at least the certain area. *)
Definition within_bound (credited certain : R) := credited - deficit <= bound /\ certain <= bound.

(** Tangents of the parabola bound a square's area from below, and keep the arithmetic linear. They touch it at
    these sides, in parts of 64. *)
Definition small_points := [8; 16]%Z.
Definition big_points := [17; 20; 24; 32]%Z.

Definition at_each (points : list Z) (P : Z -> Prop) := fold_right (fun point rest => P point /\ rest) (0 = 0) points.
Definition above_tangents points (side area : R) :=
  at_each points (fun point => IZR point * side / 32 - IZR point * IZR point / 4096 <= area).

Lemma square_is_above_tangents points side area : side * side <= area -> above_tangents points side area.
Proof.
  intros. induction points as [|point]; [easy|split; trivial].
  pose proof (Rle_0_sqr (side - IZR point / 64)). unfold Rsqr in *. lra.
Qed.

(** * The invariant *)

(** Some strip in the lane is wider than [gap], so the lane has that much surplus. *)
Definition one_is_wider f h lane gap :=
  gap <= 1 / 4 /\ gap <= used f lane /\ above_tangents small_points gap (surplus h lane + gap / 8).

(** Strips of this total [width] that are all wider than [gap] have a surplus of (gap - 1/8) for each unit of it.
    That is only needed for gaps near the park. *)
Definition grows_with (gap width extra : R) :=
  at_each [13; 14]%Z (fun point => IZR point / 64 <= gap -> IZR point * width / 64 - width / 8 <= extra).

Definition all_are_wider f h lane gap := one_is_wider f h lane gap /\ grows_with gap (used f lane) (surplus h lane).

Definition gap f lane := limit f lane - used f lane.

(** A lane holds strips that were too wide for each place that comes before it in the order. *)
Definition lane_1_went_first_fit f h :=
  0 < used f 1 ->
  all_are_wider f h 1 (gap f 0) /\
  (no_big_square f -> all_are_wider f h 1 (park - used f 2) /\ all_are_wider f h 1 (park - used f 3)).

Definition top_lane_went_first_fit f h lane :=
  0 < used f lane ->
  one_is_wider f h lane (gap f 0) /\
  (park < used f lane \/ 0 < span (on_floor h) -> one_is_wider f h lane (gap f 1)) /\
  (one_is_wider f h lane (used f lane - used f (other_top lane)) \/ one_is_wider f h lane (gap f (other_top lane))).

Definition is_big_or_absent side :=
  (side = 0 /\ side * side = 0 \/ 1 / 4 < side) /\ side / 4 <= side * side /\ 0 <= side /\
  above_tangents big_points side (side * side).

Definition is_a_row r :=
  (0 < earlier r -> 0 < latest r) /\ (0 < earliest r -> 0 < earlier r) /\
  is_big_or_absent (latest r) /\ is_big_or_absent (earlier r) /\ is_big_or_absent (earliest r).

(** The frontier is no further in than the remembered big squares put it. *)
Definition rows_make_the_frontier f h :=
  let has_large := some_side (fun side => 1 / 2 < side) in
  limit f 0 = 1 - span (on_floor h) /\
  row f = 1 - span (on_floor h) - span (in_second_row h) /\
  limit f 3 = 1 - span (on_ceiling h) /\
  (row f <= limit f 1 \/ limit f 3 <= limit f 1 /\ has_large (on_ceiling h)) /\
  (limit f 3 <= limit f 2 \/ limit f 1 <= limit f 2 /\ (0 < span (in_second_row h) \/ has_large (on_floor h))) /\
  some_side (fun side => drop f <= side) (on_ceiling h) /\
  (some_side (fun side => reach f <= side) (on_floor h) \/
   some_side (fun side => 0 < side /\ reach f <= 1 / 4 + side) (in_second_row h)).

(** A square that hangs had no room on the floor, nor in the second row if that row was the shorter. *)
Definition hung_by_first_fit f side a b :=
  let meets lane := row f < used f lane + side in
  (meets 0%nat \/ meets 1%nat \/ 1 / 2 < side /\ meets 2%nat) /\
  (1 - row f < a + b ->
   meets 1%nat \/ meets 2%nat \/ 1 / 2 < side \/ 3 / 4 < a + side \/ 3 / 4 < b + side).

(** A square in the second row had no room on the floor, nor at the ceiling if that row was the shorter. Before
    the first of them, the top lanes were level. *)
Definition joined_by_first_fit f h side a b :=
  let stood := span (on_floor h) + a + b in
  let meets lane := limit f 3 < used f lane + side in
  1 < used f 0 + stood + side /\
  (stood < span (on_ceiling h) \/ 3 / 4 < a + side \/ 3 / 4 < b + side \/
   (meets 2%nat \/ meets 3%nat) /\ (a + b <= 0 -> one_is_wider f h 3 (limit f 3 - side - used f 2))).

Definition well_formed h :=
  each_lane (fun lane => 0 <= surplus h lane) /\
  is_a_row (on_floor h) /\ is_a_row (on_ceiling h) /\ is_a_row (in_second_row h).

Definition accounts f h :=
  well_formed h /\ rows_make_the_frontier f h /\
  lane_1_went_first_fit f h /\ top_lane_went_first_fit f h 2 /\ top_lane_went_first_fit f h 3 /\
  each_square (hung_by_first_fit f) (on_ceiling h) /\
  each_square (joined_by_first_fit f h) (in_second_row h).

(** * What is known of the next square *)

Definition is_a_strip width extra :=
  0 < width <= 1 / 4 /\ 0 <= extra /\ above_tangents small_points width (extra + width / 8) /\
  grows_with width width extra.

Lemma strip_has_its_surplus width : 0 < width <= 1 / 4 -> is_a_strip width (surplus_of width).
Proof.
  intros. unfold surplus_of.
  destruct (at_most_spec width (1 / 8)); 
    (split; [easy|split; [nra|split; [apply square_is_above_tangents; nra|repeat split; nra]]]).
Qed.

Lemma big_has_its_area side : 1 / 4 < side -> is_big_or_absent side.
Proof. intros. do 3 (split; [nra|]). apply square_is_above_tangents. lra. Qed.
