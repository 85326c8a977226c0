needs-building: $(BUILD)/bin/lcdsim $(BUILD)/tools/lcdgen $(RUNTIME) $(BUILD)/tools/imagegen
