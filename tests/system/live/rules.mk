needs-live: $(BUILD)/bin/lcdsim $(call firmware_for,live,$(WRITE_WIRINGS))
