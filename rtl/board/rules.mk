BOARD_RTL  = $(SOC_RTL) $(wildcard rtl/board/*.sv)
SYNTHESIS := $(BUILD)/synthesis

.PHONY: bitstream lint-soc bench-bitstream
bitstream: $(BITSTREAM) ## Build build/icebreaker.bin; fails if it does not run at 12 MHz

$(SYNTHESIS)/icebreaker.json: $(BOARD_RTL) $(BOOT_ROM) | $(HAVE)/fpga
	$(call say,YOSYS,$@)
	@mkdir -p $(@D)
	$(Q)yosys -q -l $(@D)/yosys.log -p 'read_verilog -sv $(BOARD_RTL)' \
	    -p 'chparam -set ROM_FILE "$(BOOT_ROM)" icebreaker' \
	    -p 'synth_ice40 -top icebreaker -spram -device u -json $@; check -assert'

# nextpnr fails by itself if the clock in the pin file is not met.
$(SYNTHESIS)/icebreaker.asc: $(SYNTHESIS)/icebreaker.json constraints/icebreaker.pcf
	$(call say,NEXTPNR,$@)
	$(Q)nextpnr-ice40 -q -l $(@D)/nextpnr.log --up5k --package sg48 --seed 1 --json $< \
	    --pcf constraints/icebreaker.pcf --asc $@
	@$(bitstream_figures) >&2

bitstream_figures = awk '/ICESTORM_LC: .*%/ { cells = $$3 + 0 } /Max frequency/ { mhz = $$(NF - 5) } \
    END { print "bitstream: " cells " logic cells, " mhz " MHz (needs 12)" }' $(SYNTHESIS)/nextpnr.log

$(BITSTREAM): $(SYNTHESIS)/icebreaker.asc
	$(Q)icepack $< $@

BENCHMARKS += bitstream
bench-bitstream: $(BITSTREAM)
	@$(bitstream_figures)

lint: lint-soc
lint-soc: $(CPU_RTL)
	$(call say,LINT,verilator icebreaker)
	$(Q)verilator --lint-only -Wall --timescale 1ps/1ps --top-module icebreaker rtl/soc/lint.vlt $(BOARD_RTL)
