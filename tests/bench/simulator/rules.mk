.PHONY: bench-simulator
BENCHMARKS += simulator

# Runs app $1 with options $2 for $3 simulated seconds, on the shell's $wiring.
time_lcdsim = /usr/bin/time -f '%U %S %M' $(BUILD)/bin/lcdsim --panel $${wiring%-*} --firmware $(FIRMWARE)/$$wiring/$1.elf \
    --run $3s $2 2>&1 >/dev/null | \
    awk -v name="$$wiring $1 $2" 'NF != 3 { exit 1 } \
        { printf "  %-30s %4d s in %6.2f s of CPU: %5.2f times real time, %5.1f MB\n", name, $3, $$1 + $$2, $3 / ($$1 + $$2), $$3 / 1024 }'

bench-simulator: $(BUILD)/bin/lcdsim $(call firmware_for,demo hello,$(WRITE_WIRINGS))
	@echo "lcdsim, with the timing checks on (target: the demo at 3 times real time, and flat memory)"
	@for wiring in $(WRITE_WIRINGS); do $(call time_lcdsim,demo,,10) || exit; done
	@wiring=bc2004b-4; $(call time_lcdsim,demo,--no-skip,10)
	@wiring=bo1602d; $(call time_lcdsim,hello,,10) && $(call time_lcdsim,hello,,300)
