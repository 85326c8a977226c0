BENCHMARKS += text
.PHONY: bench-text
bench-text: $(BUILD)/bin/lcdsim $(call firmware_for,text_bench,bo2002a bo9864b)
	$(Q)for panel in bo2002a bo9864b; do \
	    $< --panel $$panel --firmware $(FIRMWARE)/$$panel/text_bench.elf --run 1s --uart-out - 2> $(BUILD)/text_bench.log || \
	        { cat $(BUILD)/text_bench.log; exit 1; }; \
	done

BENCHMARKS += chart device
.PHONY: bench-chart bench-device
bench-chart bench-device: bench-%: $(BUILD)/bin/lcdsim $(FIRMWARE)/bo9864b/%_bench.elf
	$(Q)$< --panel bo9864b --firmware $(word 2,$^) --device lm75 --uart-out - 2> $(BUILD)/$@.log || { cat $(BUILD)/$@.log; exit 1; }
