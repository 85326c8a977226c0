#!/usr/bin/env bash
# Usage: make_seeds.sh TEXT_SEEDS FOLDER
set -euo pipefail
seeds=$1 folder=$2
rm -rf "$folder"
mkdir -p "$folder"/{fst,gzip,dsview}
for packing in fourpack fastpack zlibpack compress; do
    vcd2fst --$packing "$seeds/dump.vcd" "$folder/fst/$packing.fst" >/dev/null
done
for seed in "$seeds"/{vcd,csv}/*; do
    gzip -c "$seed" >"$folder/gzip/${seed##*/}.gz"
done
{ cat "$seeds/dsview.ini"; printf '\0'; seq 100; } >"$folder/dsview/session"
