(** Strips and big squares only take ground that is free, and it is not free afterwards. This holds at any area. *)
From Lanes Require Import Packer Moves.

(** A box has its left and lower edges but not the other two, so boxes that only touch share no point. *)
Definition box (x y width height : R) (px py : R) := x <= px < x + width /\ y <= py < y + height.

(** The frontier has passed a point if it lies among a lane's strips, or past the lane's end and at the height of
    the big squares that stand or of those that hang. *)
Definition free f (px py : R) :=
  box 0 0 1 1 px py /\
  each_lane (fun lane => bottom lane <= py < bottom lane + 1 / 4 ->
    used f lane <= px /\
    (limit f lane <= px -> ~ (row f <= px /\ py < reach f) /\ ~ (limit f 3 <= px /\ 1 - drop f <= py))).

(** What is said of each point when [taken] is given out, and [before] shrinks to [after]. *)
Definition gives_out (before after taken : R -> R -> Prop) px py :=
  (taken px py -> before px py /\ ~ after px py) /\ (after px py -> before px py).

Lemma strip_takes_free_ground f width lane px py : In lane [0; 1; 2; 3]%nat ->
  in_order f -> 0 < width -> strip_chooses f width lane ->
  gives_out (free f) (free (with_strip f width lane)) (box (used f lane) (bottom lane) width (1 / 4)) px py.
Proof. each_of_the_lanes; decide_arithmetic. Qed.

Lemma big_takes_free_ground f side chosen new_limit edge px py :
  in_order f -> 1 / 4 < side -> big_is_placed f side chosen new_limit edge ->
  gives_out (free f) (free (with_big f side chosen new_limit edge))
            (box (big_x f side chosen) (big_y side chosen) side side) px py.
Proof. destruct chosen; decide_arithmetic. Qed.
