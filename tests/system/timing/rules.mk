TIMING_MATRIX := $(BUILD)/tools/timing-matrix

$(TIMING_MATRIX): $(patsubst %.c,$(HOST)/%.o,$(wildcard tests/system/timing/matrix/*.c)) $(BOARD_OBJECTS) $(HOST)/libicelcd.a
	$(call link_program,$(BOARD_LIBS))

# Old reports go first, so that a run which breaks off cannot leave a pass behind.
.PHONY: timing
timing: $(TIMING_MATRIX) $(call firmware_for,timing,$(ALL_WIRINGS)) ## Check every wiring at every corner; reports in build/timing
	@rm -rf $(BUILD)/timing && mkdir -p $(BUILD)/timing
	$(Q)$< $(BUILD)/timing $(foreach wiring,$(sort $(ALL_WIRINGS)),$(wiring) $(FIRMWARE)/$(wiring)/timing.elf)

$(BUILD)/tests/timing: $(SANITIZED)/tests/system/timing/matrix/tally.o
needs-timing: $(TIMING_MATRIX) $(addprefix $(FIRMWARE)/,bo1602d/timing.elf bo1602d/hello.elf)
