$(BUILD)/tests/verify: TEST_LIBRARIES = -ljpeg

$(BUILD)/obj/tests/verify/%.o: DEFINES += $(TEST_FLAGS)

$(BUILD)/bench/verify: $(addprefix $(BUILD)/obj/tests/verify/,bench/verdicts.o camera.o paper.o) $(BENCH_HARNESS) \
		$(BUILD)/libfleuron.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(LIBRARIES) -ljpeg -o $@

# Each seed prints every design on a press and on a laser printer, and takes five pictures of each sheet.
FIRST_SEED ?= 1000
SEEDS ?= 1
BENCHES += verify

.PHONY: bench-verify
bench-verify: $(BUILD)/bench/verify all
	@mkdir -p $<.scratch && cd $<.scratch && ../verify $(FIRST_SEED) $(SEEDS) $(DESIGNS)
