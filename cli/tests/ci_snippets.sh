#!/usr/bin/env bash
# The snippets of docs/testing/ci.md, as they are printed there.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

# snippet N Prints the page's Nth block of code.
snippet() { awk -v wanted="$1" '/^```/ { fences++; next } fences == 2 * wanted - 1' "$root/docs/testing/ci.md"; }

git init --quiet --initial-branch main
mkdir assets
cp "$root/cli/tests/atlases/alias-frames.json" assets
echo 'Not an atlas.' >assets/credits.txt

export PRE_COMMIT_HOME=$scratch/.cache
snippet 1 >.pre-commit-config.yaml
git add assets .pre-commit-config.yaml
exits 0 pre-commit run
says Passed

snippet 2 >workflow.yml
if command -v actionlint >/dev/null; then exits 0 actionlint workflow.yml; fi
mkdir -p tools/squarecheck
ln -s "$build/bin/squarecheck" tools/squarecheck/run
ln -s "$build/bin/stb-adapter" adapter
sed -n 's/^ *run: \(tools.*\)/\1/p' workflow.yml >commands
exits 0 bash -e commands
exits 0 ls atlases.xml packer.xml worst.html life.xml

cp "$root/cli/tests/atlases/three-faults.json" assets
git add assets
exits 1 pre-commit run
says "'tray'.* is outside"

snippet 3 >packer_test.cpp
snippet 4 >CMakeLists.txt
cp "$root/examples/rectangles/shelves.hpp" .
exits 0 cmake --install "$build" --prefix installed
exits 0 cmake -B example -G Ninja -DCMAKE_PREFIX_PATH="$PWD/installed"
exits 0 cmake --build example
exits 0 example/packer_test
says '1 passed'
