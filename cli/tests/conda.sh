#!/usr/bin/env bash
# The newest libraries and g++, from conda-forge, and the oldest libc++ that we claim.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"
command -v micromamba >/dev/null || { echo 'Skipped: micromamba is not installed.' && exit 77; }

# cxx-compiler suits every platform, but is a version behind.
sed 's/cxx-compiler/gxx/' "$root/environment.yml" >environment.yml
exits 0 micromamba create --yes --prefix "$PWD/newest" --file environment.yml
exits 0 micromamba create --yes --prefix "$PWD/oldest" --override-channels --channel conda-forge clangxx=17 libcxx-devel=17
in_newest() { micromamba run --prefix "$PWD/newest" "$@"; }

# With little optimisation, since the build takes far longer than the tests.
exits 0 in_newest cmake -S "$root" -B made -G Ninja -DCMAKE_CXX_COMPILER="$PWD/newest/bin/g++" -DCMAKE_CXX_FLAGS=-Werror \
  -DCMAKE_CXX_FLAGS_RELEASE=-Og -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DSQUARECHECK_TESTS=ON -DSQUARECHECK_FUZZ_TARGETS=OFF
exits 0 in_newest cmake --build made --parallel "$(nproc)" --target tests
exits 0 in_newest ctest --test-dir made --parallel "$(nproc)" --label-exclude system --exclude-regex AtLength --output-on-failure

for words in 'verify --cases 3000' 'attack --steps 20000' 'attack --packer hybrid --steps 500' 'compare --packer lanes --against-packer brubach --cases 50 --runs 8 --format csv'; do
  # shellcheck disable=SC2086
  diff <(squarecheck $words | cut -d , -f 1-7 | grep -v replay) <(made/bin/squarecheck $words | cut -d , -f 1-7 | grep -v replay)
done

exits 0 in_newest cmake -S "$root" -B syntax -G Ninja -DCMAKE_CXX_COMPILER="$PWD/oldest/bin/clang++" -DCMAKE_CXX_COMPILER_WORKS=ON \
  -DCMAKE_CXX_FLAGS="-Werror -nostdinc++ -isystem $PWD/oldest/include/c++/v1" -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
  -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=64 -DCMAKE_CXX_SCAN_FOR_MODULES=OFF -DSQUARECHECK_TESTS=ON -DSQUARECHECK_FUZZ_TARGETS=OFF
cd syntax
../newest/bin/ninja -t commands tests | grep -F ' -c ' | sed 's/ -c / -fsyntax-only /; s/ -MD .* -o [^ ]*//' >../commands
exits 0 xargs --arg-file ../commands --delimiter '\n' --max-args 1 --max-procs "$(nproc)" sh -c
