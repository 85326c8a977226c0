$(BUILD)/tests/live: $(SANITIZED)/sim/cli/lcdsim/animation.o
needs-live: $(BUILD)/bin/lcdsim $(call firmware_for,live,$(WRITE_WIRINGS))
