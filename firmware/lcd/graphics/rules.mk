$(GENERATED)/lcd_readout_font.c: $(BUILD)/tools/readoutgen constraints/fonts/readout.font
	$(call say,GEN,$@)
	@mkdir -p $(@D)
	$(Q)$^ > $@
