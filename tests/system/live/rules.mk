$(BUILD)/tests/live: $(SANITIZED)/sim/cli/lcdsim/animation.o
$(BUILD)/tests/live: private TEST_LIBS += -lgif
needs-live: $(BUILD)/bin/lcdsim $(WIRINGS:%=$(FIRMWARE)/%/live.elf)
