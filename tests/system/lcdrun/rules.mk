needs-lcdrun: $(LCDRUN) $(addprefix $(BUILD)/,$(VERILATED_FILES))
