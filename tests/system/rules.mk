$(BUILD)/tests/system: $(BOARD_OBJECTS:$(HOST)/%=$(SANITIZED)/%)

needs-system: $(BUILD)/bin/lcdsim $(BUILD)/bin/lcdcheck $(BUILD)/tools/mkimage $(BITSTREAM) $(DEMO_FIRMWARE) \
              $(call firmware_for,hello demo probe,$(WIRINGS)) $(FIRMWARE)/bo2002a/crash.elf
