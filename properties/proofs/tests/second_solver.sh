#!/usr/bin/env bash
# Z3 proves every packer's claims. cvc5 agrees with every obligation, and disagrees where Z3 does.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../../cmake/system_test.sh"

for packer in brubach lanes rectangles; do
  exits 0 squarecheck prove --packer "$packer" --emit "$packer"
  says '^geometry .* proved '
  says 'proved for every container'
  (($(grep -c 'proved for .* only$' output) == 0))
  count=$(grep -c '^proved   ' output)
  printf '%s\0' "$packer"/*.smt2 | xargs -0 -n 1 -P 2 timeout 120 cvc5 --ite-simp >answers
  echo "$packer: cvc5 says unsat to $(grep -cx unsat answers) of $count obligations"
  ((count > 100 && $(grep -cx unsat answers) == count))
done

# The hybrid adds these to the obligations above.
exits 0 squarecheck prove --packer hybrid --emit hybrid
rm hybrid/rectangles.*
printf '%s\0' hybrid/*.smt2 | xargs -0 -n 1 -P 2 timeout 120 cvc5 --ite-simp >answers
[[ $(sort -u answers) == unsat ]]

exits 1 squarecheck prove --budget 0.3751 --claim theorem-15 --set top-rule=own-start --emit unsound
[[ $(sed '/:status/d' unsound/own-start.medium-is-not-refused.smt2 | cvc5 --ite-simp --lang smt2) == sat ]]
