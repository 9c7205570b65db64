#!/usr/bin/env bash
# The adapter in Rust builds without a warning and passes, and fails once its allocator is broken.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

flags=(--pieces rectangles --can 'free,grow,clear,repack')
exits 0 rustc --edition 2021 -O -D warnings "$root/examples/rust/adapter.rs"
exits 0 squarecheck verify --exec ./adapter "${flags[@]}" --cases 1000 --claim empty-sheet --claim refit
exits 0 squarecheck verify --exec ./adapter "${flags[@]}" --exhaustive 3
says 'It tried every sequence of up to 3 events on sheets up to 4x4'

sed '/self.freed.clear/d' "$root/examples/rust/adapter.rs" >broken.rs
exits 0 rustc --edition 2021 broken.rs
exits 1 squarecheck verify --exec ./broken "${flags[@]}" --cases 100
says 'overlaps piece'
