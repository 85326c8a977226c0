# One design and its panel, under each kind of simulation. `make icarus PERIOD_NS=80` plants a bug: a clock that
# is faster than the design was written for.
OUT       ?= build
PERIOD_NS ?= 250

DESIGN    := board.v lcd_driver.v
VERILATOR := verilator -j 0 -Wno-WIDTH $(VERILATOR_FLAGS) $(shell pkg-config --variable=verilator icelcd)

.PHONY: icarus verilator cycles
icarus: $(OUT)/bench.vvp
	vvp -n $< +period_ns=$(PERIOD_NS)

verilator: $(OUT)/timing/Vbench
	$< +period_ns=$(PERIOD_NS)

cycles: $(OUT)/cycles/Vboard
	$< $(PERIOD_NS)

$(OUT)/bench.vvp: bench.v $(DESIGN) | $(OUT)
	iverilog $(shell pkg-config --variable=iverilog icelcd) -o $@ $^

$(OUT)/timing/Vbench: bench.v $(DESIGN) | $(OUT)
	$(VERILATOR) --binary --top-module bench --Mdir $(@D) $^

$(OUT)/cycles/Vboard: $(abspath main.cpp) $(DESIGN) | $(OUT)
	$(VERILATOR) --cc --exe --build --top-module board --Mdir $(@D) $^

$(OUT):
	mkdir -p $@
