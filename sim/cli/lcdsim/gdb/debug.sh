#!/bin/bash
# Runs lcdsim with gdb on it: debug.sh GDB ELF [GDB_OPTION]... -- LCDSIM [OPTION]...
set -u
gdb=$1 elf=$2 gdb_options=()
shift 2
while [ "$1" != -- ]; do
    gdb_options+=("$1")
    shift
done
shift
command -v "$gdb" >/dev/null || {
    echo "debug: $gdb is not installed. Install gdb-multiarch, or name another with GDB=" >&2
    exit 2
}

# With job control, Ctrl-C reaches gdb alone, and neither lcdsim nor make.
set -m
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
mkfifo "$folder/messages"
"$@" --firmware "$elf" --gdb 0 </dev/null 2>"$folder/messages" &
lcdsim=$!
trap 'kill $lcdsim 2>/dev/null; exit 2' HUP TERM
exec 3<"$folder/messages"

IFS= read -r first <&3
if [[ $first != *"waiting for gdb on "* ]]; then
    { echo "$first" && cat <&3; } >&2
    exit 2
fi
cat <&3 >&2 &

"$gdb" -q "$elf" -ex "target remote ${first##* }" "${gdb_options[@]}" 3<&-
set +m

# A run that gdb has not ended gets two seconds, and then writes its report as far as it got.
for _ in {1..20}; do
    kill -0 $lcdsim 2>/dev/null && sleep 0.1
done
kill $lcdsim 2>/dev/null
wait $lcdsim
status=$?
wait
exit $status
