.PHONY: lint-controller bench-controller-size

lint: lint-controller
lint-controller:
	$(call say,LINT,rtl/lcd)
	$(Q)verilator --lint-only -Wall --top-module lcd_controller $(LCD_RTL)

$(BUILD)/controller/netlist.json: $(LCD_RTL)
	$(call say,SYNTH,rtl/lcd)
	@mkdir -p $(@D)
	$(Q)yosys -q -p 'read_verilog -sv $^; synth_ice40 -top lcd_controller -json $@; check -assert'

BENCHMARKS += controller-size
bench-controller-size: $(BUILD)/controller/netlist.json
	$(Q)nextpnr-ice40 --up5k --package sg48 --json $< --pack-only --log $(<D)/pack.log 2>/dev/null
	@awk '/ICESTORM_LC:/ { cells = $$3 + 0 } /ICESTORM_RAM:/ { rams = $$3 + 0 } \
	      END { printf "LCD controller: %d logic cells (target: 650), %d block RAMs\n", cells, rams }' $(<D)/pack.log
