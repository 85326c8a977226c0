# Each file in sim/tools is a small program that the build or a report runs.
$(BUILD)/tools/%: $(HOST)/sim/tools/%.o $(HOST)/libicelcd.a
	$(call link_program)

# The bitstream hangs on this one, so it must not be relinked with every change to the library.
$(BUILD)/tools/regmap: $(HOST)/sim/tools/regmap.o
	$(call link_program)

$(BUILD)/tools/mkimage: $(addprefix $(HOST)/sim/board/firmware/,blob.o elf_file.o flash_image.o)
$(BUILD)/tools/mkimage: private HOST_LIBS += -lelf

$(BUILD)/tools/lcdgen: $(HOST)/firmware/lcd/chips/voltages.o $(HOST)/sim/board/wiring_name.o
$(HOST)/sim/tools/lcdgen.o $(HOST)/firmware/lcd/chips/voltages.o: private HOST_CPPFLAGS += -Ifirmware

$(BUILD)/tools/ruledoc: $(HOST)/sim/board/board_rules.o

$(BUILD)/tools/imagegen: $(call objects_of,$(HOST),sim/tools/images)
$(BUILD)/tools/readoutgen: $(HOST)/sim/tools/images/dots.o
