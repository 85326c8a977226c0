#!/bin/sh
# report.sh TREE COUNTS FOLDER: sums up the coverage of a run in TREE, whose RTL counts are in TREE/COUNTS.
set -eu
cd "$1"
counts=$2 folder=$3

if [ -n "$(ls "$counts")" ]; then
    verilator_coverage --write-info "$folder/rtl.info" "$counts"/*.dat
    awk -F '[:,]' '$1 == "SF" { file = $2 }
                   $1 == "DA" { lines++; if ($3) run++; else print file ":" $2 ": never run" }
                   END { printf "rtl/lcd: %.1f %% of lines (%d of %d)\n", 100 * run / lines, run, lines }' "$folder/rtl.info"
fi

mkdir -p "$folder/c"
gcovr --root . --filter sim/ --filter firmware/ --exclude '.*\.cpp' --html-details "$folder/c/index.html" \
    --txt "$folder/c.txt" build
awk '$1 == "TOTAL" { printf "C: %.1f %% of lines (%d of %d)\n", 100 * $3 / $2, $3, $2 }' "$folder/c.txt"
echo "By file: $folder/c.txt and $folder/c/index.html"
