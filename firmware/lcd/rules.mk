# Shared prologues take a tenth off the library's size. The code that every update runs is built for speed.
LCD_HOT_OBJECTS := $(patsubst %,$(TARGET)/firmware/lcd/%.o,core/port core/service core/update ports/i2c_control_bytes \
                   chips/changed_runs chips/character)
$(TARGET)/firmware/lcd/%.o: private TARGET_CFLAGS += $(if $(filter $@,$(LCD_HOT_OBJECTS)),-O2,-msave-restore)
