# The start of every system test. Its first argument is the build folder; it runs in a folder of its own.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
build=$(cd "$1" && pwd)
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
cd "$scratch" || exit
PATH=$build/bin:$PATH

# exits CODE COMMAND... Leaves what the command printed in the file `output`.
exits() {
  local expected=$1 code=0
  "${@:2}" >output 2>&1 || code=$?
  ((code == expected)) || { cat output && echo "${*:2}: exit $code, not $expected" && exit 1; }
}

# says PATTERN
says() { grep -Eq -- "$1" output || { cat output && echo "the output lacks: $1" && exit 1; }; }
