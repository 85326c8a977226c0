needs-docs: all $(BUILD)/docs/registers.md $(BITSTREAM) $(BUILD)/tools/mkimage
