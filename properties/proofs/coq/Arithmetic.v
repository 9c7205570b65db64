(** The tactic [by_cases], which decides formulas of linear arithmetic over the reals. It does the job of [lra]
    where there are too many disjunctions for that, since [lra] multiplies them all out. *)
From Coq Require Import Reals Lra List ZArith Bool.
From Lanes Require Import Refutation Search.
Import ListNotations.
Open Scope R_scope.

Inductive term :=
| Unknown (i : nat) | Number (n : Z) | Plus (a b : term) | Minus (a b : term)
| Times (n : Z) (a : term) | Over (a : term) (d : positive).

Inductive formula :=
| Le (a b : term) | Lt (a b : term) | Equal (a b : term)
| And (p q : formula) | Or (p q : formula) | Implies (p q : formula) | Not (p : formula).

(** * From formulas to facts *)

(** A term as a linear form over a common denominator. *)
Fixpoint linear (t : term) : vector * positive :=
  let combine sign '(u, d) '(v, e) := (add (scale (Zpos e) u) (scale (sign * Zpos d) v), (d * e)%positive) in
  match t with
  | Unknown i => (0 :: repeat 0 i ++ [1], 1%positive)%Z
  | Number n => ([n], 1%positive)
  | Plus a b => combine 1%Z (linear a) (linear b)
  | Minus a b => combine (-1)%Z (linear a) (linear b)
  | Times n a => let (v, d) := linear a in (scale n v, d)
  | Over a e => let (v, d) := linear a in (v, (d * e)%positive)
  end.

(** Small numbers make the search faster. *)
Definition reduced (v : vector) : vector :=
  let divisor := Z.to_pos (fold_left Z.gcd v 0%Z) in
  let w := map (fun x => x / Zpos divisor)%Z v in
  if list_eq_dec Z.eq_dec (scale (Zpos divisor) w) v then w else v.

Definition below (strict : bool) (a b : term) := Sign strict (reduced (fst (linear (Minus b a)))).

(** The second case may take the first to be false, so that the two do not overlap. *)
Definition either (a b : fact) :=
  match a with
  | Sign strict v => Either a (Both (Sign (negb strict) (scale (-1) v)) b)
  | _ => Either a b
  end.

(** What follows if the formula is true, and what follows if it is false. *)
Fixpoint facts (f : formula) : fact * fact :=
  match f with
  | Le a b => (below false a b, below true b a)
  | Lt a b => (below true a b, below false b a)
  | Equal a b => (Both (below false a b) (below false b a), Either (below true a b) (below true b a))
  | And p q => let (p, not_p) := facts p in let (q, not_q) := facts q in (Both p q, either not_p not_q)
  | Or p q => let (p, not_p) := facts p in let (q, not_q) := facts q in (either p q, Both not_p not_q)
  | Implies p q => let (p, not_p) := facts p in let (q, not_q) := facts q in (either not_p q, Both not_q p)
  | Not p => let (p, not_p) := facts p in (not_p, p)
  end.

Definition most_cases := 1000%nat.

Definition is_valid (variables : nat) (f : formula) : bool :=
  let known := assume 1 (snd (facts f)) [] in
  match search most_cases known (origin variables) with
  | inr r => refutes known r
  | inl _ => false
  end.

