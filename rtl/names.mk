CPU_RTL  := $(PACKAGES)/cpu/pythondata_cpu_vexriscv/verilog/VexRiscv_Min.v
LCD_RTL  := rtl/lcd/lcd_regs_pkg.sv $(filter-out %_pkg.sv,$(wildcard rtl/lcd/*.sv))
SOC_RTL  := rtl/soc/soc_regs_pkg.sv $(LCD_RTL) $(filter-out %_pkg.sv,$(wildcard rtl/soc/*.sv)) $(CPU_RTL)
BOOT_ROM := $(BUILD)/firmware/boot.hex

BITSTREAM        := $(BUILD)/icebreaker.bin
REGISTER_HEADERS := $(GENERATED)/soc_regs.h $(GENERATED)/lcd_regs.h

# A register map is written once, as a SystemVerilog package. Its C header, with prefix $1, comes from there.
define register_header
@mkdir -p $(@D)
$(Q)$(BUILD)/tools/regmap header $1 $< > $@
endef
