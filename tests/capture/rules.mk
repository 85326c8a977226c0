$(BUILD)/bench/make_vcd: $(HOST)/tests/capture/bench/make_vcd.o
	$(call link_program)

BENCHMARKS += lcdcheck
.PHONY: bench-lcdcheck
bench-lcdcheck: $(LCDCHECK) $(BUILD)/bench/make_vcd ## Time lcdcheck beside sigrok-cli
	$(Q)tests/capture/bench/bench.sh $^ $(BUILD)/bench
