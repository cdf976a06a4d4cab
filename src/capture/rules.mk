# The decoding program. The image libraries are linked into it alone.

DECODER_PACKAGES := libpng libjpeg libtiff-4 libheif libwebp libwebpdemux libseccomp
DECODER_LIBRARIES := $(shell pkg-config --libs $(DECODER_PACKAGES) 2>/dev/null) -lm
DECODER_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard src/capture/decoder/*.c))

# Where the library looks first. `make install` compiles locate.c again, with the installed place.
DECODER_PATH = $(abspath $(BUILD))/fleuron-decode
DEFINES += -DFL_DECODER_PATH='"$(DECODER_PATH)"'

all: $(BUILD)/fleuron-decode
$(BUILD)/fleuron: | $(BUILD)/fleuron-decode

$(BUILD)/fleuron-decode: $(DECODER_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(DECODER_LIBRARIES) -o $@
