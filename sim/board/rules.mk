VERILATOR_ROOT_DIR = $(shell verilator --getenv VERILATOR_ROOT)
BOARD_HEADERS     := $(addprefix $(GENERATED)/,fpga_pins.h soc_regs.h lcd_regs.h)
BOARD_C_OBJECTS   := $(patsubst %.c,$(HOST)/%.o,$(call find_files,sim/board,*.c))
BOARD_OBJECTS     := $(BOARD_C_OBJECTS) $(BUILD)/verilated/rtl/fpga.o
BOARD_LIBS        := -lelf -lz -lstdc++ -pthread

$(GENERATED)/fpga_pins.h: sim/board/fpga/fpga_pins_pkg.sv $(BUILD)/tools/regmap
	$(call register_header,FPGA)

$(BOARD_C_OBJECTS) $(BOARD_C_OBJECTS:$(HOST)/%=$(SANITIZED)/%): | $(BOARD_HEADERS)

$(GENERATED)/boot_rom.inc: $(BOOT_ROM)
	$(Q)sed 's/^ *\(.*\)/0x\1,/' $< > $@

# Verilates $1 as `fpga` with options $2, and compiles it and its wrapper as one unit with options $3.
define verilate_fpga
$(call say,VERILATE,$@)
@rm -rf $(@D)/model && mkdir -p $(@D)/model
$(Q)verilator --cc -O3 --x-assign 0 --x-initial 0 --timescale 1ps/1ps --prefix Vfpga --top-module fpga \
    --Mdir $(@D)/model $2 sim/board/fpga/fpga_pins_pkg.sv $1
$(Q)printf '#include "%s"\n' $(@D)/model/*.cpp sim/board/fpga/fpga.cpp > $(@D)/whole.cpp
$(Q)$(CXX) -std=c++17 $3 -I. -Isim -I$(GENERATED) -I$(@D)/model $(VERILATOR_INCLUDES) -c $(@D)/whole.cpp -o $@
endef

VERILATOR_INCLUDES = -isystem $(VERILATOR_ROOT_DIR)/include -isystem $(VERILATOR_ROOT_DIR)/include/vltstd
FPGA_WRAPPER      := $(addprefix sim/board/fpga/,fpga.cpp fpga.h clock.h fpga_pins_pkg.sv) $(BOARD_HEADERS)

# The core marks its register file public, which has Verilator evaluate all that hangs on it thrice a clock.
SIMULATED_CPU := $(BUILD)/verilated/$(notdir $(CPU_RTL))
SIMULATED_RTL := $(SOC_RTL:$(CPU_RTL)=$(SIMULATED_CPU)) sim/board/fpga/fpga_rtl.sv

$(SIMULATED_CPU): $(CPU_RTL)
	@mkdir -p $(@D)
	$(Q)sed 's|/\* verilator public \*/||' $< > $@

# SYNTHESIS drops the core's debugging strings. On this flat code -O1 makes fewer instructions than -O2.
$(BUILD)/verilated/rtl/fpga.o: $(SIMULATED_RTL) sim/board/fpga/fpga.vlt $(FPGA_WRAPPER) $(GENERATED)/boot_rom.inc
	$(call verilate_fpga,$(SIMULATED_RTL),--flatten --trace-fst -DSYNTHESIS rtl/soc/lint.vlt sim/board/fpga/fpga.vlt,-O1 -DVM_TRACE=1)

VERILATOR_RUNTIME := $(patsubst %,$(BUILD)/verilated/runtime/%.o,verilated verilated_dpi verilated_fst_c verilated_threads)
BOARD_OBJECTS     += $(VERILATOR_RUNTIME)

$(VERILATOR_RUNTIME):
	$(call say,CXX,$@)
	@mkdir -p $(@D)
	$(Q)$(CXX) -std=c++17 -O2 $(VERILATOR_INCLUDES) -c $(VERILATOR_ROOT_DIR)/include/$(notdir $(@:.o=.cpp)) -o $@

$(BUILD)/tools/mkimage: $(addprefix $(HOST)/sim/board/firmware/,blob.o elf_file.o flash_image.o)
$(BUILD)/tools/mkimage: private HOST_LIBS += -lelf -lz

LCDSIM_OBJECTS := $(patsubst %.c,$(HOST)/%.o,$(call find_files,sim/cli/lcdsim,*.c))
LCDSIM_LIBS    := $(BOARD_LIBS) -lncursesw -lgif

$(LCDSIM_OBJECTS): | $(BOARD_HEADERS)

$(BUILD)/bin/lcdsim: $(LCDSIM_OBJECTS) $(BOARD_OBJECTS) $(HOST)/libicelcd.a
	$(call link_program,$(LCDSIM_LIBS))

all: $(BUILD)/bin/lcdsim
