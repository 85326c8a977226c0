BOARD_HEADERS   = $(GENERATED)/fpga_pins.h $(REGISTER_HEADERS)
BOARD_C_OBJECTS = $(call objects_of,$(HOST),sim/board)
BOARD_OBJECTS   = $(BOARD_C_OBJECTS) $(BUILD)/verilated/rtl/fpga.o $(BLOCKS_OBJECT) $(VERILATOR_RUNTIME)
BLOCKS_OBJECT  := $(BUILD)/verilated/blocks/blocks.o
BOARD_LIBS     := -ldw -lelf -lstdc++ -pthread

VERILATOR_ROOT_DIR = $(shell verilator --getenv VERILATOR_ROOT)
VERILATOR_INCLUDES = -isystem $(VERILATOR_ROOT_DIR)/include -isystem $(VERILATOR_ROOT_DIR)/include/vltstd
VERILATOR_RUNTIME := $(patsubst %,$(BUILD)/verilated/runtime/%.o,verilated verilated_dpi verilated_fst_c verilated_threads)

FPGA_WRAPPER = $(addprefix sim/board/fpga/,rtl.cpp rtl.h clock.h counters.h state.h fpga_pins_pkg.sv) $(BOARD_HEADERS)

VERILATE = $(VERILATOR) --cc -O3 --x-assign 0 --x-initial 0 --timescale 1ps/1ps

# Compiles what was Verilated into $(@D)/model, and its wrapper $1, as one unit with options $2.
# Later Verilators would refuse two models' precompiled headers in it, though none is precompiled here.
define compile_verilated
$(Q)printf '#undef VL_PCH_INCLUDED\n#include "%s"\n' $(@D)/model/*.cpp $1 > $(@D)/whole.cpp
$(Q)$(CXX) -std=c++17 $2 -I. -Isim -I$(GENERATED) -I$(@D)/model $(VERILATOR_INCLUDES) -c $(@D)/whole.cpp -o $@
endef

# Verilates $1 as `fpga` with options $2, and compiles it with options $3.
define verilate_fpga
$(call say,VERILATE,$@)
@rm -rf $(@D)/model && mkdir -p $(@D)/model
$(Q)$(VERILATE) --prefix Vfpga --top-module fpga --Mdir $(@D)/model $2 sim/board/fpga/fpga_pins_pkg.sv $1
$(call compile_verilated,sim/board/fpga/rtl.cpp,$3)
endef
