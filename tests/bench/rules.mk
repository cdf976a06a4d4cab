# Each tests/bench/NAME.c is a program that prints a Markdown table. `make bench-NAME` runs one, and `make bench` all,
# one at a time. Another folder joins in by defining bench-NAME and adding NAME to BENCHES.

BENCH_PROGRAMS := $(sort $(basename $(notdir $(wildcard tests/bench/*.c))))
BENCHES += $(BENCH_PROGRAMS)
BENCH_HARNESS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/bench/harness/*.c))

$(BUILD)/obj/tests/bench/%.o: DEFINES += $(TEST_FLAGS)

$(addprefix $(BUILD)/bench/,$(BENCH_PROGRAMS)): $(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o $(BENCH_HARNESS) \
		$(BUILD)/libfleuron.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(LIBRARIES) -o $@

.PHONY: bench $(addprefix bench-,$(BENCH_PROGRAMS))
$(addprefix bench-,$(BENCH_PROGRAMS)): bench-%: $(BUILD)/bench/% all
	@rm -rf $<.scratch && mkdir $<.scratch
	@cd $<.scratch && ../$* $(BENCH_ARGUMENTS); status=$$?; rm -rf "$$PWD"; exit $$status

bench:
	@missed=; for name in $(BENCHES); do $(MAKE) -s bench-$$name || missed="$$missed $$name"; echo; done; \
	test -z "$$missed" || { echo "Missed a target:$$missed"; exit 1; }
