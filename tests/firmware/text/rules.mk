$(BUILD)/tests/text: $(DRIVER_RIG)

needs-text: $(BUILD)/bin/lcdsim $(BUILD)/tools/fontgen $(call firmware_for,terminal text_stream,bo1602d bc2004b-4 bo9864b)

.PHONY: flood
flood: needs-text $(call firmware_for,terminal,$(WIRINGS)) ## Send the terminal 40 KB at full rate, on every wiring
	$(Q)FLOOD_STRETCH_BYTES=5000 $(MAKE) test-text FILTER='board/*full_rate*'
