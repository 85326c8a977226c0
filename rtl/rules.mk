$(CPU_RTL): $(PACKAGES)/cpu.installed ;

$(GENERATED)/lcd_regs.h: rtl/lcd/lcd_regs_pkg.sv $(BUILD)/tools/regmap
	$(call register_header,LCDC)

$(GENERATED)/soc_regs.h: rtl/soc/soc_regs_pkg.sv $(BUILD)/tools/regmap
	$(call register_header,SOC)
