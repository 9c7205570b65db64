#!/usr/bin/env bash
# Prints the tables of docs/testing/search.md and docs/testing/real-libraries.md, in several minutes.
# It needs c++, npm and stb's headers, and writes only to a temporary folder.
#   SQUARECHECK   the program (default: the checkout's ./run, or else squarecheck on PATH)
#   SCALE         multiplies the steps of every attack (default 1)
#   JOBS          how many cores to use (default: all)
set -euo pipefail
examples=$(cd "$(dirname "$0")" && pwd)

program=${SQUARECHECK:-squarecheck}
if [[ -z ${SQUARECHECK:-} && -x $examples/../run ]]; then
  program=$examples/../run
  # shellcheck source=cmake/packages.sh
  source "$examples/../cmake/packages.sh"
  install_missing "${adapter_packages[@]}"
fi
[[ $program != */* || $program == /* ]] || program=$PWD/$program
"$program" --version >&2

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$examples"/libraries/{*.mjs,package.json,package-lock.json} .
npm ci --ignore-scripts --no-audit --no-fund >&2
c++ -O2 -std=c++20 "$examples/stb_adapter.cpp" -o stb-adapter

scaled() { awk -v steps="$1" -v scale="${SCALE:-1}" 'BEGIN { printf "%d", steps * scale < 1 ? 1 : steps * scale }'; }

# check COMMAND FLAGS... A finding is a result here, and only other failures are shown.
check() {
  "$program" "$@" ${JOBS:+--jobs "$JOBS"} 2>log || (($? == 1)) || { cat log >&2 && return 2; }
}

# summary SCRIPT Prints a JavaScript expression of `run`, the JSON on standard input.
summary() { node -p "const run = JSON.parse(fs.readFileSync(0, 'utf8')); $1"; }

# row NAME GUARANTEE STEPS FLAGS...
row() {
  local area
  area=$(check attack --steps "$(scaled "$3")" --format csv "${@:4}" | tail -n 1 | cut -d , -f 2)
  echo "| $1 | $2 | ${area:0:20} |"
}

# finding FLAGS... The claims that `verify` refutes, each with its shrunk case.
finding() {
  # shellcheck disable=SC2016
  check verify --format json "$@" | summary '
    const words = (it) => `\`${(it.pieces ?? it.sides).join(" ")}\` on ${it.sheet}`;
    const found = run.claims.flatMap((claim) => claim.counterexamples.slice(0, 1).map((it) => `${claim.id}: ${words(it)}`));
    if (run.misbehaviour) found.push(run.misbehaviour.kind);
    found.join("; ") || `none in ${run.cases} cases`'
}

# worst FLAGS... The least fill that `attack` finds.
worst() {
  # shellcheck disable=SC2016
  check attack --pieces rectangles --format json "$@" | summary '
    const stop = run.invalid ? "invalid placement" : run.misbehaviour?.kind.replace("hang", "timed out");
    stop ?? (100 * run.area).toFixed(1)'
}

# fill FLAGS... The fill under the workload `fill`, and its difference from stb_rect_pack's.
fill() {
  # shellcheck disable=SC2016
  check compare --against ./stb-adapter --pieces rectangles --workload fill --cases 1 --runs "$(scaled 256)" --format json "$@" | summary '
    const [{fill, difference, high}] = run.workloads, points = (share) => (100 * share).toFixed(1);
    points(fill) + (high === 0 ? "" : ` (${difference > 0 ? "+" : ""}${points(difference)} ± ${points(high - difference)})`)'
}

# life NAME FLAGS... The fill over the second half of a long life, and the traits that it breaks.
life() {
  # shellcheck disable=SC2016
  echo "| $1 | $(check soak --pieces rectangles --pixels 256 --sides 4..24 --events "$(scaled 3e5)" --format json --exec "${@:2}" | summary '
    const broken = run.traits.filter((trait) => trait.verdict === "broken").map((trait) => trait.id);
    `${run.workload} | ${run.verdict === "failed" ? "failed" : (100 * run.fill).toFixed(1)} | ${broken.join(", ") || "none"}`') |"
}

# library NAME VERSION STEPS COMMAND CAN VERIFY_FLAGS... Nothing is freed while fill is measured.
library() {
  local cells packer=(--exec "$4") can=() small=(--sides 8..64 --pixels 256) large=(--sides 8..512 --pixels 1024)
  [[ -z $5 ]] || can=(--can "$5")
  cells=$(finding "${packer[@]}" "${can[@]}" "${@:6}")
  [[ $5 == free ]] || packer+=("${can[@]}")
  cells+=" | $(fill "${packer[@]}" "${small[@]}") | $(fill "${packer[@]}" "${large[@]}")"
  echo "| $1 | $2 | $cells | $(worst "${packer[@]}" "${small[@]}" --steps "$(scaled "$3")") in $(scaled "$3") steps |"
}

# package NAME STEPS CAN VERIFY_FLAGS...
package() {
  library "$1" "$(node -p "require('./package.json').dependencies['$1']")" "$2" "node ${1#*/}.mjs" "${@:3}"
}

