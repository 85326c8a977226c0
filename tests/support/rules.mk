$(GENERATED)/wiring_list.h: firmware/names.mk
	@mkdir -p $(@D)
	$(Q)printf '{"%s", "%s"},\n' $(foreach wiring,$(WIRINGS),$(wiring) $(call wiring_panel,$(wiring))) > $@
