# Shared prologues take a tenth off the library's size. The code that every update runs, and the inner
# loops of drawing, are built for speed.
LCD_HOT_OBJECTS := $(patsubst %,$(TARGET)/firmware/lcd/%.o,core/port core/service core/update ports/i2c_control_bytes \
                   chips/changed_runs chips/character_cells graphics/ink graphics/line graphics/circle)
$(TARGET)/firmware/lcd/%.o: private TARGET_CFLAGS += $(if $(filter $@,$(LCD_HOT_OBJECTS)),-O2,-msave-restore)
