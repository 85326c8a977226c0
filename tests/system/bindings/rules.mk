needs-bindings: $(BINDINGS) $(addprefix $(BUILD)/,$(VERILATED_FILES)) $(PACKAGES)/cocotb.installed $(PACKAGES)/rplcd.installed
