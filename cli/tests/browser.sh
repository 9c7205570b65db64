#!/usr/bin/env bash
# The report in headless Chromium. Screenshots are left in the build folder.
# shellcheck source=cmake/system_test.sh
source "$(dirname "$0")/../../cmake/system_test.sh"

exits 0 squarecheck verify --cases 20000 --report verify.html
echo '0.042*6 0.193' >'<img src=x onerror=alert(1)>.txt'
exits 1 squarecheck replay ./*.txt --report replay.html
mkdir -p "$build/screenshots"
node "$root/cli/tests/report_in_browser.mjs" "$build/screenshots"
