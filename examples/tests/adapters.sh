#!/usr/bin/env bash
# The example adapters work, and the search finds each packer's known weakness.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

cp -r "$root"/examples/libraries/{*.mjs,package.json,package-lock.json,findings} .
exits 0 npm ci --ignore-scripts --no-audit --no-fund

for adapter in stb-adapter 'node shelf-pack.mjs'; do
  exits 0 squarecheck verify --exec "$adapter" --cases 600
done

seq 100 >rising.txt
exits 1 squarecheck pack rising.txt --exec 'node shelf-pack.mjs'
says 'square 91: side 91 refused.*would have fitted'
exits 1 squarecheck attack --exec 'node shelf-pack.mjs' --budget 0.03 --steps 4000
for seed in 1 2 3; do
  exits 1 squarecheck attack --exec stb-adapter --budget 0.405 --steps 30000 --seed "$seed"
  says 'guarantee.*refuted'
done

# The rectangle protocol. The sheets are small, since some of the libraries take long over thousands of pieces.

# rectangles CODE COMMAND FLAGS...
rectangles() { exits "$1" squarecheck verify --pieces rectangles --cases 300 --jobs 1 --exec "${@:2}"; }

rectangles 0 stb-adapter
rectangles 0 'stb-adapter best-fit' --can batch
rectangles 0 'node maxrects-packer.mjs allowRotation=true padding=1 border=2' --can pages,rotate --padding 1 --border 2 --pixels 16
rectangles 0 'node maxrects-packer.mjs pot=false' --can pages,batch --pixels 12x10
rectangles 0 'node maxrects-packer.mjs pot=false' --can pages,clear,repack --sheets 1..24
rectangles 0 'node shelf-pack.mjs' --can free,grow,clear --sheets 1..64
rectangles 0 'node shelf-pack.mjs' --can batch --pixels 12x10
rectangles 0 'node potpack.mjs' --can batch --pixels 12x10
rectangles 0 'node bin-pack.mjs' --can batch --pixels 12x10
rectangles 0 'node binpackingjs.mjs heuristic=BottomLeft bins=2' --can batch,rotate,pages --pixels 6x4
rectangles 0 'node area-allocator.mjs' --can free --pixels 12x10

rectangles 1 'node maxrects-packer.mjs' --can pages --pixels 12x10
says 'invalid placement: .* overlaps piece'
rectangles 1 'node shelf-pack.mjs' --can free --claim space-returns --pixels 12x10
says 'space-returns is refuted'

for finding in findings/*.mjs; do exits 0 node "$finding"; done
exits 0 c++ findings/stb-skyline.cpp -o stb-skyline
exits 0 ./stb-skyline

echo "A garbage collector is not taken for a leak."
exits 0 squarecheck soak --exec 'node shelf-pack.mjs' --pieces rectangles --can free --pixels 256 --sides 4..24 --events 1e6
if grep 'memory-holds.*broken' output; then exit 1; fi
