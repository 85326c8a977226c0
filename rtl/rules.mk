LCD_RTL := rtl/lcd/lcd_regs_pkg.sv $(filter-out %_pkg.sv,$(wildcard rtl/lcd/*.sv))

# A register map is written once, as a SystemVerilog package. Its C header comes from there.
$(GENERATED)/lcd_regs.h: rtl/lcd/lcd_regs_pkg.sv $(BUILD)/tools/regmap
	@mkdir -p $(@D)
	$(Q)$(BUILD)/tools/regmap header LCDC $< > $@

include $(wildcard rtl/*/rules.mk)
