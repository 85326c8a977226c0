.PHONY: library
all: library
library: $(BINDINGS) ## Build libicelcd and its bindings

# Only names that begin with icelcd_ are visible, in each of these.
define link_shared
$(call say,LINK,$@)
@mkdir -p $(@D)
$(Q)$(CC) -shared $(LDFLAGS) -Wl,-Bsymbolic $1 $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) -o $@
endef

HANDLE := $(call handle_objects,$(HOST)) $(HOST)/libicelcd.a

$(BUILD)/lib/$(SONAME): $(HANDLE)
	$(call link_shared,-Xlinker -soname=$(SONAME) -z defs)

$(BUILD)/lib/libicelcd.so: | $(BUILD)/lib/$(SONAME)
	$(Q)ln -sf $(SONAME) $@

$(BUILD)/lib/libicelcd_hdl.so: $(HOST)/sim/library/hdl/hdl.o $(HANDLE)
	$(call link_shared,-Xlinker -soname=$(@F) -z defs -z nodelete)

$(BUILD)/lib/icelcd/icelcd.vpi: $(HOST)/sim/library/verilog/vpi.o $(HOST)/sim/library/hdl/hdl.o $(HANDLE)
	$(call link_shared,-z nodelete)
$(HOST)/sim/library/verilog/vpi.o: | $(HAVE)/bindings

# One object, so that the names between its parts can be made local.
$(BUILD)/lib/libicelcd.a: $(HANDLE)
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(CC) -r -nostdlib $^ -o $(HOST)/icelcd.o && objcopy --localize-hidden $(HOST)/icelcd.o
	$(Q)rm -f $@ && $(AR) rcs $@ $(HOST)/icelcd.o

$(BUILD)/lib/pkgconfig/icelcd.pc: sim/library/icelcd.pc.in sim/names.mk Makefile
	@mkdir -p $(@D)
	$(Q)sed 's/@VERSION@/$(VERSION)/; s/@LIBS@/$(filter-out -lzip -llz4,$(filter -l%,$(HOST_LIBS)))/' $< > $@

$(BUILD)/include/icelcd.h: sim/library/icelcd.h
$(BUILD)/share/icelcd/icelcd.v: sim/library/verilog/icelcd.v
$(BUILD)/share/icelcd/icelcd.vhd: sim/library/vhdl/icelcd.vhd
$(BUILD)/include/icelcd.h $(BUILD)/share/icelcd/icelcd.v $(BUILD)/share/icelcd/icelcd.vhd:
	$(Q)install -D -m 644 $< $@

$(BUILD)/share/icelcd/python/%: sim/library/python/%
	$(Q)install -D -m 644 $< $@
