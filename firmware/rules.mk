# Sources are compiled once, into $(TARGET). Only the panel's data differs between wirings, so an app is
# linked for each as $(FIRMWARE)/WIRING/APP.elf.
TARGET   := $(BUILD)/target
FIRMWARE := $(BUILD)/firmware

CROSS           ?= riscv64-unknown-elf-
TARGET_CC       := $(CROSS)gcc
TARGET_CPPFLAGS := -Ifirmware -Ifirmware/soc -I$(GENERATED)
# Plain rv32i_zicsr would select the 64-bit library.
TARGET_CFLAGS   := --specs=picolibc.specs -march=rv32i -misa-spec=2.2 -mabi=ilp32 -std=c11 -Os -g \
                   -ffunction-sections -fdata-sections
REGISTER_HEADERS := $(GENERATED)/soc_regs.h $(GENERATED)/lcd_regs.h

WIRINGS      := bo2002a bo2002b bo1602d bc2004b-4 bc2004b-8 bo9864b
READ_WIRINGS := bc2004b-4r bc2004b-8r
APP_FOLDERS  := $(patsubst %/,%,$(sort $(dir $(wildcard firmware/apps/*/*.c tests/firmware/apps/*/*.c docs/examples/*/*.c))))

include $(wildcard firmware/*/rules.mk)

define compile_for_target
$(call say,CC,$< (RISC-V))
@mkdir -p $(@D)
$(Q)$(TARGET_CC) $(TARGET_CFLAGS) $1 $(TARGET_CPPFLAGS) -MMD -MP -c $< -o $@
endef

$(TARGET)/%.o: %.c | $(REGISTER_HEADERS)
	$(call compile_for_target,$(WARNINGS))

$(TARGET)/%.ld: %.ld firmware/soc/image.h $(REGISTER_HEADERS)
	@mkdir -p $(@D)
	$(Q)$(TARGET_CC) -E -P -x c $(TARGET_CPPFLAGS) $< -o $@

RUNTIME_SOURCES := $(shell find firmware/soc firmware/lcd firmware/board -name '*.c' 2>/dev/null | sort) \
                   $(FIRMWARE_GENERATED_SOURCES)
RUNTIME         := $(RUNTIME_SOURCES:%.c=$(TARGET)/%.o) $(TARGET)/firmware/soc/firmware.ld

# A wiring is a panel's name, and for a parallel panel -4 or -8, and r if reads are wired.
wiring_suffix = $(strip $(foreach suffix,-4 -8 -4r -8r,$(if $(filter %$(suffix),$1),$(suffix))))
wiring_panel  = $(patsubst %$(call wiring_suffix,$1),%,$1)
lcdgen_wiring = $(if $(findstring 8,$(call wiring_suffix,$1)),8,4) $(if $(findstring r,$(call wiring_suffix,$1)),reads)

$(BUILD)/tools/lcdgen: $(HOST)/firmware/lcd/chips/voltages.o
$(HOST)/sim/tools/lcdgen.o $(HOST)/firmware/lcd/chips/voltages.o: private HOST_CPPFLAGS += -Ifirmware

$(FIRMWARE)/%/panel.c: $(BUILD)/tools/lcdgen
	@mkdir -p $(@D)
	$(Q)$< $(call wiring_panel,$*) $(call lcdgen_wiring,$*) > $@

$(FIRMWARE)/%/panel.o: $(FIRMWARE)/%/panel.c | $(REGISTER_HEADERS)
	$(call compile_for_target,$(WARNINGS))

# Links $1 into $2. The section .icelcd.wiring tells lcdsim what the firmware was built for: $3.
define link_app
$(call say,LINK,$2)
$(Q)$(TARGET_CC) $(TARGET_CFLAGS) -DPICOLIBC_INTEGER_PRINTF_SCANF -nostartfiles -Wl,--no-warn-rwx-segments \
    -T $(filter %.ld,$(RUNTIME)) $1 $(filter %.o,$(RUNTIME)) -lm -o $2
$(Q)printf '%s' '$3' > $2.wiring && $(CROSS)objcopy --add-section .icelcd.wiring=$2.wiring $2 && rm $2.wiring
endef

# The folder is a prerequisite so that deleting a source relinks.
define app_rule
$(FIRMWARE)/%/$(notdir $1).elf: $(patsubst %.c,$(TARGET)/%.o,$(wildcard $1/*.c)) $1 $(FIRMWARE)/%/panel.o $(RUNTIME)
	$$(call link_app,$$(filter-out $$(RUNTIME) $1,$$^),$$@,$$*)
endef
$(foreach folder,$(APP_FOLDERS),$(eval $(call app_rule,$(folder))))

# What lcdsim runs when it is given no firmware.
DEMO_FIRMWARE := $(patsubst %,$(BUILD)/share/icelcd/demo/%.elf,$(WIRINGS) $(READ_WIRINGS) hd44780-4 hd44780-8)

$(BUILD)/share/icelcd/demo/%.elf: $(FIRMWARE)/%/demo.elf
	@mkdir -p $(@D)
	$(Q)$(CROSS)strip --strip-debug $< -o $@

all: $(DEMO_FIRMWARE) $(foreach app,$(notdir $(filter firmware/%,$(APP_FOLDERS))),$(WIRINGS:%=$(FIRMWARE)/%/$(app).elf))

include firmware/selection.mk
