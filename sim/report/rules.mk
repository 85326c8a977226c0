PICTURES       := $(BUILD)/pictures
LEFT_PICTURES  := $(patsubst %,$(PICTURES)/%.png,bc2004b-4 bo2002a bo2002b)
RIGHT_PICTURES := $(patsubst %,$(PICTURES)/%.png,bo1602d bo9864b)

# Long enough for the demo to reach its last screen on every panel, and to rest there.
$(PICTURES)/%.png $(PICTURES)/%.gif: $(BUILD)/bin/lcdsim $(BUILD)/firmware/%/demo.elf
	$(call say,PICTURE,$*)
	@mkdir -p $(@D)
	$(Q)$< --panel $(call wiring_panel,$*) --firmware $(word 2,$^) --run 11s \
	    --png $(PICTURES)/$*.png --gif $(PICTURES)/$*.gif > $(PICTURES)/$*.txt

.PHONY: pictures
pictures: $(BUILD)/tools/collage $(LEFT_PICTURES) $(RIGHT_PICTURES) ## Make the pictures in docs/images again
	$(Q)$< $(LEFT_PICTURES) + $(RIGHT_PICTURES) > $(PICTURES)/panels.png
	$(Q)cp $(PICTURES)/panels.png docs/images/panels.png
	$(Q)cp $(PICTURES)/bc2004b-4.gif docs/images/demo.gif
