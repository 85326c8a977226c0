.PHONY: bench-simulator
BENCHMARKS += simulator

bench-simulator: $(BUILD)/bin/lcdsim $(call firmware_for,demo hello,$(WRITE_WIRINGS)) \
                 $(FIRMWARE)/bc2004b-4/compute.elf $(FIRMWARE)/bo9864b/bench.elf
	@tests/bench/simulator/bench.sh $(BUILD)/bin/lcdsim $(FIRMWARE) $(WRITE_WIRINGS)
