(** The lanes packer, and what is claimed of it. This is the only file that a reader has to trust: Bound.v
    proves the two statements at its end. docs/paper/lanes.md has the same rules in words, with a picture.

    The container is the unit square. It is cut into four lanes of height 1/4, numbered 0 to 3 from the bottom. *)
From Coq Require Export Reals List Bool.
Export ListNotations.
Open Scope R_scope.

(** * Notation *)

Definition at_most (a b : R) : bool := if Rle_dec a b then true else false.
Infix "<=?" := at_most : R_scope.
Notation "a <? b" := (negb (b <=? a)) : R_scope.

Definition or_else {A} (first second : option A) := match first with Some _ => first | None => second end.
Notation "a 'else_try' b" := (or_else a b) (at level 60, right associativity).

(** The function [f], except that [i] now gives [value]. *)
Definition update {A} (f : nat -> A) (i : nat) (value : A) := fun j => if (j =? i)%nat then value else f j.

(** * Strips and big squares *)

Record frontier := {
  used : nat -> R;  (* Each lane is free from [used] on the left *)
  limit : nat -> R; (* to [limit] on the right. *)
  row : R;          (* The left edge of the big squares that stand, *)
  reach : R;        (* and their highest edge. *)
  drop : R          (* The largest side of a big square that hangs from the ceiling. *)
}.

(** A rule gives a lower left corner and the new frontier, or [None] if it finds no room. *)
Definition answer := option (R * R * frontier).

Definition bottom (lane : nat) := INR lane / 4.
Definition park := 216 / 1000.

