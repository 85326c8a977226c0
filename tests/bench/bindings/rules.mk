BENCHMARKS += bindings
.PHONY: bench-bindings
bench-bindings: $(LCDRUN) $(addprefix $(BUILD)/,$(VERILATED_FILES)) ## Time each simulator with and without the model, and lcdrun
	$(Q)MAKEFLAGS= tests/bench/bindings/bench.sh $(abspath $(BUILD)) $(SIMULATORS)
