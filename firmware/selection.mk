# The app and the panel that these variables select, and what users do with them.
PANEL := bc2004b
BUS   :=
SIZE  :=
READS :=
APP   := demo
ARGS  :=
IMAGE := $(BUILD)/flash.bin

BACKPACK :=
ADDRESS  :=

# Each selection has a folder of its own, so that several can be simulated at once.
SELECTED        := $(BUILD)/selected/$(firstword $(shell echo $(call quoted,$(PANEL) $(BUS) $(READS) $(SIZE) $(BACKPACK) $(ADDRESS) $(APP)) | cksum))
SELECTED_READS  := $(filter-out 0 no,$(READS))
SELECTED_FOLDER := $(or $(if $(word 2,$(APP))$(findstring /,$(APP)),,$(filter %/$(APP),$(APP_FOLDERS))),$(APP))

SELECTED_LCDGEN := $(BUILD)/tools/lcdgen $(call quoted,$(PANEL)) $(call quoted,$(BUS)) $(if $(SELECTED_READS),reads) \
                   $(call quoted,size=$(SIZE)) $(call quoted,backpack=$(BACKPACK)) $(call quoted,address=$(ADDRESS))
# The firmware tells lcdsim its bus.
selected_option  = $(if $2,--$1 $(call quoted,$2))
SELECTED_LCDSIM := $(BUILD)/bin/lcdsim --panel $(call quoted,$(PANEL)) --name $(call quoted,$(APP)) \
                   $(call selected_option,size,$(SIZE)) $(call selected_option,backpack,$(BACKPACK)) \
                   $(call selected_option,address,$(ADDRESS))

.PHONY: firmware sim debug image flash $(SELECTED)/firmware.elf

# An app is a few files, so it is compiled afresh each time: no change to it, to a header outside the tree or
# to a panel file can be missed, and its path may hold any character. Its warnings are not errors.
$(SELECTED)/firmware.elf: $(RUNTIME) $(APP_COMPILER) $(BUILD)/tools/lcdgen
	@ls -R $(call quoted,$(SELECTED_FOLDER)/) 2>/dev/null | grep -qE '\.(c|cpp|cc|cxx)$$' || { \
	    echo "APP="$(call quoted,$(APP))": not a folder of C or C++ files, nor one of:" $(notdir $(filter firmware/%,$(APP_FOLDERS))) >&2; \
	    exit 2; }
	@mkdir -p $(@D)
	$(Q)$(SELECTED_LCDGEN) > $(@D)/panel.c
	$(call compile_app,$(SELECTED_FOLDER),$(@D)/app,-Wall -Wextra $(APP_CFLAGS))
	$(call link_app,$(TARGET_CPPFLAGS) $(APP_CFLAGS) @$(@D)/app/link.options $(@D)/panel.c,$@,$$($(SELECTED_LCDGEN) --name))

firmware: $(SELECTED)/firmware.elf ## Build APP= for PANEL= (and BUS=, SIZE=, READS=1) as build/firmware.elf
	$(Q)cp $< $(BUILD)/firmware.elf

sim: $(SELECTED)/firmware.elf $(BUILD)/bin/lcdsim ## Simulate APP= on PANEL=; ARGS= go to lcdsim
	$(Q)$(SELECTED_LCDSIM) --firmware $< $(ARGS)

GDB ?= gdb-multiarch
debug: $(SELECTED)/firmware.elf $(BUILD)/bin/lcdsim ## The same under gdb; GDB_ARGS= go to gdb
	$(Q)sim/cli/lcdsim/gdb/debug.sh $(GDB) $< $(GDB_ARGS) -- $(SELECTED_LCDSIM) $(ARGS)

image: $(SELECTED)/firmware.elf $(BITSTREAM) $(BUILD)/tools/mkimage ## Pack the bitstream and APP= into build/flash.bin
	$(call say,IMAGE,$(IMAGE))
	$(Q)$(BUILD)/tools/mkimage $(BITSTREAM) $< $(call quoted,$(IMAGE))

# The image is a whole number of 4 KiB blocks, the smallest that the flash erases. iceprog verifies by default.
ICEPROG ?= iceprog
flash: image ## Write that image to the board
	$(Q)$(ICEPROG) -i 4 $(ICEPROG_FLAGS) $(call quoted,$(IMAGE)) || { status=$$?; case $$status in \
	    2) echo "flash: the board does not answer. Plug it in with a data cable, and close other programs that use it."; \
	       echo "If lsusb shows 0403:6010, you lack permission. Grant it, then plug the board in again:"; \
	       echo "    sudo cp constraints/icebreaker.rules /etc/udev/rules.d/70-icebreaker.rules";; \
	    3) echo "flash: what was read back differs from the image. Try another cable or port, or ICEPROG_FLAGS=-s (slow).";; \
	    127) echo "flash: $(ICEPROG) is not installed. Run: make setup";; \
	    *) echo "flash: $(ICEPROG) failed, so the board may hold a part of the image. Mend the cause above and flash again.";; \
	    esac >&2; exit $$status; }