Section Meaning.
  Variable xs : list R.

  Fixpoint amount (t : term) : R :=
    match t with
    | Unknown i => nth i xs 0
    | Number n => IZR n
    | Plus a b => amount a + amount b
    | Minus a b => amount a - amount b
    | Times n a => IZR n * amount a
    | Over a d => amount a / IZR (Zpos d)
    end.

  Fixpoint meaning (f : formula) : Prop :=
    match f with
    | Le a b => amount a <= amount b
    | Lt a b => amount a < amount b
    | Equal a b => amount a = amount b
    | And p q => meaning p /\ meaning q
    | Or p q => meaning p \/ meaning q
    | Implies p q => meaning p -> meaning q
    | Not p => ~ meaning p
    end.

  Lemma is_positive d : 0 < IZR (Zpos d).
  Proof. now apply IZR_lt. Qed.

  Lemma value_axis i : forall ys, value (repeat 0%Z i ++ [1%Z]) ys = nth i ys 0.
  Proof. induction i as [|i IH]; intros [|y ys]; simpl; rewrite ?IH; lra. Qed.

  Lemma linear_value t : value (fst (linear t)) (1 :: xs) = IZR (Zpos (snd (linear t))) * amount t.
  Proof.
    induction t as [i|n|a IHa b IHb|a IHa b IHb|n a IHa|a IHa e]; cbn [linear amount];
      try destruct (linear a); try destruct (linear b); cbn [fst snd] in *;
      rewrite ?value_add, ?value_scale, ?Pos2Z.inj_mul, ?mult_IZR, ?IHa, ?IHb; try ring.
    - simpl. rewrite value_axis. ring.
    - simpl. ring.
    - field. apply Rgt_not_eq, is_positive.
  Qed.

  Lemma below_true strict a b : signed strict (amount b - amount a) -> true_of xs (below strict a b).
  Proof.
    intros sign. pose proof (linear_value (Minus b a)) as whole. unfold below, reduced.
    destruct (linear (Minus b a)) as [v d]. cbn [fst snd amount true_of] in *.
    assert (Hv : signed strict (value v (1 :: xs))) by (pose proof (is_positive d); destruct strict; simpl in *; nra).
    set (divisor := Z.to_pos _). destruct list_eq_dec as [same|]; trivial.
    rewrite <- same, value_scale in Hv. pose proof (is_positive divisor). destruct strict; cbn [signed] in *; nra.
  Qed.

  Lemma either_true a b : true_of xs a \/ true_of xs b -> true_of xs (either a b).
  Proof.
    destruct a as [strict v| |]; trivial. cbn [either true_of]. rewrite value_scale.
    intros [|]; [now left|]. destruct (Rtotal_order 0 (value v (1 :: xs))) as [|[|]], strict; cbn [signed negb];
      solve [left; lra|right; split; [lra|easy]].
  Qed.

  Lemma facts_true f : meaning f /\ true_of xs (fst (facts f)) \/ ~ meaning f /\ true_of xs (snd (facts f)).
  Proof.
    induction f as [a b|a b|a b|p IHp q IHq|p IHp q IHq|p IHp q IHq|p IHp]; cbn [facts meaning].
    1-3: pose proof (below_true true a b); pose proof (below_true true b a);
         pose proof (below_true false a b); pose proof (below_true false b a); cbn [fst snd true_of signed] in *;
         destruct (Rtotal_order (amount a) (amount b)) as [|[|]];
         solve [left; intuition (auto with real; lra)|right; intuition (auto with real; lra)
               |left; repeat split; try lra; match goal with H : _ |- _ => apply H; lra end
               |right; split; [lra|]; (idtac + left + right); match goal with H : _ |- _ => apply H; lra end].
    1-3: destruct (facts p) as [yes_p no_p], (facts q) as [yes_q no_q]; cbn [fst snd true_of] in *;
         pose proof (either_true no_p no_q); pose proof (either_true yes_p yes_q);
         pose proof (either_true no_p yes_q); tauto.
    destruct (facts p). cbn [fst snd] in *. tauto.
  Qed.

  Theorem is_valid_sound f : is_valid (length xs) f = true -> meaning f.
  Proof.
    unfold is_valid. destruct search as [|r]; [easy|]. intros checked.
    destruct (facts_true f) as [[]|[_ denied]]; trivial.
    destruct (refutes_sound xs _ _ checked). apply assume_true; [exact denied|constructor].
  Qed.
End Meaning.

(** * From goals to formulas

    Whatever is not a sum, a difference or a multiple counts as an unknown. So does a product such as [q * q]. *)

Ltac unknowns e found :=
  lazymatch e with
  | IZR _ => found
  | IZR _ * ?a => unknowns a found
  | ?a / IZR (Zpos _) => unknowns a found
  | ~ ?a => unknowns a found
  | ?a -> ?b => both a b found
  | ?operator ?a ?b =>
      lazymatch operator with
      | Rplus => both a b found | Rminus => both a b found | Rle => both a b found | Rlt => both a b found
      | @eq R => both a b found | and => both a b found | or => both a b found
      | _ => note e found
      end
  | _ => note e found
  end
with both a b found := let more := unknowns a found in unknowns b more
with note e found := lazymatch found with context [cons e _] => found | _ => constr:(e :: found) end.

Ltac position e xs :=
  lazymatch xs with
  | e :: _ => uconstr:(O)
  | _ :: ?others => let i := position e others in uconstr:(S i)
  end.

Ltac quote e xs :=
  let binary make a b := (let a := quote a xs in let b := quote b xs in uconstr:(make a b)) in
  lazymatch e with
  | IZR ?n => uconstr:(Number n)
  | IZR ?n * ?a => let a := quote a xs in uconstr:(Times n a)
  | ?a / IZR (Zpos ?d) => let a := quote a xs in uconstr:(Over a d)
  | ?a + ?b => binary Plus a b
  | ?a - ?b => binary Minus a b
  | ?a <= ?b => binary Le a b
  | ?a < ?b => binary Lt a b
  | ?a = ?b => binary Equal a b
  | ?a /\ ?b => binary And a b
  | ?a \/ ?b => binary Or a b
  | ~ ?a => let a := quote a xs in uconstr:(Not a)
  | ?a -> ?b => binary Implies a b
  | _ => let i := position e xs in uconstr:(Unknown i)
  end.

(** Proves the goal from its own premises, not from the hypotheses. It splits on later premises first. *)
Ltac by_cases :=
  lazymatch goal with
  | |- ?goal =>
      let xs := unknowns goal (@nil R) in
      let f := quote goal xs in
      refine (is_valid_sound xs f _);
      lazymatch goal with |- is_valid ?n ?f = true =>
        let count := eval cbv [length] in n in
        change (is_valid count f = true); abstract (vm_cast_no_check (eq_refl true))
      end
  end.
