# libFuzzer needs clang, so the library is compiled a third time. What a run learns, and any input that
# crashes, stays in $(FUZZ).
FUZZ         := $(BUILD)/fuzz
FUZZ_SECONDS ?= 90
FUZZ_TARGETS := vcd csv metadata panel

$(FUZZ)/%.o: %.c
	$(call say,CC,$< (fuzz))
	@mkdir -p $(@D)
	$(Q)clang -std=c11 $(HOST_CPPFLAGS) -Itests $(SANITIZERS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(FUZZ)/libicelcd.a: $(LIBRARY_SOURCES:%.c=$(FUZZ)/%.o)

$(FUZZ)/fuzz_%: $(FUZZ)/tests/fuzz/fuzz_%.o $(FUZZ)/libicelcd.a
	$(call say,LINK,$@)
	$(Q)clang $(SANITIZERS) -fsanitize=fuzzer $^ $(HOST_LIBS) -o $@

.PHONY: fuzz $(FUZZ_TARGETS:%=fuzz-%)
fuzz: ## Fuzz the readers, FUZZ_SECONDS each; fuzz-vcd, -csv, -metadata or -panel runs one
	@for name in $(FUZZ_TARGETS); do $(MAKE) fuzz-$$name || exit; done

fuzz-vcd fuzz-csv: $(FUZZ)/fuzz_capture
fuzz-metadata: $(FUZZ)/fuzz_metadata
fuzz-panel: $(FUZZ)/fuzz_panel
$(FUZZ_TARGETS:%=fuzz-%): fuzz-%:
	$(call say,FUZZ,$* for $(FUZZ_SECONDS) s)
	@mkdir -p $(FUZZ)/corpus/$*
	$(Q)nice $^ -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 -malloc_limit_mb=64 -print_final_stats=1 \
	    -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/corpus/$* $(if $(filter panel,$*),constraints/panels,tests/fuzz/seeds/$*) \
	    2> $(FUZZ)/$*.log || { tail -n 60 $(FUZZ)/$*.log >&2; exit 1; }
	@grep '^Done' $(FUZZ)/$*.log
