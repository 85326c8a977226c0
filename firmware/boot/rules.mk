$(FIRMWARE)/boot.elf: $(addprefix $(TARGET)/firmware/,boot/boot.o soc/halt.o boot/boot.ld)
	$(call say,LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(TARGET_CC) $(TARGET_CFLAGS) -nostdlib -T $(filter %.ld,$^) $(filter %.o,$^) -o $@

# The whole ROM, a word to a line.
$(BOOT_ROM): $(FIRMWARE)/boot.elf
	$(Q)$(CROSS)objcopy -O binary $< $(@:.hex=.bin)
	$(Q)od --endian=little -An -v -tx4 -w4 $(@:.hex=.bin) > $@
