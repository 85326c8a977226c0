#!/usr/bin/env bash
# Usage: refusals.sh LCDCHECK FOLDER
# CPU time and memory that lcdcheck takes to refuse files that pass each of its limits.
# shellcheck disable=SC2016 # VCD's keywords start with $
set -eu
export LC_ALL=C
lcdcheck=$(realpath "$1") folder=$2/refusals most_kb=256000
mkdir -p "$folder" && cd "$folder"
trap 'cd .. && rm -r refusals' EXIT

# Takes the file from standard input.
refuse() {
    local what=$1 status=0
    shift
    cat >input
    /usr/bin/time -f '%U %S %M' -o used "$lcdcheck" --panel hd44780 "$@" input >/dev/null 2>message || status=$?
    tail -n 1 used | awk -v what="$what" -v why="$(head -n 1 message | cut -c 18-100)" \
        '{ printf "%-34s %5.2f s CPU, %5.1f MB: %s\n", what, $1 + $2, $3 / 1000, why }'
    [ $status = 2 ] && [ "$(tail -n 1 used | cut -d ' ' -f 3)" -lt $most_kb ]
}

# A heading, and then 3,000 MB of a line, as gzip members.
bomb() {
    printf '%b' "$1" | gzip
    yes "$2" | head -c 10000000 | sed '$d' | gzip >member
    for _ in $(seq 300); do cat member; done
}

zipped() {
    python3 -m zipfile -c session.zip "$@" && cat session.zip
}

vcd='$timescale 1ns $end $var wire 1 c scl $end $var wire 1 d sda $end $enddefinitions $end\n'
table='Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n'

head -c 50000000 /dev/urandom | refuse "random bytes"
head -c 50000000 /dev/zero | tr '\0' 1 | refuse "one long line"
seq 300000 | sed 's/.*/$var wire 1 & signal& $end/' | refuse "VCD, too many signals"
{ seq 240000 | sed 's/.*/$var wire 1 & lcd_x&_e $end/' && echo '$enddefinitions $end #0 11'; } | refuse "VCD, many names and no pins"
bomb "" "" | refuse "gzip of blank lines"
bomb "$vcd" "#1 1c" | refuse "gzip of a VCD"
bomb 'Time [s],SCL,SDA\n' "0,1,1" | refuse "gzip of a CSV"
bomb 'Time [s],CH1,CH2\n' "0,3.3,0.1" | refuse "gzip of volts"
bomb "$table" "0,0,0x27,0x38,Write,ACK" | refuse "gzip of a table"
{ echo "Time [s],$(seq -s , -f 'CH%g' 1023)" && seq -f "%g$(printf ',0.1%.0s' $(seq 1023))" 2000; } | refuse "1,023 steady traces"

printf '[device 1]\ncapturefile=logic-1\nunitsize=1\nsamplerate=1 MHz\nprobe1=SCL\nprobe2=SDA\n' >metadata
truncate -s 120M logic-1
zipped metadata logic-1 | refuse "sigrok session, past the limit" --max-unpacked 100
printf '%b#0\n0c\n1d\n#1\n1c\n' "$vcd" | sed 's/end \$/end\n$/g' >dump.vcd
vcd2fst dump.vcd dump.fst >/dev/null
{ head -c 331 dump.fst && printf '\177' && tail -c +333 dump.fst; } | refuse "FST with a false size"
