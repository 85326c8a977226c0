needs-report: $(BUILD)/bin/lcdcheck $(BUILD)/bin/lcdsim
