# Sources are compiled once, into $(TARGET). Only the panel's data differs between wirings, so an app is
# linked for each as $(FIRMWARE)/WIRING/APP.elf.
TARGET   := $(BUILD)/target
FIRMWARE := $(BUILD)/firmware

CROSS           ?= riscv64-unknown-elf-
TARGET_CC       := $(CROSS)gcc
TARGET_CPPFLAGS := -Ifirmware -Ifirmware/soc -Ifirmware/device -Ifirmware/libc/include -I$(GENERATED)
# Plain rv32i_zicsr would select the 64-bit library.
TARGET_CFLAGS   := --specs=picolibc.specs -march=rv32i -misa-spec=2.2 -mabi=ilp32 -std=c11 -Os -g \
                   -ffunction-sections -fdata-sections

# Wirings are named as in sim/board/wiring_name.h. These are the one list, which the tests' C gets as wiring_list.h.
# Most suites take the first eight. The soak's seeds count through all, so a new one goes last.
WIRINGS       := bo2002a bo2002b bo1602d bo9864b bc2004b-4 bc2004b-8 bc2004b-4r bc2004b-8r
WRITE_WIRINGS := $(filter-out %-4r %-8r,$(WIRINGS))
MORE_WIRINGS  := bc2004b-pcf8574 hd44780-mcp23008 hd44780-mcp23017 aip31068 ssd1306 ssd1306-128x32 sh1106 st7567-i2c
ALL_WIRINGS   := $(WIRINGS) $(MORE_WIRINGS)

wiring_panel  = $(firstword $(subst -, ,$1))
lcdgen_word   = $(if $(findstring x,$1),size=$1,$(if $(filter 4r 8r,$1),$(1:r=) reads,$1))
lcdgen_wiring = $(foreach word,$(wordlist 2,3,$(subst -, ,$1)),$(call lcdgen_word,$(word)))

# An example with a Makefile of its own is for the host.
APP_FOLDERS := $(patsubst %/,%,$(filter-out $(dir $(wildcard docs/examples/*/Makefile)), \
                   $(sort $(dir $(wildcard firmware/apps/*/*.c tests/firmware/apps/*/*.c docs/examples/*/*.c)))))

# The app $1 for each of the wirings $2.
firmware_for = $(foreach app,$1,$(patsubst %,$(FIRMWARE)/%/$(app).elf,$2))

# What lcdsim runs when it is given no firmware.
DEMO_FIRMWARE := $(patsubst %,$(BUILD)/share/icelcd/demo/%.elf,$(ALL_WIRINGS) hd44780-4 hd44780-8 hd44780-pcf8574)

LCD_SOURCES := $(call find_files,firmware/lcd,*.c) $(GENERATED)/lcd_font.c $(GENERATED)/lcd_readout_font.c

# The SoC's own code is always linked. The rest is a library, so an app is free to use the names in the parts that it
# does not call.
SOC_OBJECTS       := $(patsubst %.c,$(TARGET)/%.o,$(call find_files,firmware/soc,*.c))
ON_DEMAND_OBJECTS := $(patsubst %.c,$(TARGET)/%.o,$(call find_files,firmware/board firmware/device firmware/libc,*.c) $(LCD_SOURCES))
RUNTIME           := $(SOC_OBJECTS) $(TARGET)/libfirmware.a $(TARGET)/firmware/soc/firmware.ld
