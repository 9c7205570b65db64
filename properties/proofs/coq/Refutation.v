(** Refutations in linear arithmetic, and a checker of them with its proof of soundness.

    A refutation splits on disjunctions until, in each case, some inequalities add up to a false one. *)
From Coq Require Import Reals Lra List ZArith Bool.
Import ListNotations.
Open Scope R_scope.

(** * Linear forms *)

(** The constant term, and then a coefficient for each variable. Those that are left out are zero. *)
Definition vector := list Z.

Fixpoint add (a b : vector) : vector :=
  match a, b with
  | x :: a', y :: b' => (x + y)%Z :: add a' b'
  | [], _ => b
  | _, [] => a
  end.

Definition scale (k : Z) : vector -> vector := map (Z.mul k).

Fixpoint value (v : vector) (xs : list R) : R :=
  match v, xs with
  | c :: v', x :: xs' => IZR c * x + value v' xs'
  | _, _ => 0
  end.

Lemma value_add a : forall b xs, value (add a b) xs = value a xs + value b xs.
Proof. induction a as [|c a IH]; intros [|d b] [|x xs]; simpl; rewrite ?IH, ?plus_IZR; lra. Qed.

Lemma value_scale k a : forall xs, value (scale k a) xs = IZR k * value a xs.
Proof. induction a as [|c a IH]; intros [|x xs]; simpl; rewrite ?IH, ?mult_IZR; lra. Qed.

Lemma value_zero v : forallb (Z.eqb 0) v = true -> forall xs, value v xs = 0.
Proof.
  induction v as [|[] v IH]; intros zero [|x xs]; try easy.
  simpl. rewrite IH by exact zero. lra.
Qed.

(** * Facts *)

Inductive fact :=
| Sign (strict : bool) (v : vector) (* The form is positive, or at least not negative. *)
| Both (a b : fact)
| Either (a b : fact).

Definition signed (strict : bool) (x : R) := if strict then 0 < x else 0 <= x.

Fixpoint true_of (xs : list R) (f : fact) : Prop :=
  match f with
  | Sign strict v => signed strict (value v (1 :: xs))
  | Both a b => true_of xs a /\ true_of xs b
  | Either a b => true_of xs a \/ true_of xs b
  end.

(** What is known in one case. Each fact is labelled by the path to it in the whole formula. *)
Definition context := list (positive * fact).

Fixpoint assume (label : positive) (f : fact) (known : context) : context :=
  match f with
  | Both a b => assume label~0 a (assume label~1 b known)
  | _ => (label, f) :: known
  end.

Definition look_up (label : positive) (known : context) := find (fun entry => Pos.eqb (fst entry) label) known.

(** * The checker *)

Inductive refutation :=
| Sum (multiples : list (positive * positive)) (* Labels of inequalities, each with its factor. *)
| Cases (label : positive) (first second : refutation).

Fixpoint sum (known : context) (multiples : list (positive * positive)) : bool * vector :=
  match multiples with
  | [] => (false, [])
  | (label, factor) :: others =>
      let (strict, total) := sum known others in
      match look_up label known with
      | Some (_, Sign s v) => (s || strict, add (scale (Zpos factor) v) total)
      | _ => (strict, total)
      end
  end.

Fixpoint refutes (known : context) (r : refutation) : bool :=
  match r with
  | Sum multiples =>
      match sum known multiples with
      | (strict, constant :: others) =>
          forallb (Z.eqb 0) others && (if strict then constant <=? 0 else constant <? 0)%Z
      | _ => false
      end
  | Cases label first second =>
      match look_up label known with
      | Some (_, Either a b) => refutes (assume label~0 a known) first && refutes (assume label~1 b known) second
      | _ => false
      end
  end.

Section Soundness.
  Variable xs : list R.
  Definition all_true : context -> Prop := Forall (fun entry => true_of xs (snd entry)).

  Lemma assume_true f : forall label known, true_of xs f -> all_true known -> all_true (assume label f known).
  Proof. induction f; intros label known Hf Hknown; try now constructor. destruct Hf. simpl. auto. Qed.

  Lemma look_up_true known label entry : all_true known -> look_up label known = Some entry -> true_of xs (snd entry).
  Proof. intros Hknown [found _]%find_some. exact (proj1 (Forall_forall _ _) Hknown _ found). Qed.

  Lemma sum_true known multiples :
    all_true known -> let (strict, total) := sum known multiples in true_of xs (Sign strict total).
  Proof.
    intros Hknown. induction multiples as [|[label factor] others IH]; cbn [sum]; [simpl; lra|].
    destruct (sum known others) as [strict total], (look_up label known) as [[? [s v| |]]|] eqn:found; trivial.
    apply look_up_true in found; trivial. cbn [true_of snd] in *. rewrite value_add, value_scale.
    assert (0 < IZR (Zpos factor)) by now apply IZR_lt.
    destruct s, strict; cbn [signed orb] in *; nra.
  Qed.

  Theorem refutes_sound r : forall known, refutes known r = true -> ~ all_true known.
  Proof.
    induction r as [multiples|label first IH1 second IH2]; cbn [refutes]; intros known checked Hknown.
    - pose proof (sum_true known multiples Hknown) as total.
      destruct (sum known multiples) as [strict [|constant others]]; [easy|].
      apply andb_prop in checked as [zero sign]. simpl in total. rewrite (value_zero _ zero) in total.
      destruct strict; [apply Z.leb_le, IZR_le in sign|apply Z.ltb_lt, IZR_lt in sign]; simpl in total; lra.
    - destruct (look_up label known) as [[? [| |a b]]|] eqn:found; try easy.
      apply andb_prop in checked as [checked1 checked2].
      destruct (look_up_true _ _ _ Hknown found); [eapply IH1|eapply IH2]; eauto using assume_true.
  Qed.
End Soundness.
