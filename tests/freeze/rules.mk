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

# `make test` has the fourth case, gcc at -O2.
test-compilers:
	@for case in gcc:-O0 clang:-O0 clang:-O2; do compiler=$${case%:*} level=$${case#*:}; \
		$(MAKE) -s BUILD=$(BUILD)/$$compiler$$level CC=$$compiler CFLAGS=$$level test-answers || exit; done
