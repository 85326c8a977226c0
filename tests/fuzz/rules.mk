# libFuzzer needs clang, so the library is compiled a third time. What a run learns, and any input that
# crashes, stays in $(FUZZ).
FUZZ         := $(BUILD)/fuzz
FUZZ_SECONDS ?= 90
FUZZ_TARGETS := vcd fst gzip csv volts table metadata dsview panel

$(FUZZ)/%.o: %.c
	$(call say,CC,$< (fuzz))
	@mkdir -p $(@D)
	$(Q)clang -std=c11 $(HOST_CPPFLAGS) -Itests $(SANITIZERS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(FUZZ)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(FUZZ)/%.o)

$(FUZZ)/fuzz_%: $(FUZZ)/tests/fuzz/fuzz_%.o $(FUZZ)/libicelcd.a
	$(call say,LINK,$@)
	$(Q)clang $(SANITIZERS) -fsanitize=fuzzer $^ $(HOST_LIBS) -o $@

.PHONY: fuzz $(FUZZ_TARGETS:%=fuzz-%)
fuzz: ## Fuzz the readers, FUZZ_SECONDS each; fuzz-vcd, fuzz-fst and so on run one
	@for name in $(FUZZ_TARGETS); do $(MAKE) fuzz-$$name || exit; done

# The binary seeds are made from those in text.
FUZZ_SEEDS = tests/fuzz/seeds/$*
fuzz-panel: FUZZ_SEEDS = constraints/panels
fuzz-fst fuzz-gzip fuzz-dsview: FUZZ_SEEDS = $(FUZZ)/seeds/$*
fuzz-fst fuzz-gzip fuzz-dsview: | $(FUZZ)/seeds

$(FUZZ)/seeds: tests/fuzz/make_seeds.sh $(call find_files,tests/fuzz/seeds,*.*)
	$(Q)$< tests/fuzz/seeds $@

fuzz-vcd fuzz-fst fuzz-gzip fuzz-csv fuzz-volts fuzz-table: $(FUZZ)/fuzz_capture
fuzz-metadata: $(FUZZ)/fuzz_metadata
fuzz-dsview: $(FUZZ)/fuzz_dsview
fuzz-panel: $(FUZZ)/fuzz_panel
$(FUZZ_TARGETS:%=fuzz-%): fuzz-%:
	$(call say,FUZZ,$* for $(FUZZ_SECONDS) s)
	@mkdir -p $(FUZZ)/corpus/$*
	$(Q)nice $^ -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 -malloc_limit_mb=100 -print_final_stats=1 \
	    -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/corpus/$* $(FUZZ_SEEDS) \
	    2> $(FUZZ)/$*.log || { tail -n 60 $(FUZZ)/$*.log >&2; exit 1; }
	@grep '^Done' $(FUZZ)/$*.log
