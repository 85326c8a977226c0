# Each folder under tests/ with test_*.c files is a suite, and has the folder's name: one Criterion program, built
# with sanitizers and run from the top of the tree. `make test-model` runs one; FILTER='suite/name*' picks among
# its tests. A suite needs a rules.mk only to link a rig of tests/names.mk, or to add programs to needs-NAME.
SUITE_FOLDERS := $(sort $(patsubst %/,%,$(dir $(call find_files,tests,test_*.c))))
SUITES        := $(sort $(notdir $(SUITE_FOLDERS)))
TEST_SUPPORT  := $(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/support/*.c))
TEST_RESULTS  := $(BUILD)/test-results

ifneq ($(words $(SUITES)),$(words $(SUITE_FOLDERS)))
$(error two suites have the same name, among: $(SUITE_FOLDERS))
endif

$(SANITIZED)/tests/%.o: private HOST_CPPFLAGS += -Itests
$(HOST)/tests/%.o: private HOST_CPPFLAGS += -Itests
$(SANITIZED)/tests/firmware/%.o: private HOST_CPPFLAGS += $(LCD_HOST_CPPFLAGS)
$(call objects_of,$(SANITIZED),tests) $(call objects_of,$(HOST),tests): | $(BOARD_HEADERS) $(GENERATED)/wiring_list.h
$(call objects_of,$(SANITIZED),tests): | $(HAVE)/tests

define suite_rules
$(BUILD)/tests/$1: $(patsubst %.c,$(SANITIZED)/%.o,$(wildcard $(filter %/$1,$(SUITE_FOLDERS))/*.c))
.PHONY: needs-$1 test-$1
needs-$1: $(BUILD)/tests/$1
test-$1: needs-$1
	$$(call run_suites,$1)
endef

$(SUITES:%=$(BUILD)/tests/%): $(TEST_SUPPORT) $(SANITIZED)/libicelcd.a
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZERS) $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) $(LCDSIM_LIBS) -lcriterion -o $@

# Criterion does not fail a test that leaks, so every sanitizer log counts as a failure of its own.
define run_suites
@rm -rf $(TEST_RESULTS) && mkdir -p $(TEST_RESULTS)
@for suite in $1; do \
    echo "  TEST     $$suite"; \
    MAKEFLAGS= MAKELEVEL= ASAN_OPTIONS=log_path=$(abspath $(TEST_RESULTS))/sanitizer:verify_asan_link_order=0 \
        $(BUILD)/tests/$$suite --timeout 600 --tap=$(TEST_RESULTS)/$$suite.tap $(if $(FILTER),--filter '$(FILTER)') || \
        grep -qs '^not ok' $(TEST_RESULTS)/$$suite.tap || echo "not ok - $$suite" >> $(TEST_RESULTS)/$$suite.tap; \
done; \
for log in $(TEST_RESULTS)/sanitizer.*; do \
    [ ! -f $$log ] || { cat $$log; echo "not ok - $$log" >> $(TEST_RESULTS)/sanitizers.tap; }; \
done; \
awk '/^ok/ && !/# SKIP/ { passed++ } /^not ok/ { failed++; print } \
     END { printf "%d passed, %d failed\n", passed, failed; exit failed || !passed }' $(TEST_RESULTS)/*.tap
endef

$(foreach suite,$(SUITES),$(eval $(call suite_rules,$(suite))))

.PHONY: test bench
test: $(SUITES:%=needs-%) ## Run the tests; test-SUITE runs one folder of them
	$(call run_suites,$(SUITES))

# Benchmarks run one after another, so that they do not disturb each other.
bench: ## Measure every speed and size that docs/figures.md quotes
	@status=0; for name in $(sort $(BENCHMARKS)); do $(MAKE) bench-$$name || status=1; done; exit $$status
