#!/usr/bin/env bash
# Fuzzes each target briefly, and has the fuzzer find faults that are known to be there.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

targets=$build/libexec/squarecheck

for target in recipes sides checker readers; do
  mkdir "$target"
  exits 0 "$targets/squarecheck-fuzz-$target" -max_total_time=3 "$target" "$root/fuzz/corpus/$target"
done

echo 'The canary: a plain binary stops at Lemma 8, and replay reads its artifact.'
exits 77 env SQUARECHECK_CLAIM=lemma-8 "$targets/squarecheck-fuzz-recipes" -max_total_time=120
exits 1 squarecheck replay crash-*
says 'lemma-8 is violated'

echo 'A campaign saves a new finding, shrunk.'
exits 1 squarecheck fuzz --set b0=0.2 --claim theorem-15 --seconds 120 --out broken
says 'replay: squarecheck replay broken/findings/theorem-15-'
exits 1 squarecheck replay broken/findings
says 'theorem-15 is violated'
exits 2 squarecheck fuzz --seconds 1 --out broken
says 'holds a campaign about'

echo 'Errata are only counted, and a killed campaign resumes.'
exits 137 timeout --signal KILL 3 squarecheck fuzz --target recipes --out "it's sound"
echo slow >"it's sound/artifacts/slow-unit-0123" # No crash.
exits 0 squarecheck fuzz --target recipes --seconds 3 --out "it's sound"
says '^resuming'
says 'No new finding'

echo 'A stored campaign of format 1 resumes.'
cp -r "$root/cli/tests/stored/campaign-format-1" stored
exits 1 squarecheck fuzz --set r1=0.67 --seconds 1 --out stored
says '^resuming'

echo 'So does one of the second release.'
cp -r "$root/cli/tests/stored/lanes-campaign" lanes
exits 1 squarecheck fuzz --packer lanes --budget 0.43 --seconds 1 --out lanes
says '^resuming lanes'
says 'lanes/findings/bound-1ceb4181.txt'

echo 'Each ending is told alike by the exit code and by every form of output.'
# ends CODE VERDICT COMMAND...
ends() {
  for format in text csv json; do
    rm -rf ending
    exits "$1" "${@:3}" --target recipes --out ending --format "$format"
  done
  says "\"verdict\": \"$2\""
  exits 2 bash -c '"$@" >/dev/full' - "${@:3}" --target recipes --out ending
}
ends 0 passed squarecheck fuzz --claim geometry --seconds 1
ends 1 failed squarecheck fuzz --budget 0.6 --claim theorem-15 --seconds 120
ends 3 undecided timeout --preserve-status 1 squarecheck fuzz --seconds 120
