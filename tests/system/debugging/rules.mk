needs-debugging: $(BUILD)/bin/lcdsim $(BUILD)/tools/lcdgen $(RUNTIME) $(FIRMWARE)/bo1602d/menu.elf \
                 $(FIRMWARE)/bo2002a/crash.elf $(FIRMWARE)/bo1602d/known_clocks.elf
