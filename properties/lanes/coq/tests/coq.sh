#!/usr/bin/env bash
# All of `./run coq` but the two files of cases, which take most of its time. And each of its checks can fail.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../../../cmake/system_test.sh"
# shellcheck source=properties/lanes/coq/steps.sh
source "$root/properties/lanes/coq/steps.sh"

# change FILE FROM TO
change() { grep -qF -- "$2" "$1" && sed -i "s|$2|$3|" "$1"; }

copy_coq_sources
sed -i -E '/^Proof\.$/,/^Qed\.$/c Admitted.
  s/^Proof\..*Qed\.$/Admitted./' Induction.v Refusals.v
exits 0 compile_coq
exits 1 show_theorem
says '^bound = 418 / 1000'
says 'assumes more'
sed -E '/^(Induction|Refusals)\./d' assumptions.out >other_assumptions
exits 0 only_standard_axioms other_assumptions

exits 0 compare_with_cpp "$build"
says 'agrees on all [0-9]{6,} answers'

cp "$coq_sources/Refusals.v" .
change Packer.v 'bound := 418 / 1000' 'bound := 4232 / 10000'
exits 2 compile_coq Refusals.vo
says '^File "./Refusals.v"'
says 'is_valid'

change Packer.v 'used f 3 <=? used f 2' 'used f 3 <? used f 2'
exits 1 compare_with_cpp "$build"
says 'differs'
