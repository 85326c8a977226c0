# The rigs of tests/support. A suite links one by `$(BUILD)/tests/NAME: $(RIG)`.
CONTROLLER_RIG = $(call objects_of,$(SANITIZED),tests/support/controller) $(CONTROLLER_MODEL) $(CONTROLLER_RUNTIME)
DRIVER_RIG     = $(DRIVER_OBJECTS) $(CONTROLLER_RIG)
BOARD_RIG      = $(call objects_of,$(SANITIZED),tests/support/board) $(BOARD_OBJECTS)

# The display library on the host. text/file.c is picolibc's stream.
LCD_HOST_CPPFLAGS := -Ifirmware -DLCD_EXTERNAL_IO
DRIVER_OBJECTS     = $(patsubst %.c,$(SANITIZED)/%.o,$(filter-out %/text/file.c,$(LCD_SOURCES)) $(FIRMWARE)/hd44780-4/panel.c \
                         sim/board/wiring_name.c) \
                     $(call objects_of,$(SANITIZED),tests/support/driver)

CONTROLLER_WRAPPER := tests/support/controller/controller.cpp tests/support/controller/controller.h
CONTROLLER_MODEL   ?= $(BUILD)/verilated/controller/controller.o
CONTROLLER_RUNTIME := $(patsubst %,$(BUILD)/verilated/runtime/%.o,verilated verilated_threads)
CONTROLLER_LIBS    := -lstdc++ -pthread

# The controller as the proofs and the mutations see it: flat, with its RAMs left open.
FLAT_CONTROLLER := $(BUILD)/formal/controller.il

# Verilates $1 with options $2, and compiles it and its wrapper as one unit with options $3.
define verilate_controller
$(call say,VERILATE,$@)
@rm -rf $(@D)/model && mkdir -p $(@D)/model
$(Q)$(VERILATOR) --cc -O3 --x-initial unique --prefix Vcontroller --top-module lcd_controller --Mdir $(@D)/model $2 $1
$(Q)printf '#include "%s"\n' $(@D)/model/*.cpp tests/support/controller/controller.cpp > $(@D)/whole.cpp
$(Q)$(CXX) -std=c++17 -O1 $3 -I. -Itests -I$(@D)/model $(VERILATOR_INCLUDES) -c $(@D)/whole.cpp -o $@
endef
