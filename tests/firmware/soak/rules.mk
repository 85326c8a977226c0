$(BUILD)/programs/soak: $(HOST)/tests/firmware/soak/program/soak.o
SOAK_NEEDS := $(BUILD)/programs/soak $(call firmware_for,scenes,$(ALL_WIRINGS))
needs-soak: $(SOAK_NEEDS) $(call firmware_for,hello,$(WRITE_WIRINGS) bc2004b-pcf8574)

$(BUILD)/tests/soak: $(BOARD_RIG)

.PHONY: soak
soak: $(SOAK_NEEDS) ## Heal 1,000 seeded faults and pairs of faults on all wirings; SEED=N FAULTS=25 repeats one seed
	$(Q)$< $(or $(FAULTS),1000) $(or $(SEED),0)
