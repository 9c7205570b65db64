#!/usr/bin/env bash
# The program with the POSIX fallbacks of its few Linux calls, and test programs as a whole and shuffled.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

nm -D "$build/bin/squarecheck" >symbols
grep -q pipe2 symbols
nm -D "$build/bin/squarecheck-posix" >symbols
exits 1 grep -E 'pipe2|prctl|sched_getaffinity' symbols
exits 0 squarecheck-posix verify --cases 2000
# shellcheck disable=SC2016
exits 1 squarecheck-posix verify --cases 20 --exec 'while read verb side; do [ $verb = new ] || echo 0 0; done'
says 'geometry is refuted'
exits 1 squarecheck-posix verify --cases 20 --timeout 0.2 --exec 'sleep 100'
says 'misbehaved \(hang\)'
# It finds the fuzz targets by its own place, which it has from the PATH.
exits 0 squarecheck-posix fuzz --target checker --seconds 1

for program in engine properties; do exits 0 "${program}_tests" --gtest_shuffle --gtest_random_seed=1; done
