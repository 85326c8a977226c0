FONT_TABLES := constraints/fonts/look-alikes.txt constraints/fonts/fallbacks.txt

$(GENERATED)/lcd_font.c: $(BUILD)/tools/fontgen $(FONT_TABLES)
	$(call say,GEN,$@)
	@mkdir -p $(@D)
	$(Q)$^ > $@
