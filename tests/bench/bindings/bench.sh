#!/usr/bin/env bash
# Usage: bench.sh BUILD [SIMULATOR]...
# What the model adds to 100 ms of a 50 MHz driver. The runs with and without it share one core at the same time,
# so that both meet the same noise.
set -euo pipefail
export LC_ALL=C PKG_CONFIG_PATH=$1/lib/pkgconfig LD_LIBRARY_PATH=$1/lib
build=$1 here=$PWD/tests/bench/bindings examples=$PWD/docs/examples
shift
[ $# != 0 ] || set -- cycles timing icarus ghdl lcdrun
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
core=$(taskset -cp $$ | sed 's/.*[ ,-]//')
sources=("$here/bench.v" "$examples/verilog/lcd_driver.v")
read -ra iverilog <<<"$(pkg-config --variable=iverilog icelcd)"
read -ra verilator <<<"-Wno-lint -O3 -MAKEFLAGS OPT_FAST=-O2 -MAKEFLAGS VM_GLOBAL_FAST= -LDFLAGS $build/lib/icelcd/verilated.a \
    $(pkg-config --variable=verilator icelcd)"

# Makes ./$2, which simulates with the macro $2 defined.
prepare() {
    local command="$1-$2/run"
    case $1 in
    cycles) verilator "${verilator[@]}" --cc --exe --build --no-timing --top-module board --Mdir "$1-$2" -o run "-D$2" "$here/main.cpp" "${sources[@]}" ;;
    timing) verilator "${verilator[@]}" --binary --top-module bench --Mdir "$1-$2" -o run "-D$2" "${sources[@]}" ;;
    icarus) iverilog "${iverilog[@]}" -s bench -o "$2.vvp" "-D$2" "${sources[@]}" && command="vvp -n $2.vvp" ;;
    ghdl)
        ghdl -a --std=08 "$build/share/icelcd/icelcd.vhd" "$examples/vhdl/lcd_driver.vhd" "$here/bench.vhd"
        command="ghdl -r --std=08 bench -gPANEL=$([ "$2" = PANEL ] && echo true || echo false)"
        ;;
    esac >/dev/null
    echo "$command" >"$2"
}

measure() {
    local TIMEFORMAT='%3U %3S'
    { time taskset -c "$core" sh "$1" >"$1.out" 2>&1; } 2>>"$1.times"
    grep -q 'Hello, busy flag' "$1.out"
}

compare() {
    rm -f ./*.times
    prepare "$1" BARE
    prepare "$1" PANEL
    for ((round = 0; round < $3; round++)); do
        measure BARE &
        bare=$!
        measure PANEL & # in a shell of its own, whose children's times are only its own
        wait $bare
        wait $!
    done
    paste BARE.times PANEL.times | awk -v title="$2" '{ bare += $1 + $2; panel += $3 + $4 }
        END { printf "%-30s %6.2f s CPU bare, %6.2f s with the model: %+.1f %% (target: 10)\n", title, bare / NR, panel / NR, 100 * (panel / bare - 1) }'
}

time_lcdrun() {
    local TIMEFORMAT='%2R %2U %2S'
    { time "$build/bin/lcdrun" --panel hd44780 --top lcd_driver --clock clk=50MHz --param CLOCK_MHZ=50 --run 100ms \
        --expect "$examples/verilog/screen.txt" "$examples/verilog/lcd_driver.v" >/dev/null 2>&1; } 2>&1 |
        awk '{ printf "%-30s %6.2f s CPU, %.2f s on the clock (target: 15)\n", "lcdrun, source to verdict:", $2 + $3, $1 }'
}

for simulator; do
    case $simulator in
    cycles) compare cycles "Verilator, cycle-based main:" 9 ;;
    timing) compare timing "Verilator, --timing:" 5 ;;
    icarus) compare icarus "Icarus Verilog:" 1 ;;
    ghdl) compare ghdl "GHDL:" 1 ;;
    lcdrun) time_lcdrun ;;
    esac
done
