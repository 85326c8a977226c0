$(BUILD)/tests/device: $(BOARD_RIG)
needs-device: $(BUILD)/bin/lcdsim $(call firmware_for,device_shell thermostat clock,bo1602d bo9864b bc2004b-4) \
              $(call firmware_for,device_shell,bo2002a) $(call firmware_for,chart,bo9864b) $(call firmware_for,saver,bc2004b-4)

.PHONY: cuts
cuts: needs-device ## Cut the simulated board's power 1,000 times while it saves
	$(Q)CUTS=1000 $(BUILD)/tests/device --filter 'saving/seeded_cuts*'
