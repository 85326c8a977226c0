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

# A wiring is a panel's name, and for a parallel panel -4 or -8, and r if reads are wired. This is the one list:
# the tests' C gets it as wiring_list.h. The soak's seeds count through it, so a new one goes last.
WIRINGS       := bo2002a bo2002b bo1602d bo9864b bc2004b-4 bc2004b-8 bc2004b-4r bc2004b-8r
WRITE_WIRINGS := $(filter-out %-4r %-8r,$(WIRINGS))

wiring_suffix = $(strip $(foreach suffix,-4 -8 -4r -8r,$(if $(filter %$(suffix),$1),$(suffix))))
wiring_panel  = $(patsubst %$(call wiring_suffix,$1),%,$1)
lcdgen_wiring = $(if $(findstring 8,$(call wiring_suffix,$1)),8,4) $(if $(findstring r,$(call wiring_suffix,$1)),reads)

# An example with a Makefile of its own is for the host.
APP_FOLDERS := $(patsubst %/,%,$(filter-out $(dir $(wildcard docs/examples/*/Makefile)), \
                   $(sort $(dir $(wildcard firmware/apps/*/*.c tests/firmware/apps/*/*.c docs/examples/*/*.c)))))

# The app $1 for each of the wirings $2.
firmware_for = $(foreach app,$1,$(patsubst %,$(FIRMWARE)/%/$(app).elf,$2))

# What lcdsim runs when it is given no firmware.
DEMO_FIRMWARE := $(patsubst %,$(BUILD)/share/icelcd/demo/%.elf,$(WIRINGS) hd44780-4 hd44780-8)

LCD_SOURCES := $(call find_files,firmware/lcd,*.c) $(GENERATED)/lcd_font.c $(GENERATED)/lcd_readout_font.c

# The SoC's own code is always linked. The rest is a library, so an app is free to use the names in the parts that it
# does not call.
SOC_OBJECTS       := $(patsubst %.c,$(TARGET)/%.o,$(call find_files,firmware/soc,*.c))
ON_DEMAND_OBJECTS := $(patsubst %.c,$(TARGET)/%.o,$(call find_files,firmware/board firmware/device firmware/libc,*.c) $(LCD_SOURCES))
RUNTIME           := $(SOC_OBJECTS) $(TARGET)/libfirmware.a $(TARGET)/firmware/soc/firmware.ld
