ALL_WIRINGS := $(WIRINGS) $(READ_WIRINGS)

# Programs that run the board in-process. They are not sanitized, as they simulate many seconds.
$(BUILD)/programs/%: $(HOST)/tests/support/board/rig.o $(BOARD_OBJECTS) $(HOST)/libicelcd.a
	$(call link_program,$(BOARD_LIBS))

$(BUILD)/programs/soak: $(HOST)/tests/firmware/soak/program/soak.o
SOAK_NEEDS := $(BUILD)/programs/soak $(ALL_WIRINGS:%=$(FIRMWARE)/%/scenes.elf)
needs-soak: $(SOAK_NEEDS) $(WIRINGS:%=$(FIRMWARE)/%/hello.elf)

$(BUILD)/tests/soak: $(SANITIZED)/tests/support/board/rig.o $(BOARD_OBJECTS)
$(BUILD)/tests/soak: private TEST_LIBS += $(BOARD_LIBS)

.PHONY: soak
soak: $(SOAK_NEEDS) ## Heal 1,000 seeded faults on all wirings; SEED=N FAULTS=25 repeats one seed
	$(Q)$< $(or $(FAULTS),1000) $(or $(SEED),0)
