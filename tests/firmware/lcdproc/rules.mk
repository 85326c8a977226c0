# The app's protocol and its slot planning touch no hardware, so they are also tested on the host.
$(BUILD)/tests/lcdproc: $(patsubst %,$(SANITIZED)/firmware/apps/lcdproc/%.o,orbital shapes)
$(SANITIZED)/tests/firmware/lcdproc/%.o: private HOST_CPPFLAGS += -Ifirmware

needs-lcdproc: $(BUILD)/bin/lcdsim $(WIRINGS:%=$(FIRMWARE)/%/lcdproc.elf)
