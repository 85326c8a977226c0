#!/bin/sh
# prove.sh DESIGN STEP: one step of the proof, on the controller as Yosys elaborated it (an RTLIL file).
#   base       the rules hold in the first two clocks after the power-on reset
#   induction  if they have held for two clocks, they hold in the next
#   cover      transfers can finish
# A counterexample is left beside DESIGN, as STEP.vcd.
set -eu
design=$1 step=$2
out=$(dirname "$design")/$step

# Joins the rules to the design, drops the properties of kind $1, and runs the Yosys commands $2.
# Later versions of Yosys keep a property as a $check cell, which async2sync turns into its own kind.
elaborate() {
    yosys -q -p "read_rtlil $design; read_verilog -sv -formal rtl/lcd/lcd_regs_pkg.sv $(echo tests/rtl/formal/*.sv);
        chparam -set STEP \"$step\" lcd_proof; hierarchy -check -top lcd_proof; proc; flatten; async2sync;
        chformal -$1 -remove; prep -top lcd_proof; check -assert; $2"
}

prove() {
    elaborate cover "dffunmap; write_smt2 -wires $out.smt2"
    grep -q yosys-smt2-assert "$out.smt2" || { echo 'prove.sh: no rule reached the solver' >&2 && exit 1; }
    yosys-smtbmc -s z3 --logic QF_BV --unroll --noprogress --noincr --dump-vcd "$out.vcd" "$@" "$out.smt2"
}

# A byte takes some 60 clocks, a depth at which ABC is many times quicker than z3.
reach() {
    elaborate assert "techmap -map tests/rtl/formal/cover_as_assert.v t:\$cover; memory_map; techmap; opt -fast; dffunmap;
        setundef -anyseq; aigmap; opt_clean; write_aiger -I -B -zinit $out.aig"
    yosys-abc -c "read $out.aig; fold; strash; bmc3 -a -F 80" | tee "$out.log"
    grep -q 'All [0-9]* outputs are found to be SAT' "$out.log" || { echo 'Status: FAILED' && exit 1; }
    echo 'Status: PASSED'
}

case $step in
base) prove -t 7 ;;
induction) prove -i -t 2 ;;
cover) reach ;;
*) echo "prove.sh: the step is base, induction or cover, not $step" >&2 && exit 2 ;;
esac
