#!/usr/bin/env bash
# Usage: bench.sh LCDCHECK MAKE_VCD FOLDER
# CPU time and memory of lcdcheck beside sigrok-cli's I2C decoder, on a file ten times the size, and on a whole design.
set -euo pipefail
export LC_ALL=C
lcdcheck=$1 make_vcd=$2 folder=$3
trap 'rm -f "$folder"/{20,200,design}.vcd "$folder"/design.fst "$folder"/{output,memory}' EXIT

# Prints the median CPU seconds of three runs of a command, and the peak memory in kB.
measure() {
    local TIMEFORMAT='%3U %3S'
    for _ in 1 2 3; do
        { time /usr/bin/time -f %M -o "$folder/memory" "$@" >"$folder/output" 2>/dev/null; } 2>&1
    done | awk '{ print $1 + $2 }' | sort -n | sed -n 2p | tr '\n' ' '
    cat "$folder/memory"
}

check() {
    measure "$lcdcheck" --panel bo1602d --json - "$folder/$1"
}

for size in 20 200; do
    "$make_vcd" $size >"$folder/$size.vcd"
done
theirs=$(measure sigrok-cli -I vcd:downsample=5 -i "$folder/20.vcd" -P i2c -A i2c=address-write:data-write)
their_bytes=$(grep -c 'write: ' "$folder/output")
ours=$(check 20.vcd)
if ! grep -q '"verdict": *"pass"' "$folder/output" || ! grep -q "\"bytes\": *$their_bytes\b" "$folder/output"; then
    echo "bench: lcdcheck should pass the capture and count $their_bytes bytes, as sigrok-cli does" >&2
    exit 1
fi
large=$(check 200.vcd)

"$make_vcd" 100 design >"$folder/design.vcd"
vcd2fst "$folder/design.vcd" "$folder/design.fst" >/dev/null
as_vcd=$(check design.vcd)
vcd_bytes=$(grep -o '"bytes": *[0-9]*' "$folder/output")
as_fst=$(check design.fst)
if ! grep -q "$vcd_bytes\b" "$folder/output"; then
    echo "bench: the FST should hold as many bytes as its VCD" >&2
    exit 1
fi

echo "$theirs $ours $large $as_vcd $as_fst" | awk -v bytes="$their_bytes" '{
    printf "sigrok-cli, 20 MB VCD:  %6.3f s CPU, %5.1f MB; both count %d bytes\n", $1, $2 / 1000, bytes
    printf "lcdcheck,   20 MB VCD:  %6.3f s CPU, %5.1f MB; %.0f times less CPU (target: 55)\n", $3, $4 / 1000, $1 / $3
    printf "lcdcheck,  200 MB VCD:  %6.3f s CPU, %5.1f MB (target: 64); %.1f times the time\n", $5, $6 / 1000, $5 / $3
    printf "lcdcheck, a design as 100 MB of VCD: %6.3f s CPU, %5.1f MB\n", $7, $8 / 1000
    printf "lcdcheck, the same as FST:           %6.3f s CPU, %5.1f MB\n", $9, $10 / 1000
}'
