# The tests name their programs by path, so the instrumented build is made in a copy of the tree.
COVERAGE        := $(BUILD)/coverage
COVERAGE_TREE   := $(COVERAGE)/tree
COVERAGE_FLAGS  := -O1 -g --coverage -DCOUNTS_LINES=1
COVERAGE_MODEL  := $(BUILD)/verilated/counting/controller.o
COVERAGE_COUNTS := $(BUILD)/rtl-counts
COVERAGE_GOALS  ?= test

$(COVERAGE_MODEL): $(LCD_RTL) $(CONTROLLER_WRAPPER)
	$(call verilate_controller,$(LCD_RTL),--coverage-line,-DVM_COVERAGE=1 -DCOVERAGE_FOLDER='"$(abspath $(COVERAGE_COUNTS))"')

.PHONY: coverage
coverage: $(PIP_STAMPS) ## Measure the tests' line coverage of rtl/lcd and of the host's C; COVERAGE_GOALS=test-SUITE runs less
	@rm -rf $(filter-out %/$(BUILD),$(wildcard $(COVERAGE_TREE)/*)) $(COVERAGE_TREE)/$(COVERAGE_COUNTS)
	@mkdir -p $(COVERAGE_TREE)/$(COVERAGE_COUNTS) && find $(COVERAGE_TREE) -name '*.gcda' -delete
	@cp -a $(filter-out $(BUILD) . .. .git,$(wildcard * .*)) $(COVERAGE_TREE)
	@ln -sfn $(abspath $(PACKAGES)) $(COVERAGE_TREE)/$(PACKAGES)
	$(Q)$(MAKE) -C $(COVERAGE_TREE) $(COVERAGE_GOALS) SANITIZERS='$(COVERAGE_FLAGS)' CFLAGS='$(COVERAGE_FLAGS)' \
	    LDFLAGS=--coverage CONTROLLER_MODEL=$(COVERAGE_MODEL); \
	status=$$?; tests/support/coverage/report.sh $(COVERAGE_TREE) $(COVERAGE_COUNTS) $(abspath $(COVERAGE)) && exit $$status
