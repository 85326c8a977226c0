#!/bin/sh
# prove.sh DESIGN STEP: one step of the proof, on the controller as Yosys elaborated it (an RTLIL file).
#   base       the rules hold in the first two clocks after the power-on reset
#   induction  if they have held for two clocks, they hold in the next
#   cover      transfers can finish
# A counterexample is left beside DESIGN, as STEP.vcd.
set -eu
design=$1 step=$2
out=$(dirname "$design")/$step

case $step in
base) unwanted=cover && set -- --noincr -t 7 --dump-vcd "$out.vcd" ;;
induction) unwanted=cover && set -- --noincr -i -t 2 --dump-vcd "$out.vcd" ;;
cover) unwanted=assert && set -- -c -t 50 ;;
*) echo "prove.sh: the step is base, induction or cover, not $step" >&2 && exit 2 ;;
esac

yosys -q -p "read_rtlil $design; read_verilog -sv -formal rtl/lcd/lcd_regs_pkg.sv $(echo tests/rtl/formal/*.sv);
    chparam -set STEP \"$step\" lcd_proof; hierarchy -check -top lcd_proof; proc; flatten;
    chformal -$unwanted -remove; prep -top lcd_proof; check -assert; dffunmap; write_smt2 -wires $out.smt2"
yosys-smtbmc -s z3 --logic QF_BV --unroll --noprogress "$@" "$out.smt2"