(** A strip is as high as a lane. It goes right after the lane's other strips, if it then ends by [last]. *)
Definition into (f : frontier) (width : R) (lane : nat) (last : R) : answer :=
  if used f lane + width <=? last
  then Some (used f lane, bottom lane,
             {| used := update (used f) lane (used f lane + width);
                limit := limit f; row := row f; reach := reach f; drop := drop f |})
  else None.

Definition strip (f : frontier) (width : R) : answer :=
  let (shorter, longer) := if used f 3 <=? used f 2 then (3, 2)%nat else (2, 3)%nat in
  let no_big_square := reach f + drop f <=? 0 in
  into f width 0 (limit f 0)
  else_try (if no_big_square then into f width shorter park else None)
  else_try into f width 1 (limit f 1)
  else_try into f width shorter (limit f shorter)
  else_try into f width longer (limit f longer).

(** A big square at (x, y) must clear the strips of each lane that it touches. Those lanes then end at x. *)
Definition touches (y side : R) (lane : nat) := (y <? bottom lane + 1 / 4) && (bottom lane <? y + side).
Definition clears (f : frontier) (x y side : R) :=
  forallb (fun lane => implb (touches y side lane) (used f lane <=? x)) [0; 1; 2; 3]%nat.
Definition cut (f : frontier) (x y side : R) :=
  fun lane => if touches y side lane then Rmin (limit f lane) x else limit f lane.

Definition stand (f : frontier) (y side : R) : answer :=
  let x := row f - side in
  if (y + side + drop f <=? 1) && clears f x y side
  then Some (x, y, {| used := used f; limit := cut f x y side;
                      row := x; reach := Rmax (reach f) (y + side); drop := drop f |})
  else None.

Definition hang (f : frontier) (side : R) : answer :=
  let x := limit f 3 - side in
  let y := 1 - side in
  if (reach f <=? y) && clears f x y side
  then Some (x, y, {| used := used f; limit := cut f x y side;
                      row := row f; reach := reach f; drop := Rmax (drop f) side |})
  else None.

Definition big (f : frontier) (side : R) : answer :=
  let second_row := if side <=? 1 / 2 then stand f (1 / 4) side else None in
  stand f 0 side
  else_try (if row f <=? limit f 3 then hang f side else_try second_row else second_row else_try hang f side).

(** * The packer *)

(** A column is a strip in which squares of one size class are stacked, up to the height [filled] so far. *)
Record column := { column_x : R; column_y : R; filled : R }.
Record state := { front : frontier; open_column : nat -> column }.
Record square := { x_of : R; y_of : R; side_of : R }.

(** Each class begins as if it had a full column, so its first square opens a new one. *)
Definition empty : state :=
  {| front := {| used := fun _ => 0; limit := fun _ => 1; row := 1; reach := 0; drop := 0 |};
     open_column := fun _ => {| column_x := 0; column_y := 0; filled := 1 / 4 |} |}.

(** Class 0 is 1/8 wide, and class k + 1 is [ratio k] times as wide as class k, after rounding. *)
Definition ratio (k : nat) := nth k [708 / 1000; 650 / 1000; 577 / 1000] (540 / 1000).

Section Rounding.
  Variable round : R -> R.

  (** The narrowest class that a side fits, and its width. The search needs fewer than 1 / side steps. *)
  Fixpoint narrowest (steps k : nat) (width side : R) : nat * R :=
    let next := round (ratio k * width) in
    match steps with
    | S fewer => if side <=? next then narrowest fewer (S k) next side else (k, width)
    | O => (k, width)
    end.
  Definition class_of (side : R) := narrowest (Z.to_nat (up (1 / side))) 0 (1 / 8) side.

  (** Puts a square on top of the column [c] of class [k], against the column's right side. *)
  Definition stack (s : state) (f : frontier) (k : nat) (c : column) (width side : R) : square * state :=
    ({| x_of := column_x c + width - side; y_of := column_y c + filled c; side_of := side |},
     {| front := f;
        open_column := update (open_column s) k
                         {| column_x := column_x c; column_y := column_y c; filled := filled c + side |} |}).

  (** Places one square, or refuses it. It sees nothing of the squares that come later. *)
  Definition place (s : state) (side : R) : option (square * state) :=
    if (side <=? 0) || (1 <? side) then None
    else if side <=? 1 / 8 then
      let (k, width) := class_of side in
      if filled (open_column s k) + side <=? 1 / 4 then Some (stack s (front s) k (open_column s k) width side)
      else match strip (front s) width with
           | Some (x, y, f) => Some (stack s f k {| column_x := x; column_y := y; filled := 0 |} width side)
           | None => None
           end
    else match (if side <=? 1 / 4 then strip (front s) side else big (front s) side) with
         | Some (x, y, f) =>
             Some ({| x_of := x; y_of := y; side_of := side |}, {| front := f; open_column := open_column s |})
         | None => None
         end.

  (** Places the squares in their order. It gives [None] if any is refused. *)
  Fixpoint pack (s : state) (sides : list R) : option (list square) :=
    match sides with
    | [] => Some []
    | side :: later => match place s side with
                       | Some (placed, next) => option_map (cons placed) (pack next later)
                       | None => None
                       end
    end.
End Rounding.

(** * What is claimed *)

Definition bound := 418 / 1000.

Definition area (sides : list R) := fold_right (fun side rest => side * side + rest) 0 sides.

Definition inside (a : square) :=
  0 <= x_of a /\ x_of a + side_of a <= 1 /\ 0 <= y_of a /\ y_of a + side_of a <= 1.

Definition apart (a b : square) :=
  x_of a + side_of a <= x_of b \/ x_of b + side_of b <= x_of a \/
  y_of a + side_of a <= y_of b \/ y_of b + side_of b <= y_of a.

(** Every square is placed, inside the container, and each two of them are apart. *)
Definition packs (round : R -> R) (sides : list R) :=
  exists squares, pack round empty sides = Some squares /\
                  map side_of squares = sides /\ Forall inside squares /\ ForallOrdPairs apart squares.

(** The claim for real sides, with no rounding. *)
Definition packs_real_sides :=
  forall sides, Forall (fun side => 0 < side) sides -> area sides <= bound -> packs (fun x => x) sides.

(** The claim for a grid of n by n cells, with the classes' widths rounded down to it as in the C++ packer. *)
Definition round_down (n : Z) (x : R) := IZR (Int_part (x * IZR n)) / IZR n.
Definition packs_on_every_grid :=
  forall n sides, (0 < n)%Z -> Forall (fun side => exists cells, (0 < cells)%Z /\ side = IZR cells / IZR n) sides ->
                  area sides <= bound -> packs (round_down n) sides.
