needs-docs: all $(BITSTREAM) $(BUILD)/tools/mkimage
