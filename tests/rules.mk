# One Criterion program for each folder that holds *_test.c files: `make test-spline` runs one, `make test` all.

SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer
SUITES := $(sort $(patsubst tests/%/,%,$(dir $(wildcard tests/*/*_test.c))))
TEST_FLAGS := -Itests -DBUILD_FOLDER='"$(abspath $(BUILD))"' -DSOURCE_FOLDER='"$(CURDIR)"'
# Criterion exits 0 after a sanitizer's report unless the report aborts.
TEST_ENVIRONMENT := ASAN_OPTIONS=abort_on_error=1:allocator_may_return_null=1 \
	UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1 \
	LSAN_OPTIONS=suppressions=$(CURDIR)/tests/support/leaks.supp:print_suppressions=0

sanitized = $(patsubst %.c,$(BUILD)/sanitized/%.o,$(1))

$(BUILD)/sanitized/tests/%.o: tests/%.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) -Wall $(INCLUDES) $(TEST_FLAGS) -O1 -g1 $(SANITIZERS) -MMD -MP -c $< -o $@

$(BUILD)/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -O1 -g1 $(SANITIZERS) -c $< -o $@

$(BUILD)/sanitized/internal.a: $(call sanitized,$(LIBRARY_SOURCES) $(GENERATED_SOURCES) $(wildcard tests/support/*.c))
	@rm -f $@
	$(AR) rcs $@ $^

.SECONDEXPANSION:
$(addprefix $(BUILD)/tests/,$(SUITES)): $(BUILD)/tests/%: $$(call sanitized,$$(wildcard tests/$$*/*.c)) \
		$(BUILD)/sanitized/internal.a
	@mkdir -p $(@D)
	$(CC) $(SANITIZERS) $(LDFLAGS) $^ $(LIBRARIES) $(TEST_LIBRARIES) -lcriterion -o $@

.PHONY: test $(addprefix test-,$(SUITES))
$(addprefix test-,$(SUITES)): test-%: $(BUILD)/tests/% all
	$(TEST_ENVIRONMENT) $< $(TEST_ARGUMENTS)

# Criterion already uses every core, so the suites run one after another.
test: $(addprefix $(BUILD)/tests/,$(SUITES)) all
	@failed=; for suite in $(SUITES); do echo "$$suite:"; \
		$(TEST_ENVIRONMENT) $(BUILD)/tests/$$suite $(TEST_ARGUMENTS) || failed="$$failed $$suite"; done; \
	test -z "$$failed" || { echo "Failed:$$failed"; exit 1; }

CHECKED_FILES ?= $(shell find include src tests docs -name '*.[ch]')
TIDY_GOALS = $(addprefix tidy/,$(filter %.c,$(CHECKED_FILES)))

.PHONY: format lint
format:
	clang-format -i $(CHECKED_FILES)

lint: $(TIDY_GOALS)
	clang-format --dry-run -Werror $(CHECKED_FILES)

# The analyser follows fewer paths through each function than it would by default, which would take most of CI's time.
tidy/%:
	@clang-tidy --quiet $* -- -Xclang -analyzer-config -Xclang max-nodes=12000 $(LANGUAGE) $(INCLUDES) $(DEFINES) $(TEST_FLAGS) -fno-caret-diagnostics
