# `make E_HIGH_NS=200` plants a bug: a strobe that is too short.
OUT       ?= build
E_HIGH_NS ?= 450

.PHONY: check
check:
	mkdir -p $(OUT)
	$(CC) hello.c $(shell pkg-config --cflags --libs icelcd) -o $(OUT)/hello
	$(OUT)/hello $(E_HIGH_NS)
