#!/usr/bin/env bash
# Installs as a user would, from the tarball and from a clone of HEAD. Then deletes the sources, and tries
# the programs from another directory. Usage: check_install.sh TARBALL PACKAGES
set -euo pipefail
repository=$PWD
tarball=$(realpath "$1")
packages=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

step() { echo "  CHECK    $*" >&2; }

quietly() { "$@" >log 2>&1 || { tail -n 30 log >&2 && return 1; }; }

# Builds in $1 and installs under $2. The pinned CPU core is not downloaded again.
install_and_delete() {
    mkdir -p "$1/build/packages"
    cp -r "$packages/cpu" "$packages/cpu.installed" "$1/build/packages"
    quietly make -C "$1" install PREFIX="$work/$2"
    rm -rf "$1"
}

# Leaves demo.vcd behind.
try_programs() {
    for panel in bo2002a bo2002b bo1602d bo9864b hd44780 bc2004b; do
        quietly "$1/bin/lcdsim" --panel "$panel" --run 1s --vcd demo.vcd --json simulated.json
        grep -q '#' simulated.json
        quietly "$1/bin/lcdcheck" --panel "$panel" demo.vcd
    done
}

# With the examples, which stand in for a user's own files.
try_bindings() (
    ln -sfn "$work/$1" prefix # pkg-config's flags cannot hold a blank
    export PKG_CONFIG_PATH=$work/prefix/lib/pkgconfig
    rm -rf examples && cp -r "$repository/docs/examples" examples
    quietly make -C examples/verilog icarus verilator cycles
    for example in c vhdl simavr; do quietly make -C "examples/$example"; done
    for design in verilog/lcd_driver.v vhdl/lcd_driver.vhd; do
        quietly "$1/bin/lcdrun" --panel hd44780 --top lcd_driver --clock clk=4MHz --expect examples/vhdl/screen.txt "examples/$design"
        grep -q 'under \(Verilator\|GHDL\)' log
    done
    PYTHONPATH=$(pkg-config --variable=pythonpath icelcd):$packages/rplcd quietly python3 examples/python/test_rplcd.py
)

unpack() { mkdir "$1" && tar -xzf "$tarball" -C "$1" --strip-components 1; }

step "install from the tarball"
unpack unpacked
install_and_delete unpacked "from tarball"
try_programs "from tarball"
try_bindings "from tarball"

step "install from a clone"
git clone --quiet "file://$repository" clone
install_and_delete clone from-clone
try_programs from-clone

step "install lcdcheck with only gcc, make and the base system"
mkdir tools
for tool in make cc as ld ar sh sed find sort mkdir rm od nproc cksum install; do
    ln -s "$(command -pv "$tool")" tools
done
unpack alone
build_alone() { quietly env PATH="$work/tools" make -C alone install-lcdcheck PREFIX="$work/lcdcheck-only"; }
build_alone
quietly lcdcheck-only/bin/lcdcheck --panel bc2004b demo.vcd

step "a panel file that appears or goes is noticed"
cp -p alone/constraints/panels/bc2004b.panel alone/constraints/panels/sixth.panel
build_alone
quietly lcdcheck-only/bin/lcdcheck --panel sixth demo.vcd
rm alone/constraints/panels/sixth.panel
build_alone
{ lcdcheck-only/bin/lcdcheck --panel sixth demo.vcd 2>&1 || true; } | grep -q "unknown panel 'sixth'"
step "passed"
