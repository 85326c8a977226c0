# lcdsim with the packed bitstream in place of the RTL. It is slow, so it is not part of `make test`.
PACKED      := $(BUILD)/verilated/packed
ICE40_CELLS  = $(dir $(shell command -v yosys))../share/yosys/ice40/cells_sim.v
ICEBOX_DIR   = $(dir $(realpath $(shell command -v icebox_vlog)))

$(PACKED)/unpacked.v: $(BITSTREAM)
	$(call say,UNPACK,$<)
	@mkdir -p $(@D)
	$(Q)iceunpack $< $(@:.v=.asc)
	$(Q)icebox_vlog -l -d sg48 -n chip -c $(@:.v=.asc) > $@

$(PACKED)/chip.v: $(PACKED)/unpacked.v tests/system/packed/repair_netlist.py
	$(Q)PYTHONPATH=$(ICEBOX_DIR) python3 -B tests/system/packed/repair_netlist.py $(<:.v=.asc) $< > $@

$(PACKED)/fpga.o: $(PACKED)/chip.v tests/system/packed/fpga_packed.sv $(FPGA_WRAPPER)
	$(call verilate_fpga,tests/system/packed/fpga_packed.sv $< $(ICE40_CELLS),-DNO_ICE40_DEFAULT_ASSIGNMENTS -Wno-lint -Wno-UNOPTFLAT,-O1 -DFPGA_PACKED)

$(BUILD)/tools/lcdsim-packed: $(LCDSIM_OBJECTS) $(BOARD_C_OBJECTS) $(PACKED)/fpga.o $(BLOCKS_OBJECT) $(VERILATOR_RUNTIME) $(HOST)/libicelcd.a
	$(call link_program,$(LCDSIM_LIBS))

# Builds the image for panel $1 with the variables $2, boots it in both simulators with the options $3, and
# compares every pin edge and UART byte.
define boot_both
+$(Q)$(MAKE) image PANEL=$1 $2
$(Q)cmp -n $$(stat -c %s $(BITSTREAM)) $(BITSTREAM) $(BUILD)/flash.bin
$(Q)for sim in bin/lcdsim tools/lcdsim-packed; do \
    out=$(PACKED)/$1-$${sim#*/}; \
    $(BUILD)/$$sim --panel $1 --flash $(BUILD)/flash.bin --no-skip --vcd $$out.vcd --uart-out $$out.uart $3 > $$out.txt || \
        { cat $$out.txt; exit 1; }; \
done
$(Q)cmp $(PACKED)/$1-lcdsim.vcd $(PACKED)/$1-lcdsim-packed.vcd
$(Q)cmp $(PACKED)/$1-lcdsim.uart $(PACKED)/$1-lcdsim-packed.uart
@echo "packed: $1 $2: the same $$(grep -c '^#' $(PACKED)/$1-lcdsim.vcd) moments of change and" \
    "$$(stat -c %s $(PACKED)/$1-lcdsim.uart) UART bytes as the RTL"
endef

.PHONY: packed
packed: $(BUILD)/tools/lcdsim-packed $(BUILD)/bin/lcdsim ## Boot the packed bitstream from flash, and compare its pins with the RTL's
	@printf 'Hello, iCE40!\nBO1602D\n' > $(PACKED)/bo1602d.screen
	@printf 'Hello, iCE40!\nBC2004B\n' > $(PACKED)/bc2004b.screen
	@printf 'echo' > $(PACKED)/typed
	$(call boot_both,bo1602d,APP=hello,--run 900ms --expect $(PACKED)/bo1602d.screen)
	$(call boot_both,bc2004b,APP=hello BUS=8 READS=1,--run 500ms --expect $(PACKED)/bc2004b.screen)
	$(call boot_both,bo2002a,APP=probe,--run 560ms --uart-in $(PACKED)/typed@500ms $(foreach n,0 1 2 3,--press $n@5$(n)5ms+30ms))
