needs-docs: all $(BUILD)/docs/registers.md $(BUILD)/docs/rules.md $(BITSTREAM) $(BUILD)/tools/mkimage
