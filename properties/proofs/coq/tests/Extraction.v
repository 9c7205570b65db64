(** Turns [place] into OCaml, for the comparison with the C++ packer. The proof does not depend on this file.

    On rational sides the packer only meets rational numbers, so Zarith's exact fractions stand in for the reals. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNatBigInt ExtrOcamlZBigInt.
From Lanes Require Import Packer.

Extract Constant R => "Q.t".
Extract Constant R0 => "Q.zero".
Extract Constant R1 => "Q.one".
Extract Constant Rplus => "Q.add".
Extract Constant Ropp => "Q.neg".
Extract Constant Rmult => "Q.mul".
Extract Constant Rinv => "Q.inv".
Extract Constant IZR => "Q.of_bigint".
Extract Constant Rle_dec => "Q.leq".
Extract Constant up => "fun x -> Big_int_Z.(succ_big_int (div_big_int (Q.num x) (Q.den x)))".

(** The library's own construction of the reals is extracted with them, but never called. *)
Extract Constant Rabst => "fun _ -> assert false".
Extract Constant Rrepr => "fun _ -> assert false".
Extract Constant ClassicalDedekindReals.sig_forall_dec => "fun _ -> assert false".
Set Warnings "-extraction-opaque-accessed".

Extraction "extracted.ml" empty place round_down.
