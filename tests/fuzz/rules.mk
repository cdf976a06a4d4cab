# Each tests/fuzz/NAME.c is a libFuzzer target, which starts from the files in tests/fuzz/seeds/NAME.
# `make fuzz` runs each for FUZZ_SECONDS, and `make fuzz-NAME` runs one. It needs clang and libclang-rt-dev.
# What it learns stays in $(BUILD)/fuzz/NAME.corpus, and an input that fails in $(BUILD)/fuzz/NAME-*.

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 60
FUZZ_TARGETS := $(sort $(basename $(notdir $(wildcard tests/fuzz/*.c))))

$(BUILD)/fuzzed/%.o: %.c
	@mkdir -p $(@D)
	$(FUZZ_CC) $(LANGUAGE) $(INCLUDES) $(DEFINES) -Itests -O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(BUILD)/fuzzed/internal.a: $(patsubst %.c,$(BUILD)/fuzzed/%.o,$(LIBRARY_SOURCES) $(GENERATED_SOURCES))
	@rm -f $@
	$(AR) rcs $@ $^

# A target that needs code from outside the library adds its objects as prerequisites.
$(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS)): $(BUILD)/fuzz/%: $(BUILD)/fuzzed/tests/fuzz/%.o $(BUILD)/fuzzed/internal.a
	@mkdir -p $(@D)
	$(FUZZ_CC) $(SANITIZERS) -fsanitize=fuzzer $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(LIBRARIES) -o $@

.PHONY: fuzz $(addprefix fuzz-,$(FUZZ_TARGETS))
fuzz: $(addprefix fuzz-,$(FUZZ_TARGETS))

$(addprefix fuzz-,$(FUZZ_TARGETS)): fuzz-%: $(BUILD)/fuzz/%
	@mkdir -p $<.corpus
	$(TEST_ENVIRONMENT) $< -max_total_time=$(FUZZ_SECONDS) -timeout=25 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
		-artifact_prefix=$<- $<.corpus $(wildcard tests/fuzz/seeds/$*)
