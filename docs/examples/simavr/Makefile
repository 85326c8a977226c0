# `make HZ=16000000` plants a bug: a crystal that is faster than the firmware was built for.
OUT ?= build
HZ  ?= 4000000

.PHONY: check
check:
	mkdir -p $(OUT)
	avr-gcc -std=gnu11 -Os -mmcu=atmega328p -DF_CPU=4000000 firmware.c -o $(OUT)/firmware.elf
	$(CC) board.c $(shell pkg-config --cflags --libs icelcd) -lsimavr -o $(OUT)/board
	$(OUT)/board $(OUT)/firmware.elf $(HZ) '--panel hd44780 --expect screen.txt'
