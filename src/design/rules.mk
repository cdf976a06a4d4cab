# The built-in designs are compiled in.

PATTERNS := $(sort $(wildcard patterns/*.yaml))
GENERATED_SOURCES += $(BUILD)/generated/patterns.c

$(BUILD)/generated/patterns.c: src/design/embed-patterns $(PATTERNS)
	@mkdir -p $(@D)
	sh src/design/embed-patterns $(PATTERNS) > $@
