needs-spec: $(BUILD)/bin/lcdsim $(BUILD)/bin/lcdcheck $(FIRMWARE)/hd44780-4/hello.elf
