needs-page: $(PAGE) $(LCDCHECK) $(BUILD)/bin/lcdsim $(call firmware_for,hello,ssd1306)
$(BUILD)/tests/page: $(SANITIZED)/sim/cli/page/seam/ini.o
