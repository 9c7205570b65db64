#!/usr/bin/env bash
# cvc5 agrees with every obligation, and disagrees where Z3 does.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../../cmake/system_test.sh"

exits 0 squarecheck prove --emit sound
count=$(grep -c '^proved ' output)
printf '%s\0' sound/*.smt2 | xargs -0 -n 1 -P 2 cvc5 >answers
echo "cvc5 says unsat to $(grep -cx unsat answers) of $count obligations"
((count > 50 && $(grep -cx unsat answers) == count))

exits 1 squarecheck prove --budget 0.3751 --set top-rule=own-start --emit unsound
[[ $(sed '/:status/d' unsound/own-start.medium-is-not-refused.smt2 | cvc5 --lang smt2) == sat ]]
