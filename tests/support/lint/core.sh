#!/usr/bin/env bash
# Fails if one of the core's objects can end the program, or if anything outside sim/model knows a chip.
# infer/signatures.c may name chips, since it tells them by their traffic.
set -euo pipefail
status=0

if nm --undefined-only --print-file-name "$@" | grep -E ' U (_?exit|abort|__assert_fail|(re)?allocate)$'; then
    echo "The core returns errors: it may not exit, nor call what does." >&2
    status=1
fi

own_registers='board/cpu|board/devices|board/fpga|bus/expander|cli/lcdsim/gdb' # of the CPU, sensors and expanders
chips=$(sed -n 's/^ *X(\([a-z]\+[0-9]\{4,\}\)[a-z]*).*/\1/p' sim/model/catalog.c | paste -sd '|')
outside_model() { grep -rniE --include='*.[ch]' --exclude-dir=model --exclude=signatures.c "$1" sim || true; }
if {
    outside_model "($chips)|model/(chip|character/[a-z]+_set)\.h" | grep -vE -e '--panel [a-z]' -e 'panel_load\("' || true
    outside_model '(\.|->)registers\b' | grep -vE "^sim/($own_registers)" || true
} | grep .; then
    echo "Only sim/model names a controller, or reads a chip's table or registers." >&2
    status=1
fi
exit $status
