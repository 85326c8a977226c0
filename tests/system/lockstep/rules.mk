$(BUILD)/tests/lockstep: $(BOARD_RIG:$(HOST)/%=$(SANITIZED)/%)

needs-lockstep: $(call firmware_for,probe,$(WIRINGS)) $(FIRMWARE)/bo9864b/bench.elf \
                $(call firmware_for,$(notdir $(APP_FOLDERS)),bc2004b-8r)

.PHONY: lockstep
lockstep: needs-lockstep ## Hold lcdsim's model to the RTL for longer than the tests do
	$(Q)LOCKSTEP_PROGRAMS=10000 LOCKSTEP_MS=2000 $(BUILD)/tests/lockstep