# traits NAME COMMAND FLAGS... A trait that its capabilities do not allow gets a dash.
traits() {
  # shellcheck disable=SC2016
  echo "| $1 | $(check verify --format json --pieces rectangles --cases 5000 --exec "${@:2}" | summary '
    const words = {holds: "kept", refuted: "broken"};
    const verdict = (id) => run.traits.find((trait) => trait.id === id)?.verdict ?? "-";
    "'"${trait_ids[*]}"'".split(" ").map(verdict).map((it) => words[it] ?? it).join(" | ")') |"
}
trait_ids=(monotone refit space-returns clear-is-fresh growth-is-usable finds-room pages-take-all)

echo '| packer | guarantee | least area refused |'
echo '|---|---|---|'
row moon-moser '1/2, offline' 2e4 --packer moon-moser
row lanes 0.418 1e6 --packer lanes
row brubach 3/8 1e6
row bricks 5/16 2e4 --packer bricks
row stb_rect_pack none 256e3 --exec ./stb-adapter
row @mapbox/shelf-pack none 32e3 --exec 'node shelf-pack.mjs'

stb=$(c++ -E -C -x c++ - <<<'#include <stb/stb_rect_pack.h>' | sed -n 's/.*stb_rect_pack.h - v\([0-9.]*\) .*/\1/p')
rectangles=(--pieces rectangles --cases 1000)
echo
echo '| library | version | finding, with its least case | fill, sides 8..64 | fill, sides 8..512 | worst, sides 8..64 |'
echo '|---|---|---|---|---|---|'
library 'stb_rect_pack, online' "$stb" 2e5 ./stb-adapter '' "${rectangles[@]}"
library 'stb_rect_pack, batch' "$stb" 32e3 ./stb-adapter batch "${rectangles[@]}"
package maxrects-packer 400 pages --pixels 1000 --cases 300
package @mapbox/shelf-pack 4000 free "${rectangles[@]}" --claim geometry --claim empty-sheet --claim space-returns
package potpack 2000 batch "${rectangles[@]}"
package bin-pack 1000 batch "${rectangles[@]}" --pixels 32x24
package binpackingjs 4000 batch,rotate "${rectangles[@]}" --pixels 9x6
package @pixi-essentials/area-allocator 1000 free "${rectangles[@]}" --pixels 32768x2
echo
echo '| library | workload | fill | broken traits |'
echo '|---|---|---|---|'
life stb_rect_pack ./stb-adapter
life maxrects-packer 'node maxrects-packer.mjs' --can pages,clear
for workload in cache churn; do
  life @mapbox/shelf-pack 'node shelf-pack.mjs' --can free --workload "$workload"
  life @pixi-essentials/area-allocator 'node area-allocator.mjs' --can free --workload "$workload"
done
echo
echo "| library |$(printf ' %s |' "${trait_ids[@]}")"
echo '|---|---|---|---|---|---|---|---|'
traits stb_rect_pack ./stb-adapter --sheets 1..64
traits maxrects-packer 'node maxrects-packer.mjs pot=false' --can pages,clear,repack --sheets 1..64
traits @mapbox/shelf-pack 'node shelf-pack.mjs' --can free,grow,clear --sheets 1..64
traits @pixi-essentials/area-allocator 'node area-allocator.mjs' --can free --sheets 1..64
