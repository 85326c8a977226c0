# A load reads every page's start twice, and a whole record.
$(TARGET)/firmware/device/storage/%.o: private TARGET_CFLAGS += -O2
