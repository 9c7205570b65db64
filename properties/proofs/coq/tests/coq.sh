#!/usr/bin/env bash
# All of `./run coq`, and that each of its checks can fail.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../../../cmake/system_test.sh"
# shellcheck source=properties/proofs/coq/steps.sh
source "$root/properties/proofs/coq/steps.sh"

# change FILE FROM TO
change() { grep -qF -- "$2" "$1" && sed -i "s|$2|$3|" "$1"; }

copy_coq_sources
exits 0 compile_coq
exits 0 show_theorem
says '^bound = 418 / 1000'

exits 0 compare_with_cpp "$build"
says 'agrees on all [0-9]{6,} answers'

sed -i -E '/^Proof\.$/,/^Qed\.$/c Admitted.
  s/^Proof\..*Qed\.$/Admitted./' Refusals.v
exits 0 compile_coq
exits 1 show_theorem
says 'assumes more'

cp "$coq_sources/Refusals.v" .
change Packer.v 'bound := 418 / 1000' 'bound := 4232 / 10000'
exits 2 compile_coq Refusals.vo
says '^File "./Refusals.v"'
says 'is_valid'

change Packer.v 'used f 3 <=? used f 2' 'used f 3 <? used f 2'
exits 1 compare_with_cpp "$build"
says 'differs'
