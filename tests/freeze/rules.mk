# answers.txt must never change, except to gain a line for a new design: sheets have been printed with these lines.

FROZEN_DESIGNS := $(notdir $(basename $(PATTERNS))) $(sort $(wildcard patterns/*/*.yaml)) tests/freeze/elements.yaml
LINE_SOURCES = $(wildcard $(addsuffix /*.c,$(addprefix src/,base spline key design artwork artwork/* capture))) \
	$(BUILD)/generated/patterns.c tests/freeze/answers/answers.c

$(BUILD)/answers: $(patsubst %.c,$(BUILD)/obj/%.o,$(LINE_SOURCES))
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

.PHONY: test-answers test-compilers
test: test-answers
test-answers: $(BUILD)/answers
	$< keys/demo.key $(FROZEN_DESIGNS) | diff tests/freeze/answers.txt -
	@echo "Format 1's $$(wc -l < tests/freeze/answers.txt) known answers hold with $(CC) $(CFLAGS)"

test-compilers:
	@for compiler in gcc clang; do for level in -O0 -O2; do \
		$(MAKE) -s BUILD=$(BUILD)/$$compiler$$level CC=$$compiler CFLAGS=$$level test-answers || exit; done; done
