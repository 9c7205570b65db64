#!/usr/bin/env bash
# The example adapters work, and the search finds each packer's known weakness.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

cp "$root"/examples/shelf-pack/{adapter.mjs,package.json,package-lock.json} .
exits 0 npm ci --no-audit --no-fund

for adapter in stb-adapter 'node adapter.mjs'; do
  exits 0 squarecheck verify --exec "$adapter" --cases 600
done

seq 100 >rising.txt
exits 1 squarecheck pack rising.txt --exec 'node adapter.mjs'
says 'square 91: side 91 refused.*would have fitted'
exits 1 squarecheck attack --exec 'node adapter.mjs' --budget 0.03 --steps 4000
exits 1 squarecheck attack --exec stb-adapter --budget 0.45 --steps 8000
says 'guarantee.*refuted'
