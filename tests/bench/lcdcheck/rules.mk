$(BUILD)/bench/make_vcd: $(HOST)/tests/bench/lcdcheck/make_vcd.o
	$(call link_program)

BENCHMARKS += lcdcheck
.PHONY: bench-lcdcheck
bench-lcdcheck: $(LCDCHECK) $(BUILD)/bench/make_vcd ## Time lcdcheck beside sigrok-cli
	$(Q)tests/bench/lcdcheck/bench.sh $^ $(BUILD)/bench

BENCHMARKS += refusals
.PHONY: bench-refusals
bench-refusals: $(LCDCHECK) ## Time lcdcheck on files that pass its limits
	$(Q)tests/bench/lcdcheck/refusals.sh $< $(BUILD)/bench
