$(GENERATED)/fpga_pins.h: sim/board/fpga/fpga_pins_pkg.sv $(BUILD)/tools/regmap
	$(call register_header,FPGA)

$(GENERATED)/boot_rom.inc: $(BOOT_ROM)
	$(Q)sed 's/^ *\(.*\)/0x\1,/' $< > $@

# The core marks its register file public, which has Verilator evaluate all that hangs on it thrice a clock.
SIMULATED_CPU := $(BUILD)/verilated/$(notdir $(CPU_RTL))
SIMULATED_RTL := $(SOC_RTL:$(CPU_RTL)=$(SIMULATED_CPU)) sim/board/fpga/fpga_rtl.sv

$(SIMULATED_CPU): $(CPU_RTL)
	@mkdir -p $(@D)
	$(Q)sed 's|/\* verilator public \*/||' $< > $@

# SYNTHESIS drops the core's debugging strings. On this flat code -O1 makes fewer instructions than -O2.
$(BUILD)/verilated/rtl/fpga.o: $(SIMULATED_RTL) sim/board/fpga/fpga.vlt $(FPGA_WRAPPER) $(GENERATED)/boot_rom.inc
	$(call verilate_fpga,$(SIMULATED_RTL),--flatten --trace-fst -DSYNTHESIS rtl/soc/lint.vlt sim/board/fpga/fpga.vlt,-O1 -DVM_TRACE=1)

$(VERILATOR_RUNTIME):
	$(call say,CXX,$@)
	@mkdir -p $(@D)
	$(Q)$(CXX) -std=c++17 -O2 $(VERILATOR_INCLUDES) -c $(VERILATOR_ROOT_DIR)/include/$(notdir $(@:.o=.cpp)) -o $@
