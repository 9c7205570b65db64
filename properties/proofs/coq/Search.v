(** A search for refutations. Nothing is proved about it, since Refutation.v checks whatever it finds.

    The simplex method finds a point that meets the inequalities known so far, or a sum that refutes them. The
    search then splits on a disjunction that is false at that point. *)
From Coq Require Import List ZArith Bool.
From Lanes Require Import Refutation.
Import ListNotations.
Open Scope Z_scope.

Fixpoint dot (a b : vector) : Z :=
  match a, b with
  | 0 :: a', _ :: b' => dot a' b'
  | x :: a', y :: b' => x * y + dot a' b'
  | _, _ => 0
  end.

Definition in_lowest_terms (v : vector) : vector :=
  match fold_left (fun g x => if g =? 1 then 1 else Z.gcd g x) v 0 with
  | 0 | 1 => v
  | g => map (fun x => x / g) v
  end.

(** A strict inequality must hold by an infinitely small margin, which is a coordinate before the others. *)
Definition with_margin (strict : bool) (v : vector) : vector := (if strict then -1 else 0) :: v.

(** An inequality that holds with equality at the present vertex. [age] orders them, for Bland's rule. *)
Record wall := { label_of : positive; age : nat; normal : vector }.

(** An edge leads away from one wall and along all the others. One without a wall may be followed either way. *)
Record edge := { leaves : option wall; direction : vector }.

(** The vertex is [point] plus the margin times [drift], in homogeneous coordinates. *)
Record vertex := { point : vector; drift : vector; edges : list edge }.

Definition origin (variables : nat) : vertex :=
  let axis i := repeat 0 i ++ [1] in
  {| point := axis 1%nat; drift := axis 0%nat;
     edges := map (fun i => {| leaves := None; direction := axis i |}) (seq 2 variables) |}.

Fixpoint holds_at (p : vertex) (f : fact) : bool :=
  match f with
  | Sign strict v =>
      let a := with_margin strict v in
      match dot a (point p) with 0 => 0 <=? dot a (drift p) | Zpos _ => true | Zneg _ => false end
  | Both a b => if holds_at p a then holds_at p b else false
  | Either a b => if holds_at p a then true else holds_at p b
  end.

Fixpoint broken_inequality (p : vertex) (known : context) : option wall :=
  match known with
  | [] => None
  | (label, Sign strict v as f) :: older =>
      if holds_at p f then broken_inequality p older
      else Some {| label_of := label; age := length older; normal := with_margin strict v |}
  | _ :: older => broken_inequality p older
  end.

(** An edge with the rate at which it nears some wall. *)
Definition slope : Type := Z * edge.

Definition leads_there (s : slope) := if leaves (snd s) then 0 <? fst s else negb (fst s =? 0).

Definition preferred (a b : slope) :=
  match leaves (snd a), leaves (snd b) with
  | Some v, Some w => (age w <=? age v)%nat
  | Some _, None => false
  | None, _ => true
  end.

(** The edge to follow, and all the others. *)
Fixpoint choose (slopes : list slope) : option slope * list slope :=
  match slopes with
  | [] => (None, [])
  | s :: rest =>
      let (best, others) := choose rest in
      if leads_there s
      then match best with
           | Some b => if preferred s b then (Some s, b :: others) else (best, s :: others)
           | None => (Some s, others)
           end
      else (best, s :: others)
  end.

Definition pivot (p : vertex) (w : wall) (chosen : slope) (others : list slope) : vertex :=
  let towards := scale (Z.sgn (fst chosen)) (direction (snd chosen)) in
  let slide rate v :=
    if rate =? 0 then v else in_lowest_terms (add (scale (Z.abs (fst chosen)) v) (scale (- rate) towards)) in
  {| point := slide (dot (normal w) (point p)) (point p);
     drift := slide (dot (normal w) (drift p)) (drift p);
     edges := {| leaves := Some w; direction := towards |}
              :: map (fun '(rate, e) => {| leaves := leaves e; direction := slide rate (direction e) |}) others |}.

(** If no edge leads to a wall, then it and the walls that hold the vertex back add up to a false inequality. *)
Definition dead_end (w : wall) (slopes : list slope) : refutation :=
  let fractions := flat_map (fun '(rate, e) =>
    match rate, leaves e with
    | Zneg _, Some v => [(label_of v, - rate, dot (normal v) (direction e))]
    | _, _ => []
    end) slopes in
  let common := fold_left (fun m '(_, _, denominator) => Z.lcm m denominator) fractions 1 in
  Sum ((label_of w, Z.to_pos common)
       :: map (fun '(label, numerator, denominator) => (label, Z.to_pos (common / denominator * numerator))) fractions).

Fixpoint simplex (steps : nat) (known : context) (p : vertex) : vertex + refutation :=
  match steps, broken_inequality p known with
  | S fewer, Some w =>
      match choose (map (fun e => (dot (normal w) (direction e), e)) (edges p)) with
      | (Some chosen, others) => simplex fewer known (pivot p w chosen others)
      | (None, slopes) => inr (dead_end w slopes)
      end
  | _, _ => inl p
  end.

Fixpoint uses (r : refutation) (facts : context) : bool :=
  match r with
  | Sum multiples => existsb (fun '(label, _) => if look_up label facts then true else false) multiples
  | Cases label first second =>
      if look_up label facts then true else if uses first facts then true else uses second facts
  end.

Definition most_pivots := 1000%nat.

(** It gives a refutation, or a vertex at which all the facts seem to hold. *)
Fixpoint search (depth : nat) (known : context) (start : vertex) : vertex + refutation :=
  match simplex most_pivots known start with
  | inr r => inr r
  | inl p =>
      match depth, find (fun '(_, f) => match f with Either _ _ => negb (holds_at p f) | _ => false end) known with
      | S deeper, Some (label, Either a b) =>
          (* A refutation of one case that does not use that case serves for both. *)
          let case label f (otherwise : refutation -> vertex + refutation) :=
            match search deeper (assume label f known) p with
            | inr r => if uses r (assume label f []) then otherwise r else inr r
            | inl q => inl q
            end in
          case label~0%positive a (fun first => case label~1%positive b (fun second => inr (Cases label first second)))
      | _, _ => inl p
      end
  end.
