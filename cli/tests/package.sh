#!/usr/bin/env bash
# An installed tree, the Debian package, find_package and FetchContent, each from a clean folder.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

runs_every_command() {
  local program=$1/bin/squarecheck
  echo '0.042*6 0.193' >sides.txt
  exits 0 "$program" verify --cases 3000 --out run --report report.html
  exits 0 "$program" merge run
  "$program" pack sides.txt --format csv >placed.csv
  exits 0 "$program" check placed.csv
  exits 0 "$program" attack --steps 5000
  exits 1 "$program" replay sides.txt
  exits 0 "$program" prove --claim lemma-5
  exits 0 "$program" fuzz --claim lemma-8 --seconds 120 --out "$1.campaign"
  says 'lemma-8 is refuted'
  exits 0 man --warnings -l "$1/share/man/man1/squarecheck.1"
  says 'Join +the +results'
  # shellcheck disable=SC2016
  exits 0 bash -c 'source "$1"; COMP_WORDS=(squarecheck verify --claim theo); COMP_CWORD=3; _squarecheck; echo "${COMPREPLY[*]}"' \
    - "$1/share/bash-completion/completions/squarecheck"
  says '^theorem-15$'
  # shellcheck disable=SC2016
  exits 0 bash -c 'source "$1"; COMP_WORDS=(squarecheck verify --can r); COMP_CWORD=3; _squarecheck; echo "${COMPREPLY[*]}"' \
    - "$1/share/bash-completion/completions/squarecheck"
  says '^rotate repack$'
}

# Each line of the README's shell examples, but for the tests, from the folder that it is installed in.
# Exit code 1 is a finding.
follows_its_readme() (
  PATH=$PWD/$1/bin:$PATH
  cp -r "$1/share/doc/squarecheck" readme
  cd readme
  exits 1 squarecheck replay adversaries/regressions
  # shellcheck disable=SC2016
  sed -n '/^```sh$/,/^```$/p' README.md | grep -v '^\(```\|#\|$\)\|[.]/run test' |
    sed -E 's|^[.]/run +#|./run verify #|; s|^[.]/run |squarecheck |' >commands
  (($(wc -l <commands) > 5))
  while IFS= read -r command; do
    # Shorter, where a command takes its time.
    command=$(sed -E 's/ +#.*//; s/--seconds [0-9]+/--seconds 1/; /--seconds|--cases/! s/squarecheck (verify|attack)/& --seconds 1/' <<<"$command")
    [[ $command == *prove* && $command != *--claim* ]] && command+=' --claim geometry'
    bash -o pipefail -c "$command" </dev/null >output 2>&1 || (($? == 1)) || { cat output && echo "$command failed" && exit 1; }
  done <commands
)

# builds_and_runs PROJECT CMAKE_FLAGS...
builds_and_runs() {
  rm -rf example
  exits 0 cmake -S "$root/$1" -B example -G Ninja "${@:2}"
  exits 0 cmake --build example
  exits 0 ctest --test-dir example --no-tests=error --output-on-failure
}

exits 0 cmake --install "$build" --prefix installed
runs_every_command installed
engine_alone=("-DCMAKE_DISABLE_FIND_PACKAGE_"{Boost,GTest,fmt,PkgConfig}"=ON")
builds_and_runs examples/engine -DCMAKE_PREFIX_PATH="$PWD/installed" "${engine_alone[@]}"
builds_and_runs examples/gtest -DCMAKE_PREFIX_PATH="$PWD/installed" -DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON
builds_and_runs cli/tests/released -DCMAKE_PREFIX_PATH="$PWD/installed"
builds_and_runs examples/rapidcheck -DCMAKE_PREFIX_PATH="$PWD/installed"
builds_and_runs cli/tests/released/second -DCMAKE_PREFIX_PATH="$PWD/installed"
builds_and_runs cli/tests/released/third -DCMAKE_PREFIX_PATH="$PWD/installed"
builds_and_runs examples/rectangles -DCMAKE_PREFIX_PATH="$PWD/installed" -DCMAKE_CXX_COMPILER=clang++
exits 77 example/shelves_fuzzer -runs=1000000 -seed=1
says 'saved as case-'

rm -r installed/libexec
exits 2 installed/bin/squarecheck fuzz
says 'install clang'

exits 0 cpack --config "$build/CPackConfig.cmake" -B packaged
exits 0 dpkg-deb --field packaged/*.deb Depends
says libz3
dpkg-deb --extract packaged/*.deb unpacked
follows_its_readme unpacked/usr

# A repository of the sources as they are now, committed or not.
git init --quiet --initial-branch main repository
cp -r "$root"/{CMakeLists.txt,cmake,engine,properties,adversaries,library} repository
git -C repository add .
git -C repository -c user.name=squarecheck -c user.email= commit --quiet --message Sources
builds_and_runs examples/engine -DSQUARECHECK_URL="file://$PWD/repository" "${engine_alone[@]}"
builds_and_runs examples/rapidcheck -DSQUARECHECK_URL="file://$PWD/repository"
