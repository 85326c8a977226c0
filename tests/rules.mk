# Each folder of tests/ with test_*.c files is one Criterion program, built with sanitizers and run
# from the top of the tree. `make test-model` runs one; FILTER='suite/name*' picks among its tests.
# A folder's rules.mk may add objects to $(BUILD)/tests/NAME and prerequisites to needs-NAME.
SUITE_FOLDERS := $(sort $(patsubst %/,%,$(dir $(call find_files,tests,test_*.c))))
SUITES       := $(sort $(notdir $(SUITE_FOLDERS)))
TEST_SUPPORT := $(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/support/*.c))
TEST_RESULTS := $(BUILD)/test-results

$(SANITIZED)/tests/%.o: private HOST_CPPFLAGS += -Itests
$(HOST)/tests/%.o: private HOST_CPPFLAGS += -Itests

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
	$(Q)$(CC) $(SANITIZERS) $(filter %.o,$^) $(filter %.a,$^) $(TEST_LIBS) $(HOST_LIBS) -lcriterion -o $@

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

.PHONY: test lint lint-format lint-c lint-scripts bench format
test: $(SUITES:%=needs-%) ## Run the tests; test-FOLDER runs one folder of tests/
	$(call run_suites,$(SUITES))

C_FILES = $(shell find firmware sim tests docs -name '*.[ch]' -o -name '*.cpp')
SCRIPTS = $(wildcard .ci/run) $(shell find firmware sim tests docs rtl -name '*.sh')

lint: lint-format lint-c lint-scripts ## Check the format, and lint the RTL, the C and the scripts

lint-format:
	$(call say,LINT,clang-format)
	$(Q)clang-format --dry-run --Werror $(C_FILES)

lint-c:
	$(call say,LINT,cppcheck)
	$(Q)cppcheck --quiet --error-exitcode=1 --enable=warning,portability,performance --inline-suppr --std=c11 \
	    --library=posix --library=tests/support/criterion.cfg -j2 -Isim -Itests -Ifirmware \
	    -DICELCD_VERSION='"$(VERSION)"' $(filter %.c,$(C_FILES))

lint-scripts:
	$(call say,LINT,shellcheck)
	$(Q)shellcheck $(SCRIPTS)

format: ## Format the C
	$(Q)clang-format -i $(C_FILES)

# Benchmarks run one after another, so that they do not disturb each other.
bench: ## Measure every speed and size that docs/figures.md quotes
	@for name in $(BENCHMARKS); do $(MAKE) bench-$$name || exit; done

include tests/rtl/rules.mk $(wildcard $(patsubst %,tests/%/*/rules.mk,support host firmware rtl system bench)) \
        tests/system/rules.mk tests/fuzz/rules.mk
