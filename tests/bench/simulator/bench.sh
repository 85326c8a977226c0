#!/bin/bash
# Times lcdsim on its three fixed workloads, in CPU time: bench.sh LCDSIM FIRMWARE_FOLDER WIRING...
set -euo pipefail
lcdsim=$1 firmware=$2
shift 2
usage=$(mktemp)
trap 'rm -f "$usage"' EXIT

# measure WIRING APP SECONDS [OPTION]: sets `rate`, against real time, and `megabytes`.
measure() {
    /usr/bin/time -o "$usage" -f '%U %S %M' \
        "$lcdsim" --panel "${1%-*}" --firmware "$firmware/$1/$2.elf" --run "$3s" "${@:4}" >/dev/null
    read -r rate megabytes < <(awk -v seconds="$3" '{ printf "%.3f %.1f\n", seconds / ($1 + $2), $3 / 1024 }' "$usage")
}

against_rtl() {
    measure "$1" "$2" 2 --no-skip
    local rtl_rate=$rate
    measure "$1" "$2" 10
    printf '  %-22s %6.2f times real time (target %s), %.0f times --no-skip (target %s), %s MB\n' \
        "$2 on $1" "$rate" "$3" "$(awk "BEGIN { print $rate / $rtl_rate }")" "$4" "$megabytes"
}

echo "lcdsim, with the timing checks on: 10 simulated seconds, and 2 with --no-skip"
against_rtl bc2004b-4 compute 2 20
against_rtl bo9864b bench 1 8
for wiring in "$@"; do
    measure "$wiring" demo 10
    printf '  %-22s %6.2f times real time (target 10), %s MB\n' "demo on $wiring" "$rate" "$megabytes"
done
for seconds in 30 300; do
    measure bo1602d hello $seconds
    echo "  hello on bo1602d takes $megabytes MB for $seconds s"
done
