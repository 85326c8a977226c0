# The display library on the host. Another suite may link $(LCD_RIG_OBJECTS) and $(CONTROLLER_LIBS), and
# compile with $(LCD_HOST_CPPFLAGS).
LCD_HOST_CPPFLAGS := -Ifirmware -DLCD_EXTERNAL_IO
LCD_HOST_SOURCES  := $(LCD_CORE_SOURCES) $(LCD_FONT_SOURCES) $(LCD_TEXT_SOURCES) $(FIRMWARE)/hd44780-4/panel.c
LCD_HOST_OBJECTS  := $(patsubst %.c,$(SANITIZED)/%.o,$(LCD_HOST_SOURCES) tests/support/driver/rig.c tests/support/driver/sniffer.c)
LCD_RIG_OBJECTS    = $(LCD_HOST_OBJECTS) $(CONTROLLER_BENCH)
DRIVER_OBJECTS    := $(sort $(LCD_HOST_OBJECTS) $(patsubst %.c,$(SANITIZED)/%.o,$(wildcard tests/firmware/driver/*.c)))

$(DRIVER_OBJECTS): private HOST_CPPFLAGS += $(LCD_HOST_CPPFLAGS)
$(DRIVER_OBJECTS): | $(GENERATED)/lcd_regs.h

.SECONDEXPANSION:
$(BUILD)/tests/driver: $$(LCD_RIG_OBJECTS)
$(BUILD)/tests/driver: private TEST_LIBS += $(CONTROLLER_LIBS)

needs-driver: $(BUILD)/bin/lcdsim $(BUILD)/tools/lcdgen $(patsubst %,$(FIRMWARE)/%.elf,bo2002a/bringup bo9864b/bringup \
    bc2004b-8r/bringup bo1602d/counter bo1602d/two-panels bc2004b-4/two-panels)
