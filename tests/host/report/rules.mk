needs-report: $(BUILD)/bin/lcdcheck
