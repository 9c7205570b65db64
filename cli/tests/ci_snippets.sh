#!/usr/bin/env bash
# The snippets of docs/testing/ci.md, as they are printed there.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

# snippet N Prints the page's Nth block of code.
snippet() { awk -v wanted="$1" '/^```/ { fences++; next } fences == 2 * wanted - 1' "$root/docs/testing/ci.md"; }

mkdir project && cd project
git init --quiet --initial-branch main
mkdir assets
cp "$root/cli/tests/atlases/alias-frames.json" assets
echo 'Not an atlas.' >assets/credits.txt

export PRE_COMMIT_HOME=$scratch/.cache
snippet 1 >.pre-commit-config.yaml
if ! printf 'pre-commit 4.4\n%s\n' "$(pre-commit --version)" | sort --version-sort --check=quiet; then
  sed -i '1d; s/unsupported/system/' .pre-commit-config.yaml
fi
git add assets .pre-commit-config.yaml
exits 0 pre-commit run
says Passed

snippet 2 >workflow.yml
if command -v actionlint >/dev/null; then exits 0 actionlint workflow.yml; fi
mkdir -p tools/squarecheck
ln -s "$build/bin/squarecheck" tools/squarecheck/run
ln -s "$build/bin/stb-adapter" adapter
git add adapter
git -c user.name=squarecheck -c user.email= commit --quiet --message Base
git update-ref refs/remotes/origin/main HEAD
sed -nE 's/^ *(run: )?((tools|git) ?.*)/\2/p' workflow.yml >commands
GITHUB_BASE_REF=main exits 0 bash -e commands
exits 0 ls atlases.xml packer.xml worst.html life.xml compare.xml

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
