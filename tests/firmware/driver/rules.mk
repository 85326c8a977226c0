$(BUILD)/tests/driver: $(DRIVER_RIG)

needs-driver: $(BUILD)/bin/lcdsim $(BUILD)/bin/lcdcheck $(BUILD)/tools/lcdgen $(patsubst %,$(FIRMWARE)/%.elf,bo2002a/bringup bo9864b/bringup \
    bc2004b-8r/bringup bc2004b-4/bench bo1602d/counter bo1602d/two-panels bc2004b-4/two-panels bc2004b-pcf8574/hello) $(RUNTIME) $(BUILD)/tools/imagegen
