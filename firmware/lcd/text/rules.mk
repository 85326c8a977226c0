FONT_TABLES := constraints/fonts/look-alikes.txt constraints/fonts/fallbacks.txt

FIRMWARE_GENERATED_SOURCES += $(GENERATED)/lcd_font.c

# For tests on the host: the font, whose ROMs the panels name, and the layers above the core.
LCD_FONT_SOURCES := firmware/lcd/text/font.c $(GENERATED)/lcd_font.c
LCD_TEXT_SOURCES := $(filter-out %/font.c %/file.c,$(wildcard firmware/lcd/text/*.c firmware/lcd/graphics/*.c))

$(GENERATED)/lcd_font.c: $(BUILD)/tools/fontgen $(FONT_TABLES)
	$(call say,GEN,$@)
	@mkdir -p $(@D)
	$(Q)$^ > $@
