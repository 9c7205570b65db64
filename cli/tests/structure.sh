#!/usr/bin/env bash
# The check of the folders passes the sources, and fails on each thing that it is there to stop.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

cp -r "$root"/{engine,properties,adversaries,library,fuzz,cli} .
exits 0 "$root/.ci/structure"

# fails_with FILE HEADER WORDS
fails_with() {
  echo "#include \"$2\"" >"$1"
  exits 1 "$root/.ci/structure"
  says "$3"
  rm "$1"
}
fails_with properties/trial/added.cpp squarecheck/lanes.hpp 'header of one packer'
fails_with cli/commands/added.cpp properties/brubach/ledger/ledger.hpp 'header of one packer'
fails_with engine/base/added.cpp properties/trial/trial.hpp 'in a cycle'
fails_with engine/packers/added.cpp cli/command.hpp 'in a cycle'
fails_with properties/trial/added.cpp adversaries/generators/recipe.hpp 'in a cycle'
fails_with adversaries/added.cpp squarecheck/own_packer.hpp 'in a cycle'
