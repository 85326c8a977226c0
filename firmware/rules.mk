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

$(TARGET)/libfirmware.a: $(ON_DEMAND_OBJECTS)
	$(Q)rm -f $@ && $(CROSS)ar qcs $@ $^

# Compiles the folder $1 into the folder $2, with the options $3. It leaves $2/link.options. A storage.h or a
# buttons.h on the app's own include path comes before ours.
define compile_app
$(call say,CC,$(notdir $2) (RISC-V))
$(Q)firmware/compile_app.sh $(CROSS) $(BUILD)/tools/imagegen $(call quoted,$1) $2 $(TARGET_CFLAGS) \
    $(filter-out -Ifirmware/device,$(TARGET_CPPFLAGS)) $3 -Ifirmware/device
endef
APP_COMPILER := firmware/compile_app.sh $(BUILD)/tools/imagegen

# Links $1 into $2. The section .icelcd.wiring tells lcdsim what the firmware was built for: $3.
define link_app
$(call say,LINK,$2)
$(Q)$(TARGET_CC) $(TARGET_CFLAGS) -nostartfiles -Wl,--no-warn-rwx-segments \
    -T $(filter %.ld,$(RUNTIME)) $1 $(SOC_OBJECTS) -Wl,--start-group $(filter %.a,$(RUNTIME)) -lm -lc -Wl,--end-group -o $2
$(Q)printf '%s' "$3" > $2.wiring && $(CROSS)objcopy --add-section .icelcd.wiring=$2.wiring $2 && rm $2.wiring
endef

# The folder is a prerequisite so that deleting a source relinks.
define app_rule
$(TARGET)/apps/$(notdir $1)/link.options: $1 $(wildcard $1/* $1/*/*) $(APP_COMPILER) | $(REGISTER_HEADERS)
	$$(call compile_app,$1,$$(@D),$$(WARNINGS) -MMD -MP -MT $$@)

$(FIRMWARE)/%/$(notdir $1).elf: $(TARGET)/apps/$(notdir $1)/link.options $(FIRMWARE)/%/panel.o $(RUNTIME)
	$$(call link_app,@$$< $$(word 2,$$^),$$@,$$*)
endef
$(foreach folder,$(APP_FOLDERS),$(eval $(call app_rule,$(folder))))

$(BUILD)/share/icelcd/demo/%.elf: $(FIRMWARE)/%/demo.elf
	@mkdir -p $(@D)
	$(Q)$(CROSS)strip --strip-debug $< -o $@

all: $(DEMO_FIRMWARE) $(call firmware_for,$(notdir $(filter firmware/%,$(APP_FOLDERS))),$(WRITE_WIRINGS))

include firmware/selection.mk
