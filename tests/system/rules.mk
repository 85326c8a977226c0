$(BUILD)/tests/system: $(BOARD_OBJECTS:$(HOST)/%=$(SANITIZED)/%)
$(BUILD)/tests/system: private TEST_LIBS := $(BOARD_LIBS)

needs-system: $(BUILD)/bin/lcdsim $(BUILD)/bin/lcdcheck $(BUILD)/tools/mkimage $(BITSTREAM) $(DEMO_FIRMWARE) \
              $(foreach app,hello demo probe,$(patsubst %,$(FIRMWARE)/%/$(app).elf,$(WIRINGS) $(READ_WIRINGS))) \
              $(FIRMWARE)/bo2002a/crash.elf
