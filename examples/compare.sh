#!/usr/bin/env bash
# Prints the table of docs/other-packers.md: the least area at which each packer was made to refuse.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=cmake/packages.sh
source cmake/packages.sh
install_missing "${adapter_packages[@]}"
./run --version >&2
cmake --build build --target stb-adapter >&2
npm ci --prefix examples/shelf-pack --no-audit --no-fund >&2

# row NAME GUARANTEE STEPS FLAGS...
row() {
  local area
  area=$(./run attack --steps "$3" --format csv --out build/compare "${@:4}" 2>/dev/null | tail -n 1 | cut -d , -f 2)
  echo "| $1 | $2 | ${area:0:20} |"
}

echo '| packer | guarantee | least area refused |'
echo '|---|---|---|'
row moon-moser '1/2, offline' 1e6 --packer moon-moser
row brubach 3/8 1e6
row bricks 5/16 1e6 --packer bricks
row stb_rect_pack none 128e3 --exec build/bin/stb-adapter
row @mapbox/shelf-pack none 64e3 --exec 'node examples/shelf-pack/adapter.mjs'
