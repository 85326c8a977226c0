$(BUILD)/programs/frames: $(HOST)/tests/bench/speed/program/frames.o $(HOST)/tests/support/driver/sniffer.o
SPEED_NEEDS := $(BUILD)/programs/frames $(call firmware_for,bench one_cell hello,$(ALL_WIRINGS))
needs-speed: $(SPEED_NEEDS)

.PHONY: bench-frames
BENCHMARKS += frames
bench-frames: $(SPEED_NEEDS)
	$(Q)$<
	@$(CROSS)size $(call firmware_for,hello,$(WRITE_WIRINGS) $(MORE_WIRINGS)) | awk -F '[ \t/]+' 'NR > 1 { \
	    printf "hello on %-17s %5d bytes of code and data, and %4d zeroed%s\n", $$(NF - 1) ":", $$2 + $$3, $$4, \
	           /bo9864b|ssd1306|sh1106|st7567/ ? "" : " (target: 20 KB)" }'
