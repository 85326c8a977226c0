#!/bin/sh
# mutate.sh DESIGN FOLDER [NUMBER...]: judges the mutants in FOLDER/mutations.txt, the cheapest check first.
# Fails if under 95 % of those that are not proven equivalent are caught.
set -eu
design=$1 folder=$2
shift 2

# Whether a bench among those that match $2 fails on mutant $1. A log with no failure in it is no catch.
benches_fail() {
    MUTANT=$1 "$folder/benches" --jobs 1 --fail-fast --filter "$2" >"$work/benches.log" 2>&1 &&
        return 1
    grep -q '^\[FAIL\]' "$work/benches.log" || { cat "$work/benches.log" >&2 && exit 2; }
}

proofs_fail() {
    for step in base induction; do
        tests/rtl/formal/prove.sh "$work/mutant.il" $step >"$work/proof.log" 2>&1 && continue
        grep -q 'Assert failed' "$work/proof.log" || { cat "$work/proof.log" >&2 && exit 2; }
        return 0
    done
    return 1
}

# Whether the outputs are the same for all inputs, for ever, from the FPGA's power-up and reset.
equivalent() {
    yosys -q -p "read_rtlil $design; rename lcd_controller original; read_rtlil $work/mutant.il;
        read_verilog -sv tests/rtl/mutate/open_ram.sv; setattr -mod -unset top; proc; flatten; delete lcd_ram; setundef -zero;
        expose -input w:*.ram.stored; expose w:*.ram.asked;
        miter -equiv -flatten original lcd_controller miter; hierarchy -top miter;
        sim -clock in_clk_i -reset in_rst_i -rstlen 4 -n 4 -zinit -w;
        techmap; dffunmap; setundef -zero -init; aigmap; opt_clean; write_aiger -zinit $work/miter.aig" || exit 2
    yosys-abc -c "read $work/miter.aig; strash; scorr; dc2; pdr -T 3" >"$work/equivalence.log"
    grep -q 'Property proved' "$work/equivalence.log"
}

judge() {
    benches_fail "$1" '!(slow_[ilm]*)' && verdict=benches && return
    yosys -q -p "read_verilog -sv -lib rtl/lcd/lcd_regs_pkg.sv rtl/lcd/lcd_ram.sv; read_rtlil $design; $2;
        select lcd_controller; write_rtlil -selected $work/mutant.il"
    equivalent && verdict=equivalent && return
    benches_fail "$1" 'slow_[ilm]*' && verdict=benches && return
    proofs_fail && verdict=proofs && return
    verdict=SURVIVED
}

work=$folder/work
mkdir -p "$work"
if [ $# = 0 ]; then
    ! benches_fail 0 '*' || { cat "$work/benches.log" && echo 'mutate: the benches fail with no mutation' && exit 2; } >&2
    # shellcheck disable=SC2046
    set -- $(seq "$(wc -l <"$folder/mutations.txt")")
fi

: >"$folder/results.txt"
for number; do
    mutation=$(sed -n "${number}p" "$folder/mutations.txt")
    [ -n "$mutation" ] || { echo "mutate: there is no mutant $number" >&2 && exit 2; }
    judge "$number" "$mutation"
    printf '%s\n' "$number $verdict $mutation" >>"$folder/results.txt"
    echo "  MUTANT   $number: $verdict" >&2
done

awk '{ count[$2]++ } $2 == "SURVIVED" { print }
     END { caught = count["benches"] + count["proofs"]; distinct = NR - count["equivalent"]
           printf "%d mutants: %d proven equivalent; of the other %d, %d caught by the benches, %d only by the proofs, %d survived: %.1f %% caught (target: 95 %%)\n",
               NR, count["equivalent"], distinct, count["benches"], count["proofs"], count["SURVIVED"], distinct ? 100 * caught / distinct : 100
           exit caught < 0.95 * distinct }' "$folder/results.txt"
