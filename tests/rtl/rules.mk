$(BUILD)/tests/rtl: $(CONTROLLER_RIG)
needs-rtl: $(PACKAGES)/fusesoc.installed
