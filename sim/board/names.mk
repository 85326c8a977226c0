BOARD_HEADERS   = $(GENERATED)/fpga_pins.h $(REGISTER_HEADERS)
BOARD_C_OBJECTS = $(call objects_of,$(HOST),sim/board)
BOARD_OBJECTS   = $(BOARD_C_OBJECTS) $(BUILD)/verilated/rtl/fpga.o $(VERILATOR_RUNTIME)
BOARD_LIBS     := -lelf -lstdc++ -pthread

VERILATOR_ROOT_DIR = $(shell verilator --getenv VERILATOR_ROOT)
VERILATOR_INCLUDES = -isystem $(VERILATOR_ROOT_DIR)/include -isystem $(VERILATOR_ROOT_DIR)/include/vltstd
VERILATOR_RUNTIME := $(patsubst %,$(BUILD)/verilated/runtime/%.o,verilated verilated_dpi verilated_fst_c verilated_threads)

FPGA_WRAPPER = $(addprefix sim/board/fpga/,fpga.cpp fpga.h clock.h fpga_pins_pkg.sv) $(BOARD_HEADERS)

# Verilates $1 as `fpga` with options $2, and compiles it and its wrapper as one unit with options $3.
define verilate_fpga
$(call say,VERILATE,$@)
@rm -rf $(@D)/model && mkdir -p $(@D)/model
$(Q)verilator --cc -O3 --x-assign 0 --x-initial 0 --timescale 1ps/1ps --prefix Vfpga --top-module fpga \
    --Mdir $(@D)/model $2 sim/board/fpga/fpga_pins_pkg.sv $1
$(Q)printf '#include "%s"\n' $(@D)/model/*.cpp sim/board/fpga/fpga.cpp > $(@D)/whole.cpp
$(Q)$(CXX) -std=c++17 $3 -I. -Isim -I$(GENERATED) -I$(@D)/model $(VERILATOR_INCLUDES) -c $(@D)/whole.cpp -o $@
endef
