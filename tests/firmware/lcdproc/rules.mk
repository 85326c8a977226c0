# The app's protocol and its slot planning touch no hardware, so they are also tested on the host.
$(BUILD)/tests/lcdproc: $(patsubst %,$(SANITIZED)/firmware/apps/lcdproc/%.o,orbital shapes)

needs-lcdproc: $(BUILD)/bin/lcdsim $(call firmware_for,lcdproc,$(WRITE_WIRINGS))
