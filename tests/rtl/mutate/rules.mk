# Every mutant is in one model, behind a selector that the environment sets, so it is compiled only once.
MUTATE         := $(BUILD)/mutate
MUTATION_SEED  ?= 1
MUTATION_COUNT ?= 200
MUTATE_READ    := read_verilog -sv -lib rtl/lcd/lcd_regs_pkg.sv rtl/lcd/lcd_ram.sv; read_rtlil $(FLAT_CONTROLLER)
MUTATE_SAMPLE  := $(MUTATE)/$(MUTATION_SEED)-$(MUTATION_COUNT)

# One Yosys command a line. Clocks are left alone: no bench could miss a flip-flop that has lost its clock.
$(MUTATE_SAMPLE)/mutations.txt: $(FLAT_CONTROLLER)
	@mkdir -p $(@D)
	$(Q)yosys -q -p '$(MUTATE_READ); mutate -list $(shell expr 2 \* $(MUTATION_COUNT)) -seed $(MUTATION_SEED) -o $@.all'
	$(Q)grep -v -e '-port CLK ' -e '-port clk_i ' $@.all | shuf -n $(MUTATION_COUNT) --random-source=$@.all > $@

# As a constant, not an input, the selector is decoded once instead of at every clock.
$(MUTATE_SAMPLE)/mutants.v: $(MUTATE_SAMPLE)/mutations.txt
	$(Q)awk '{ print $$0, "-ctrl mutant 16", NR }' $< > $@.ys
	$(Q)yosys -q -p '$(MUTATE_READ); script $@.ys; opt_clean -purge; delete -port w:mutant; write_verilog -noattr $@'
	$(Q)sed -i 's/wire \(.*\) mutant;/reg \1 mutant = $$c16("atoi(getenv(\\"MUTANT\\"))");/' $@

$(MUTATE_SAMPLE)/controller.o: $(MUTATE_SAMPLE)/mutants.v $(CONTROLLER_WRAPPER)
	$(call verilate_controller,rtl/lcd/lcd_regs_pkg.sv rtl/lcd/lcd_ram.sv $<,-Wno-lint -Wno-UNOPTFLAT,-O2)

MUTATE_OBJECTS := $(patsubst %.c,$(HOST)/%.o,$(filter-out %_fusesoc.c,$(wildcard tests/rtl/*.c)) $(wildcard tests/support/*.c tests/support/controller/*.c))

$(MUTATE_SAMPLE)/benches: $(MUTATE_OBJECTS) $(MUTATE_SAMPLE)/controller.o $(CONTROLLER_RUNTIME) $(HOST)/libicelcd.a
	$(call link_program,$(CONTROLLER_LIBS) -lcriterion)

.PHONY: mutate
mutate: $(MUTATE_SAMPLE)/benches ## Run the benches and proofs on mutants of the controller; MUTANTS='N ...' picks some
	$(Q)tests/rtl/mutate/mutate.sh $(FLAT_CONTROLLER) $(MUTATE_SAMPLE) $(MUTANTS)
