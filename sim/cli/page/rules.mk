# `make web`: lcdcheck as WebAssembly, inside one HTML file. seam/ stands in for what cannot be built for it.
WEB         := $(BUILD)/web
PAGE_FOLDER := sim/cli/page

# --sysroot alone would let glibc's headers in.
WASM_CFLAGS  := --target=wasm32-wasi -nostdlibinc -isystem /usr/include/wasm32-wasi -O2 -D_GNU_SOURCE \
                -D_WASI_EMULATED_SIGNAL -I$(abspath $(PAGE_FOLDER))/seam
WASM_LDFLAGS := --target=wasm32-wasi --sysroot=/usr -L/usr/lib/wasm32-wasi -lwasi-emulated-signal \
                -Wl,-z,stack-size=8388608,--stack-first,--strip-all
WASM_GAPS    := -include $(abspath $(PAGE_FOLDER))/seam/gaps.h
WASM_SOURCES := $(LIBRARY_SOURCES) $(wildcard sim/cli/lcdcheck/*.c $(PAGE_FOLDER)/seam/*.c)

.PHONY: web
web: $(PAGE) ## Build lcdcheck as one web page, build/lcdcheck.html

$(WEB)/libraries.built: $(PAGE_FOLDER)/libraries.sh $(addprefix $(PAGE_FOLDER)/seam/,gaps.h setjmp.h) | $(HAVE)/web $(HAVE)/sources
	$(call say,WASM,libraries)
	$(Q)MAKEFLAGS= LINK_OPTIONS='$(WASM_LDFLAGS)' GAPS='$(WASM_GAPS)' $< $(PACKAGES)/sources $(WEB)/libraries $(WASM_CFLAGS)
	@touch $@

$(WEB)/%.o: %.c $(WEB)/libraries.built
	$(call say,WASM,$<)
	@mkdir -p $(@D)
	$(Q)clang -std=c11 $(WARNINGS) $(WASM_CFLAGS) $(WASM_GAPS) -isystem $(WEB)/libraries/include \
	    $(filter-out -D_GNU_SOURCE,$(HOST_CPPFLAGS)) -MMD -MP -c $< -o $@

$(WEB)/lcdcheck.wasm: $(WASM_SOURCES:%.c=$(WEB)/%.o)
	$(call say,LINK,$@)
	$(Q)clang $^ $(WEB)/libraries/objects/*.o $(WASM_LDFLAGS) -o $@

$(WEB)/example: $(HOST)/$(PAGE_FOLDER)/example.o
	$(call link_program)

$(WEB)/example.vcd: $(WEB)/example
	$(Q)$< > $@

$(PAGE): $(PAGE_FOLDER)/assemble.sh $(WEB)/lcdcheck.wasm $(WEB)/example.vcd $(LCDCHECK) \
         $(wildcard $(addprefix $(PAGE_FOLDER)/,*.html *.css *.js))
	$(call say,PAGE,$@)
	$(Q)$(wordlist 1,4,$^) $(PACKAGES)/sources > $@
