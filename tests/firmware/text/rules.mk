TEXT_OBJECTS := $(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/firmware/text/*.c))

$(TEXT_OBJECTS): private HOST_CPPFLAGS += $(LCD_HOST_CPPFLAGS)
$(TEXT_OBJECTS): | $(GENERATED)/lcd_regs.h

$(BUILD)/tests/text: $(LCD_RIG_OBJECTS)
$(BUILD)/tests/text: private TEST_LIBS += $(CONTROLLER_LIBS)

needs-text: $(BUILD)/bin/lcdsim $(BUILD)/tools/fontgen \
            $(foreach app,terminal text_stream,$(patsubst %,$(FIRMWARE)/%/$(app).elf,bo1602d bc2004b-4 bo9864b))

.PHONY: flood
flood: needs-text $(patsubst %,$(FIRMWARE)/%/terminal.elf,$(WIRINGS) $(READ_WIRINGS)) ## Send the terminal 40 KB at full rate, on every wiring
	$(Q)FLOOD_STRETCH_BYTES=5000 $(MAKE) test-text FILTER='board/*full_rate*'

BENCHMARKS += text
.PHONY: bench-text
bench-text: $(BUILD)/bin/lcdsim $(patsubst %,$(FIRMWARE)/%/text_bench.elf,bo2002a bo9864b)
	$(Q)for panel in bo2002a bo9864b; do \
	    $< --panel $$panel --firmware $(FIRMWARE)/$$panel/text_bench.elf --run 1s --uart-out - 2> $(BUILD)/text_bench.log || \
	        { cat $(BUILD)/text_bench.log; exit 1; }; \
	done
