# `make setup demo` and `make setup test` are all that a new machine needs. Each folder's own rules are in its rules.mk.

ifneq ($(and $(filter setup,$(MAKECMDGOALS)),$(filter-out setup,$(MAKECMDGOALS))),)
# pkg-config must be asked only after the packages are in, so the other goals go to a second make.
LATER_GOALS := $(filter-out setup,$(MAKECMDGOALS))
.PHONY: setup after-setup $(LATER_GOALS)
$(LATER_GOALS): after-setup ; @:
after-setup: setup
	@$(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$$(nproc)) $(LATER_GOALS)
else

BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
VERSION := $(shell sed -n 's/^\#define FLEURON_VERSION "\(.*\)"/\1/p' include/fleuron/fleuron.h)

PACKAGES := cairo cairo-pdf cairo-svg pangocairo harfbuzz glib-2.0 libpng zlib libsodium yaml-0.1 libqpdf lcms2 libqrencode \
	kissfft-float libtiff-4 libisal libdeflate
PACKAGE_FLAGS := $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(PACKAGES) 2>/dev/null))
LIBRARIES := $(shell pkg-config --libs $(PACKAGES) 2>/dev/null) -lcsv -lm -pthread

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
	-Wundef -Wvla -Wwrite-strings
# Fused multiply-add would make a key's lines depend on the compiler and the processor.
LANGUAGE := -std=c11 -D_GNU_SOURCE -ffp-contract=off -fno-math-errno -fPIC -pthread
INCLUDES = -Iinclude -Isrc $(PACKAGE_FLAGS)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(INCLUDES) $(DEFINES) $(CPPFLAGS) $(CFLAGS) -MMD -MP

# src/cli and src/capture/decoder are programs; every other folder of src is part of the library.
LIBRARY_SOURCES := $(filter-out src/cli/%,$(wildcard src/*/*.c src/artwork/*/*.c))
GENERATED_SOURCES :=
LIBRARY_OBJECTS = $(patsubst %.c,$(BUILD)/obj/%.o,$(LIBRARY_SOURCES) $(GENERATED_SOURCES))
CLI_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard src/cli/*.c))

.PHONY: all clean setup
.DELETE_ON_ERROR:
.SECONDARY:
all: $(BUILD)/fleuron $(BUILD)/libfleuron.a

include $(wildcard src/*/rules.mk)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

# The command is given the public headers alone.
$(CLI_OBJECTS): INCLUDES = -Iinclude

$(BUILD)/libfleuron.a: $(LIBRARY_OBJECTS)
	@rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/fleuron: $(CLI_OBJECTS) $(BUILD)/libfleuron.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

clean:
	rm -rf $(BUILD)

include $(wildcard tests/rules.mk tests/*/rules.mk docs/*.mk)
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
endif

setup:
	@sh .ci/install-packages
