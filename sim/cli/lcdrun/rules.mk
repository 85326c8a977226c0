# lcdrun finds the bindings beside its own folder.
all: $(LCDRUN) $(addprefix $(BUILD)/,$(VERILATED_FILES))

$(LCDRUN): $(call objects_of,$(HOST),sim/cli/lcdrun) $(call stand_in_objects,$(HOST)) $(HOST)/libicelcd.a | $(BINDINGS)
	$(call link_program)

$(BUILD)/verilated/runtime/timing.o:
	$(call say,CXX,$@)
	@mkdir -p $(@D)
	$(Q)$(CXX) -std=c++20 -O2 $(VERILATOR_INCLUDES) -c $(VERILATOR_ROOT_DIR)/include/verilated_timing.cpp -o $@

$(BUILD)/lib/icelcd/verilated.a: $(filter-out %_fst_c.o,$(VERILATOR_RUNTIME)) $(BUILD)/verilated/runtime/timing.o
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/lib/icelcd/verilated.version: $(BUILD)/lib/icelcd/verilated.a
	$(Q)verilator --version > $@
