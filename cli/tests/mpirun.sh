#!/usr/bin/env bash
# A real launcher spreads a run over two processes, which merge into the result of one.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
# The second setting keeps it from looking for ssh, which a run on one machine has no use for.
exits 0 mpirun --oversubscribe --mca plm_rsh_agent false -n 2 squarecheck verify --cases 20000 --shard auto --jobs 1 --out shards
[[ -f shards/shard-0-of-2.json && -f shards/shard-1-of-2.json ]]
squarecheck merge shards --format json >merged.json 2>/dev/null
squarecheck verify --cases 20000 --format json >whole.json 2>/dev/null
cmp merged.json whole.json
