needs-crashes: $(BUILD)/bin/lcdsim $(FIRMWARE)/bo2002a/crash.elf $(FIRMWARE)/bo2002a/hello.elf $(BUILD)/tools/mkimage \
               $(BUILD)/tools/lcdgen
