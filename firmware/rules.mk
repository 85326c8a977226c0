define compile_for_target
$(call say,CC,$< (RISC-V))
@mkdir -p $(@D)
$(Q)$(TARGET_CC) $(TARGET_CFLAGS) $1 $(TARGET_CPPFLAGS) -MMD -MP -c $< -o $@
endef

$(TARGET)/%.o: %.c | $(REGISTER_HEADERS)
	$(call compile_for_target,$(WARNINGS))

# Shared prologues, where speed does not matter.
$(addprefix $(TARGET)/firmware/soc/,timer.o uart.o): private TARGET_CFLAGS += -msave-restore

$(TARGET)/%.ld: %.ld firmware/soc/image.h $(REGISTER_HEADERS)
	@mkdir -p $(@D)
	$(Q)$(TARGET_CC) -E -P -x c $(TARGET_CPPFLAGS) $< -o $@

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

$(BUILD)/share/icelcd/demo/%.elf: $(FIRMWARE)/%/demo.elf
	@mkdir -p $(@D)
	$(Q)$(CROSS)strip --strip-debug $< -o $@

all: $(DEMO_FIRMWARE) $(call firmware_for,$(notdir $(filter firmware/%,$(APP_FOLDERS))),$(WRITE_WIRINGS))

include firmware/selection.mk
