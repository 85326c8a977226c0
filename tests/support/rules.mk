wiring_rows = $(foreach wiring,$1,{"$(wiring)", "$(call wiring_panel,$(wiring))"},)

$(GENERATED)/wiring_list.h: firmware/names.mk tests/support/rules.mk
	@mkdir -p $(@D)
	$(Q)printf '#define %s %s\n' WIRINGS '$(call wiring_rows,$(WIRINGS))' MORE_WIRINGS '$(call wiring_rows,$(MORE_WIRINGS))' > $@
