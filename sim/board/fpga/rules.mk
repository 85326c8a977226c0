$(GENERATED)/fpga_pins.h: sim/board/fpga/fpga_pins_pkg.sv $(BUILD)/tools/regmap
	$(call register_header,FPGA)

$(GENERATED)/boot_rom.inc: $(BOOT_ROM)
	$(Q)sed 's/^ *\(.*\)/0x\1,/' $< > $@

$(HOST)/sim/board/fpga/fpga.o $(SANITIZED)/sim/board/fpga/fpga.o: $(GENERATED)/boot_rom.inc

# The core marks its register file public, which has Verilator evaluate all that hangs on it thrice a clock.
# And it gets the clock that fpga_rtl.sv has for it.
SIMULATED_CPU := $(BUILD)/verilated/$(notdir $(CPU_RTL))
SIMULATED_RTL := $(SOC_RTL:$(CPU_RTL)=$(SIMULATED_CPU)) sim/board/fpga/fpga_rtl.sv

$(SIMULATED_CPU): $(CPU_RTL) sim/board/fpga/rules.mk
	@mkdir -p $(@D)
	$(Q)sed -e 's|/\* verilator public \*/||' -e 's|@(posedge clk)|@(posedge fpga.cpu_clk_i)|' $< > $@

# SYNTHESIS drops the core's debugging strings. On this flat code -O1 makes fewer instructions than -O2.
$(BUILD)/verilated/rtl/fpga.o: $(SIMULATED_RTL) sim/board/fpga/fpga.vlt $(FPGA_WRAPPER)
	$(call verilate_fpga,$(SIMULATED_RTL),--flatten --trace-fst -DSYNTHESIS rtl/soc/lint.vlt sim/board/fpga/fpga.vlt,-O1 -DVM_TRACE=1)

BLOCKS_RTL := $(filter-out $(CPU_RTL),$(SOC_RTL)) $(addprefix sim/board/fpga/,fpga_pins_pkg.sv lcd_block.sv io_block.sv)

$(BUILD)/verilated/blocks/blocks.o: $(BLOCKS_RTL) $(addprefix sim/board/fpga/,fpga.vlt blocks.cpp blocks.h counters.h state.h) \
                                    $(BOARD_HEADERS)
	$(call say,VERILATE,$@)
	@rm -rf $(@D)/model && mkdir -p $(@D)/model
	$(Q)for top in lcd_block io_block; do \
	    $(VERILATE) --flatten --top-module $$top --Mdir $(@D)/model sim/board/fpga/fpga.vlt $(BLOCKS_RTL) || exit; \
	done
	$(call compile_verilated,sim/board/fpga/blocks.cpp,-O2)

$(VERILATOR_RUNTIME):
	$(call say,CXX,$@)
	@mkdir -p $(@D)
	$(Q)$(CXX) -std=c++17 -O2 $(VERILATOR_INCLUDES) -c $(VERILATOR_ROOT_DIR)/include/$(notdir $(@:.o=.cpp)) -o $@
